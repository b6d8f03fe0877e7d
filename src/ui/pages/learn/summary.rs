//! The last page of the lessons, which gives each one's point in a sentence.

use leptos::prelude::*;

use super::learner_state::LearnerState;
use crate::ui::lessons::Lesson;
use crate::ui::state::{Page, Session};

const TAKEAWAYS: [(Lesson, &str); 14] = [
    (Lesson::Contacts, "A graph that forgets the times shows paths that nobody could take."),
    (Lesson::OneWay, "A may reach B although B cannot reach A."),
    (Lesson::Relay, "A may reach B, and B reach C, although A cannot reach C."),
    (Lesson::FirstOrFastest, "The earliest arrival, the latest departure and the fastest path can all differ."),
    (Lesson::TradeOff, "α prices a hop against a wait. The cheapest path’s cost is the distance."),
    (Lesson::OneHop, "A strict path takes one hop a snapshot, and may miss contacts."),
    (Lesson::Waiting, "A restless path may not wait long, so a later arrival can help it."),
    (Lesson::WideSnapshots, "A wide snapshot hides the order of its contacts."),
    (Lesson::Unrolling, "In the time-expanded graph, an ordinary search finds temporal paths."),
    (Lesson::Inefficiency, "Inefficiency charges every pair of a group for being far apart."),
    (Lesson::Connectors, "A community takes in connectors who pay their way, and leaves outliers alone."),
    (Lesson::Search, "A greedy search is fast, and can miss the best connector."),
    (Lesson::Proof, "Lower bounds prove an answer optimal without trying every group."),
    (Lesson::Windows, "A sliding window and an adapting query follow a group through time."),
];

pub(super) fn summary(_: Session) -> AnyView {
    let learner = expect_context::<LearnerState>();
    let entry = move |(lesson, point): (Lesson, &'static str)| {
        view! {
            <li>
                <a href=Page::Learn(lesson).address()>{lesson.title()}</a> " " {point}
                <span class="tick" hidden=move || !learner.has_passed(lesson)>" ✓"</span>
            </li>
        }
    };
    let done = move || TAKEAWAYS.iter().filter(|(lesson, _)| learner.has_passed(*lesson)).count();
    view! {
        <p class="lead">"In a temporal network, the order of the contacts decides who can reach whom. Everything else follows from that."</p>
        <ol class="card takeaways">{TAKEAWAYS.map(entry)}</ol>
        <p>
            <span role="status">{move || format!("You have done {} of the {} tasks.", done(), TAKEAWAYS.len())}</span> " "
            <button class="link" on:click=move |_| learner.forget_tasks()>"Clear the ticks"</button>
        </p>
        <p>
            "Now ask a question of your own. " <a href=Page::Paths.address()>"Follow a path"</a> " or "
            <a href=Page::Community.address()>"find a community"</a> ", in a sample or in your own file."
        </p>
    }
    .into_any()
}
