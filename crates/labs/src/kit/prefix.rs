//! Where two sequences part.

/// How many items the two share at their start.
pub(crate) fn agreed<T: PartialEq>(one: &[T], other: &[T]) -> usize {
    one.iter().zip(other).take_while(|(one, other)| one == other).count()
}
