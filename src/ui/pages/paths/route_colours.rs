/// Each winning route keeps its colour in every picture.
pub(super) fn route_class(place: usize) -> String {
    format!("way-{}", place % 4)
}
