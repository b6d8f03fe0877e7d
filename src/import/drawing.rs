//! A network that was drawn, put in the store so that it can be cut like any other.

use super::store::Store;
use super::times::Span;
use crate::error::{Error, Result};
use crate::network::Sketch;

pub(super) fn store(sketch: &Sketch) -> Result<Store> {
    let mut store = Store::default();
    for vertex in &sketch.vertices {
        let place = store.names.place(&vertex.id)?;
        store.labels.set(place, if vertex.title == vertex.id { "" } else { &vertex.title })?;
        store.groups.set(place, vertex.group.as_deref().unwrap_or_default())?;
    }
    let start = |snapshot| {
        (sketch.axis.start(snapshot)).ok_or_else(|| Error::data("a snapshot lies beyond the calendar. Remove it"))
    };
    for &[snapshot, from, to] in &sketch.contacts {
        store.keep([from as u32, to as u32], &[Span::at(start(snapshot)?)])?;
    }
    store.drawn_on = Some((sketch.axis.clone(), [start(0)?, start(sketch.axis.len() - 1)?]));
    Ok(store)
}
