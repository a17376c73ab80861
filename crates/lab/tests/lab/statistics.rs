//! The expected values are those of SciPy 1.17.1: `f_oneway`, `pearsonr`, and NumPy's `std(ddof=1)`.

use bitlens_lab::statistics::{anova, pearson, summary};

#[track_caller]
fn assert_close(ours: f64, scipy: f64) {
    assert!((ours / scipy - 1.0).abs() < 1e-9, "{ours} is not {scipy}");
}

fn uneven_groups() -> [Vec<f64>; 3] {
    [
        vec![43.1, 39.8, 51.2, 47.7, 12.5],
        vec![64.9, 83.7, 61.3, 70.2],
        vec![55.5, -3.25, 48.0, 60.1, 58.8, 41.9],
    ]
}

#[test]
fn mean_and_deviation_are_numpys() {
    let found = summary(&uneven_groups()[2]).unwrap();
    assert_close(found.mean, 43.508333333333326);
    assert_close(found.deviation.unwrap(), 23.92497474746142);
}

#[test]
fn anova_of_uneven_groups_is_scipys() {
    let found = anova(&uneven_groups()).unwrap();
    assert_eq!((found.between, found.within), (2, 12));
    assert_close(found.f, 3.608626564818969);
    assert_close(found.p, 0.05928428850033316);
}

#[test]
fn anova_of_the_largest_set_is_scipys() {
    for (shift, f, p) in
        [(0.5, 1.7674570719035287, 0.03754726928916965), (2.0, 28.16840197303892, 4.302087320110241e-72)]
    {
        let group = |codec| {
            (0..300)
                .map(|file| f64::from((file * 37 + codec * 11) % 101) + f64::from(codec) * shift)
                .collect()
        };
        let found = anova(&(0..15).map(group).collect::<Vec<_>>()).unwrap();
        assert_close(found.f, f);
        assert_close(found.p, p);
    }
}

#[test]
fn pearson_is_scipys() {
    let few = [
        (4000.0, 61.5),
        (18500.0, 58.25),
        (52000.0, 40.0),
        (77000.0, 47.5),
        (119000.0, -2.5),
        (360054.0, 20.0),
    ];
    let found = pearson(&few).unwrap();
    assert_close(found.r, -0.5973621267263358);
    assert_close(found.p, 0.21053861170292848);

    let many: Vec<_> =
        (0..300).map(|x| (f64::from(x), f64::from(x * 37 % 101) + f64::from(x) / 10.0)).collect();
    let found = pearson(&many).unwrap();
    assert_close(found.r, 0.2910345993577922);
    assert_close(found.p, 2.8770990199019225e-07);
}

#[test]
fn what_the_data_leave_undefined_is_none() {
    assert_eq!(summary(&[]), None);
    assert_eq!(summary(&[3.0]).unwrap().deviation, None);
    assert_eq!(anova(&[]), None);
    assert_eq!(anova(&[vec![1.0, 2.0], vec![]]), None);
    assert_eq!(anova(&[vec![1.0], vec![2.0]]), None);
    assert_eq!(anova(&[vec![0.1; 3], vec![0.7; 3]]), None);
    assert_eq!(pearson(&[(1.0, 2.0), (2.0, 1.0)]), None);
    assert_eq!(pearson(&[(0.1, 1.0), (0.1, 2.0), (0.1, 4.0)]), None);
}
