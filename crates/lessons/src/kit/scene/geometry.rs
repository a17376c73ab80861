#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub const fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn around(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self::new(x - width / 2.0, y - height / 2.0, width, height)
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn center_x(self) -> f64 {
        self.x + self.width / 2.0
    }

    pub fn center_y(self) -> f64 {
        self.y + self.height / 2.0
    }

    /// Smaller by `margin` on every side.
    #[must_use]
    pub fn inset(self, margin: f64) -> Self {
        Self::new(self.x + margin, self.y + margin, self.width - 2.0 * margin, self.height - 2.0 * margin)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }
}

/// An outline, as SVG path commands with their numbers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path(pub Vec<(char, Vec<f64>)>);

impl Path {
    pub fn at(x: f64, y: f64) -> Self {
        Self::default().move_to(x, y)
    }

    /// Straight lines through the points.
    pub fn through(points: &[(f64, f64)]) -> Self {
        Self(
            points
                .iter()
                .enumerate()
                .map(|(index, &(x, y))| (if index == 0 { 'M' } else { 'L' }, vec![x, y]))
                .collect(),
        )
    }

    fn then(mut self, command: char, numbers: &[f64]) -> Self {
        self.0.push((command, numbers.to_vec()));
        self
    }

    #[must_use]
    pub fn move_to(self, x: f64, y: f64) -> Self {
        self.then('M', &[x, y])
    }

    #[must_use]
    pub fn line_to(self, x: f64, y: f64) -> Self {
        self.then('L', &[x, y])
    }

    /// A cubic curve by way of two control points.
    #[must_use]
    pub fn curve_to(self, first: (f64, f64), second: (f64, f64), end: (f64, f64)) -> Self {
        self.then('C', &[first.0, first.1, second.0, second.1, end.0, end.1])
    }

    #[must_use]
    pub fn close(self) -> Self {
        self.then('Z', &[])
    }
}
