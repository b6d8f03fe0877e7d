//! The two forms in which the browser's storage holds a file. `docs/formats.md` describes them.

use js_sys::futures::JsFuture;
use js_sys::{Array, ArrayBuffer};
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{File, Response};

#[derive(Serialize, Deserialize)]
struct NamedBytes {
    name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: ArrayBuffer,
}

/// Copies the files, since a browser may store a chosen file as just its path, and lose it if it is moved or changed.
pub(super) async fn as_copies(files: &[File]) -> Result<Array, JsValue> {
    let copies = Array::new();
    for file in files {
        let bytes = JsFuture::from(Response::new_with_opt_readable_stream(Some(&file.stream()))?.blob()?).await?;
        copies.push(&File::new_with_blob_sequence(&Array::of1(&bytes), &file.name())?.into());
    }
    Ok(copies)
}

/// The fallback for WebKit's private mode, which stores no `File`. It comes second as it passes through the page's
/// memory.
pub(super) async fn as_bytes(files: &[File]) -> Result<Array, JsValue> {
    let copies = Array::new();
    for file in files {
        let bytes = JsFuture::from(file.array_buffer()).await?.dyn_into()?;
        copies.push(&serde_wasm_bindgen::to_value(&NamedBytes { name: file.name(), bytes })?);
    }
    Ok(copies)
}

/// Returns `None` if what is stored has neither form.
pub(super) fn restore_file(stored: JsValue) -> Option<File> {
    stored.dyn_into().map_or_else(
        |stored| {
            let NamedBytes { name, bytes } = serde_wasm_bindgen::from_value(stored).ok()?;
            File::new_with_buffer_source_sequence(&Array::of1(&bytes), &name).ok()
        },
        Some,
    )
}
