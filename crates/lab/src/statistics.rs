//! Mean and standard deviation, one-way analysis of variance, and Pearson's correlation.
//!
//! Each gives `None` where the data leave it undefined.

use statrs::function::beta::checked_beta_reg;

/// The centre and spread of some values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    /// The arithmetic mean.
    pub mean: f64,
    /// The sample standard deviation (over n − 1), which one value does not have.
    pub deviation: Option<f64>,
}

/// The outcome of a one-way analysis of variance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anova {
    /// The variance between groups over that within them.
    pub f: f64,
    /// The degrees of freedom between groups.
    pub between: usize,
    /// The degrees of freedom within groups.
    pub within: usize,
    /// The chance of an F this large if all groups had one mean.
    pub p: f64,
}

/// Pearson's correlation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Correlation {
    /// From −1 to 1.
    pub r: f64,
    /// The chance of an r this far from 0, on either side, if there were no correlation.
    pub p: f64,
}

/// Summing offsets from the first value keeps the mean of equal values exact, and their spread zero.
fn mean(values: &[f64]) -> f64 {
    let first = values.first().copied().unwrap_or_default();
    first + values.iter().map(|value| value - first).sum::<f64>() / values.len() as f64
}

fn sum_of_squares(values: &[f64]) -> f64 {
    let mean = mean(values);
    values.iter().map(|value| (value - mean).powi(2)).sum()
}

/// The tail of the F distribution, given the share of the sum of squares that is left unexplained.
fn tail(unexplained: f64, between: usize, within: usize) -> Option<f64> {
    checked_beta_reg(within as f64 / 2.0, between as f64 / 2.0, unexplained).ok()
}

/// The mean and standard deviation of at least one value.
pub fn summary(values: &[f64]) -> Option<Summary> {
    let freedom = values.len().checked_sub(1)?;
    let deviation = (freedom > 0).then(|| (sum_of_squares(values) / freedom as f64).sqrt());
    Some(Summary { mean: mean(values), deviation })
}

/// Do the groups' means differ? It takes two groups, and some spread within them.
///
/// ```
/// let anova = bitlens_lab::statistics::anova(&[vec![1.0, 3.0], vec![5.0, 7.0]]).unwrap();
/// assert_eq!((anova.f, anova.between, anova.within), (8.0, 1, 2));
/// ```
pub fn anova(groups: &[Vec<f64>]) -> Option<Anova> {
    let all = groups.concat();
    let groups: Vec<_> = groups.iter().filter(|group| !group.is_empty()).collect();
    let (between, within) = (groups.len().checked_sub(1)?, all.len() - groups.len());
    let grand_mean = mean(&all);
    let explained: f64 =
        groups.iter().map(|group| group.len() as f64 * (mean(group) - grand_mean).powi(2)).sum();
    let residual: f64 = groups.iter().map(|group| sum_of_squares(group)).sum();
    if between == 0 || residual == 0.0 {
        return None;
    }
    let f = (explained / between as f64) / (residual / within as f64);
    Some(Anova { f, between, within, p: tail(residual / (residual + explained), between, within)? })
}

/// Pearson's r of at least three points that vary in both coordinates.
pub fn pearson(points: &[(f64, f64)]) -> Option<Correlation> {
    let (xs, ys): (Vec<f64>, Vec<f64>) = points.iter().copied().unzip();
    let spread = (sum_of_squares(&xs) * sum_of_squares(&ys)).sqrt();
    if points.len() < 3 || spread == 0.0 {
        return None;
    }
    let (mean_x, mean_y) = (mean(&xs), mean(&ys));
    let r = (points.iter().map(|(x, y)| (x - mean_x) * (y - mean_y)).sum::<f64>() / spread).clamp(-1.0, 1.0);
    Some(Correlation { r, p: tail(1.0 - r * r, 1, points.len() - 2)? })
}
