//! A permalink that carries a small drawn network inside it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use leptos::prelude::*;

use crate::io::import::{drawing_as_project, gzipped};
use crate::io::permalink::{DataLocation, Permalink};
use crate::ui::state::Session;

/// A lesson's figure as a link of its own. It is small enough to pack here, without the worker.
pub(crate) fn link_with_drawing(session: Session) -> Option<Permalink> {
    let dataset = session.dataset.get()?;
    let packed = gzipped(&drawing_as_project(dataset.source.drawing.as_ref()?, &dataset.source.metadata(None))).ok()?;
    Some(Permalink { data: Some(DataLocation::Contacts(URL_SAFE_NO_PAD.encode(packed))), ..session.permalink()? })
}
