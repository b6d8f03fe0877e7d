//! The colours of the winning paths.

/// The CSS class of the winning path with this index, so that it has the same colour in every picture.
pub(super) fn route_class(place: usize) -> String {
    format!("way-{}", place % 4)
}
