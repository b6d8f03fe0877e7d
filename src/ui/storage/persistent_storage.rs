//! Persistent storage, which a browser deletes only when its user asks.

use gloo::utils::window;
use js_sys::Promise;
use js_sys::futures::JsFuture;
use wasm_bindgen::JsValue;

pub(super) async fn is_persistent() -> bool {
    is_granted(window().navigator().storage().persisted()).await
}

/// Returns whether the browser agrees. Firefox asks its user first, so this can take any time.
pub(super) async fn request_persistence() -> bool {
    is_granted(window().navigator().storage().persist()).await
}

/// On plain `http` there is no storage manager, and the call itself fails.
async fn is_granted(call: Result<Promise, JsValue>) -> bool {
    let Ok(answer) = call else { return false };
    JsFuture::from(answer).await.is_ok_and(|answer| answer.is_truthy())
}
