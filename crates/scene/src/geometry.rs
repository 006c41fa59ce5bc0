//! Points and rectangles, in pixels, with y growing downwards.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub const fn rect(x: f64, y: f64, width: f64, height: f64) -> Rect {
    Rect { x, y, width, height }
}

pub(crate) fn mix(from: f64, to: f64, t: f64) -> f64 {
    from + (to - from) * t
}

impl Point {
    pub fn shifted(self, dx: f64, dy: f64) -> Self {
        point(self.x + dx, self.y + dy)
    }

    /// The point a fraction `t` of the way to `other`.
    pub fn towards(self, other: Self, t: f64) -> Self {
        point(mix(self.x, other.x, t), mix(self.y, other.y, t))
    }
}

impl Size {
    /// The stage in a 1366×768 window.
    pub const LAPTOP: Self = Self { width: 990.0, height: 490.0 };
    /// The stage on a phone 360 px wide.
    pub const PHONE: Self = Self { width: 340.0, height: 400.0 };
    /// The stage on a small phone, under a long caption. No stage is narrower or lower.
    pub const LEAST: Self = Self { width: 340.0, height: 280.0 };

    pub fn rect(self) -> Rect {
        rect(0.0, 0.0, self.width, self.height)
    }

    /// Whether things that would stand side by side should stack.
    pub fn is_narrow(self) -> bool {
        self.width < 640.0
    }

    /// Whether there is height only for what the step is about.
    pub fn is_low(self) -> bool {
        self.height < 400.0
    }
}

impl Rect {
    pub fn around(centre: Point, width: f64, height: f64) -> Self {
        rect(centre.x - width / 2.0, centre.y - height / 2.0, width, height)
    }

    pub fn between(a: Point, b: Point) -> Self {
        rect(a.x.min(b.x), a.y.min(b.y), (a.x - b.x).abs(), (a.y - b.y).abs())
    }

    /// The smallest rectangle that holds them all.
    pub fn enclosing(rects: impl IntoIterator<Item = Self>) -> Option<Self> {
        rects.into_iter().reduce(Self::union)
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn size(self) -> Size {
        Size { width: self.width, height: self.height }
    }

    /// The point at these fractions of the width and height.
    pub fn at(self, across: f64, down: f64) -> Point {
        point(self.x + self.width * across, self.y + self.height * down)
    }

    pub fn centre(self) -> Point {
        self.at(0.5, 0.5)
    }

    pub fn shifted(self, dx: f64, dy: f64) -> Self {
        rect(self.x + dx, self.y + dy, self.width, self.height)
    }

    /// Larger by `margin` on every side; smaller if it is negative.
    pub fn grown(self, margin: f64) -> Self {
        Self::around(
            self.centre(),
            (self.width + 2.0 * margin).max(0.0),
            (self.height + 2.0 * margin).max(0.0),
        )
    }

    pub fn union(self, other: Self) -> Self {
        // Planning a move calls this often, and in WebAssembly `f64::min` is a slow call.
        let span = |start: f64, length: f64, other_start: f64, other_length: f64| {
            let (end, other_end) = (start + length, other_start + other_length);
            let first = if other_start < start { other_start } else { start };
            (first, if other_end > end { other_end } else { end } - first)
        };
        let ((x, width), (y, height)) = (
            span(self.x, self.width, other.x, other.width),
            span(self.y, self.height, other.y, other.height),
        );
        Self { x, y, width, height }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }

    pub fn contains(self, other: Self) -> bool {
        self.x <= other.x
            && self.y <= other.y
            && other.right() <= self.right()
            && other.bottom() <= self.bottom()
    }

    /// The top `height` pixels, and the rest.
    pub fn split_top(self, height: f64) -> (Self, Self) {
        (Self { height, ..self }, rect(self.x, self.y + height, self.width, self.height - height))
    }

    /// The left `width` pixels, and the rest.
    pub fn split_left(self, width: f64) -> (Self, Self) {
        (Self { width, ..self }, rect(self.x + width, self.y, self.width - width, self.height))
    }

    pub(crate) fn towards(self, other: Self, t: f64) -> Self {
        Self::around(
            self.centre().towards(other.centre(), t),
            mix(self.width, other.width, t),
            mix(self.height, other.height, t),
        )
    }
}
