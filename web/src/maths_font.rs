//! Brackets and sums stretch only in a font made for mathematics, and many devices have none. So we bring one, in
//! the part that holds the reading.

use gloo::utils::document;
use std::sync::Once;
use web_sys::FontFace;

pub(crate) fn install() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        let font =
            FontFace::new_with_u8_array("Fewer Bits Math", include_bytes!("../fonts/fewer-bits-math.woff2"));
        // Without it, formulas fall back to the device's own font.
        let _ = font.and_then(|font| document().fonts().add(&font));
    });
}
