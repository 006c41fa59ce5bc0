//! Code that few links need. On the split site a lab comes without it, and it comes with each part that includes it.

use super::error::{InputError, Result};
use super::say;
use std::cell::Cell;

thread_local! {
    static WAS_MISSED: Cell<bool> = const { Cell::new(false) };
}

/// `rare!(get, include: TYPE = CODE)` declares two functions. `get` refuses until `include` has been called.
macro_rules! rare {
    ($get:ident, $include:ident: $kind:ty = $code:expr) => {
        thread_local! {
            static INCLUDED: std::cell::Cell<Option<$kind>> = const {
                let is_split = cfg!(all(feature = "split", target_family = "wasm"));
                std::cell::Cell::new(if is_split { None } else { Some($code) })
            };
        }

        pub(crate) fn $include() {
            INCLUDED.set(Some($code));
        }

        pub(super) fn $get() -> $crate::kit::error::Result<$kind> {
            INCLUDED.get().map_or_else($crate::kit::rare::missed, Ok)
        }
    };
}

pub(crate) fn missed<T>() -> Result<T> {
    WAS_MISSED.set(true);
    Err(InputError::new(say::code_not_loaded()))
}

/// For the split site. Gives what `work` gives, and whether it must be done again after `include_rare_code`.
pub fn missing_rare_code<T>(work: impl FnOnce() -> T) -> (T, bool) {
    WAS_MISSED.set(false);
    (work(), WAS_MISSED.get())
}
