//! A container that reports its width, so that a picture can be laid out to fit.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};

/// Narrower than this a picture cannot be laid out, and scrolls instead.
const LEAST_WIDTH: f64 = 260.0;

/// A box that keeps `width` equal to its own. Pictures are laid out in real pixels, so their text is never scaled.
#[component]
pub(crate) fn MeasuredBox(width: RwSignal<f64>, children: Children) -> impl IntoView {
    let node = NodeRef::<Div>::new();
    watch_size(node, move |element| {
        let now = f64::from(element.client_width()).max(LEAST_WIDTH);
        width.try_maybe_update(|width| (std::mem::replace(width, now) != now, ()));
    });
    view! { <div class="picture" node_ref=node>{children()}</div> }
}

/// Calls `on_resize` whenever the element's size changes, for as long as the calling component lives.
pub(crate) fn watch_size(node: NodeRef<Div>, on_resize: impl Fn(&Element) + Copy + 'static) {
    let watch = StoredValue::new_local(None::<ResizeSubscription>);
    Effect::new(move || {
        let Some(element) = node.get() else { return };
        let measured = element.clone();
        let on_resize = Closure::<dyn Fn()>::new(move || on_resize(&measured));
        if let Ok(observer) = ResizeObserver::new(on_resize.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watch.set_value(Some(ResizeSubscription { observer, _on_resize: on_resize }));
        }
    });
}

struct ResizeSubscription {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl Drop for ResizeSubscription {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
