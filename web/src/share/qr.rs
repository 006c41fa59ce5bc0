//! An address as a QR code.

use super::say;
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

/// What the largest code holds, at the lowest level of error correction.
const MOST_BYTES: usize = 2_953;
/// The blank margin that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

pub(super) struct Symbol(QrCode);

impl Symbol {
    /// A screen has no dirt or tears, so larger modules help more than more error correction would.
    pub(super) fn new(address: &str) -> Result<Self, String> {
        QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low)
            .map(Self)
            .map_err(|_| say::too_long(address.len(), MOST_BYTES))
    }

    pub(super) fn is_dense(&self) -> bool {
        self.0.size() > 100
    }

    /// Black on white whatever the theme, since some scanners read nothing else.
    pub(super) fn view(&self) -> Html {
        let (size, side) = (self.0.size(), self.0.size() + 2 * QUIET_ZONE);
        let modules =
            (0..size * size).map(|at| (at % size, at / size)).filter(|&(x, y)| self.0.get_module(x, y));
        let path: String =
            modules.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
        html! {
            <svg class="qr" role="img" aria-label={say::qr_code()} viewBox={format!("0 0 {side} {side}")} shape-rendering="crispEdges">
                <rect width="100%" height="100%" fill="#fff" />
                <path d={path} fill="#000" />
            </svg>
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stated_limit_is_the_real_one() {
        assert!(Symbol::new(&"x".repeat(MOST_BYTES)).is_ok_and(|symbol| symbol.is_dense()));
        assert!(Symbol::new(&"x".repeat(MOST_BYTES + 1)).is_err_and(|reason| reason.contains("2,954")));
    }
}
