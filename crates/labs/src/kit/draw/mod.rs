//! The drawing vocabulary: what every picture of the course is made of.

pub(crate) mod areas;
pub(crate) mod bar;
pub(crate) mod button_row;
pub(crate) mod chart;
pub(crate) mod fit;
pub(crate) mod heat;
pub(crate) mod legend;
pub(crate) mod probability_sliders;
pub(crate) mod scrubber;
pub(crate) mod style;
pub(crate) mod tape;
pub(crate) mod tile;
pub(crate) mod travel;
pub(crate) mod tree;
pub(crate) mod tree_pane;
