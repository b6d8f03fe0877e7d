//! The frame that all pages but Learn share.

use leptos::prelude::*;

use crate::ui::components::PageFooter;
use crate::ui::data_controls::DataCard;
use crate::ui::notices::DataNotices;
use crate::ui::state::Session;
use crate::ui::storage::StorageNotices;

/// The side bar with a page's `controls`, and beside it the notices, the answer, the Data card and the footer.
#[component]
pub(crate) fn PageFrame(class: &'static str, controls: AnyView, children: Children) -> impl IntoView {
    let session = expect_context::<Session>();
    view! {
        <div class=class>
            <aside aria-label="Question">{controls}</aside>
            <main aria-busy=move || session.is_busy().to_string()>
                <StorageNotices />
                <DataNotices />
                {children()}
                <DataCard />
                <PageFooter />
            </main>
        </div>
    }
}
