//! The From and To search boxes of the Paths page.

use leptos::prelude::*;

use crate::ui::captions::unmatched_sentence;
use crate::ui::pages::vertex_box::VertexBox;
use crate::ui::state::Session;

/// Chooses a path's source (`end` 0) or target. The children go beside its name.
#[component]
pub(super) fn EndpointPicker(
    end: usize,
    name: &'static str,
    placeholder: &'static str,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let paths = expect_context::<Session>().paths;
    let choose = Callback::new(move |name| paths.set_end(end, Some(name)));
    let enter = Callback::new(move |text: String| match text.trim() {
        "" if end == 1 => paths.set_end(end, None),
        "" => {}
        _ => paths.entered.set(Some((end, Ok(text)))),
    });
    let shown = Signal::derive(move || paths.ends.get()[end].clone());
    let problem =
        Signal::derive(move || unmatched_sentence(&paths.entered.get().filter(|(own, _)| *own == end)?.1.err()?));
    view! { <VertexBox id=["end-0", "end-1"][end] name placeholder shown choose enter problem children /> }
}
