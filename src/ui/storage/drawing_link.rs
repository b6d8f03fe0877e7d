//! A permalink that carries a small drawn network inside it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use leptos::prelude::*;

use crate::io::import::{gzipped, sketch_project};
use crate::io::permalink::{Address, Data};
use crate::ui::state::Session;

/// A lesson's figure as a link of its own. It is small enough to pack here, without the worker.
pub(crate) fn address_with_sketch(session: Session) -> Option<Address> {
    let dataset = session.dataset.get()?;
    let packed = gzipped(&sketch_project(dataset.overview.sketch.as_ref()?, &dataset.source.cover(None))).ok()?;
    Some(Address { data: Some(Data::Contacts(URL_SAFE_NO_PAD.encode(packed))), ..session.address()? })
}
