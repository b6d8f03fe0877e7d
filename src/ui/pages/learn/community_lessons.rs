//! The text, figures and tasks of lessons 5 to 8, which are about communities.

use leptos::prelude::*;

use super::lesson_figure::LessonFigure;
use super::task_card::TaskCard;
use super::vertex_pickers::{ChoiceButtons, NetworkGraph, QueryToggles, vertex_titles};
use crate::community::TraceAction;
use crate::text::listed;
use crate::tracking::MemberRole;
use crate::ui::captions::{headline, score_sentence};
use crate::ui::components::column_heads;
use crate::ui::lessons::task_marking;
use crate::ui::pages::community::{EvolutionCard, LambdaControls, TraceStepper, current_trace};
use crate::ui::state::Session;
use crate::worker::SetScore;

/// A person's role in the shown answer.
fn role_in_answer(session: Session) -> impl Fn(String) -> Option<MemberRole> + Send + Sync {
    move |name| Some(session.community.detail.get()?.result.members.iter().find(|member| member.name == name)?.role)
}

fn pair_table(card: &SetScore) -> AnyView {
    let cost = |cost: Option<f64>| cost.map_or("no path".to_owned(), |cost| cost.to_string());
    let rows = card.pairs.iter().map(|pair| {
        let names = listed(&pair.ends.map(|end| &card.members[end]));
        view! { <tr><th scope="row">{names}</th> <td>{cost(pair.costs[0])}</td> <td>{cost(pair.costs[1])}</td> <td>{format!("{:.2}", pair.loss)}</td></tr> }
    });
    view! {
        <table class="members figures" aria-label="Pairs">
            {column_heads(&["Pair", "There", "Back", "Adds"])}
            <tbody>{rows.collect_view()}</tbody>
            <tfoot><tr><th scope="row" colspan="3">"Inefficiency"</th> <td class="cost">{format!("{:.2}", card.inefficiency.abs())}</td></tr></tfoot>
        </table>
    }
    .into_any()
}

pub(super) fn inefficiency(session: Session) -> AnyView {
    Effect::new(move || session.lesson.scored.set(Some(session.query.get())));
    let mark = move || session.lesson.set_score.read().as_ref().map(task_marking::is_close_knit);
    view! {
        <p class="lead">
            "How close-knit is a group? Look at every pair in it, and charge the pair for being far apart. Choose who is in the group,
            and watch the bill. The number on an edge is the day of that contact."
        </p>
        <LessonFigure>
            <QueryToggles name="In the group" />
            <div class="side-by-side">
                <div><NetworkGraph role=move |name: String| session.query.read().contains(&name).then_some(MemberRole::Query) legend=&[] /></div>
                <div>{move || session.lesson.set_score.read().as_ref().map(pair_table)}</div>
            </div>
        </LessonFigure>
        <p>
            "The cheapest path there can be is a single hop, which costs α, here 0.5. So α divided by a distance tells how good a
            path is: 1 for a direct contact, less for a longer path, and 0 for none. A pair is charged for what is missing, averaged
            over both directions:"
        </p>
        <p class="formula">"a pair adds " {"1 − (α / there + α / back) / 2".replace(' ', "\u{a0}")}</p>
        <p>
            "The sum over all pairs is the group's " <dfn>"inefficiency"</dfn> ". Lower is closer. Paths may pass "
            <strong>"through members only"</strong> ": take Ben out, and Ada loses her way to Cal."
        </p>
        <TaskCard mark><p>{format!("Find a group of {} people whose inefficiency is below {}.", task_marking::GROUP_SIZE, task_marking::SCORE_TO_BEAT)}</p></TaskCard>
    }
    .into_any()
}

pub(super) fn connectors(session: Session) -> AnyView {
    let verdict = move || {
        let answer = session
            .community
            .detail
            .get()
            .map(|detail| format!("The answer: {} {}", headline(&detail), score_sentence(&detail)));
        answer.unwrap_or("Choose two or more people.".to_owned())
    };
    let mark = move || {
        Some(task_marking::has_connector_and_outlier(
            session.community.detail.get().as_ref().map(|detail| &detail.result),
        ))
    };
    view! {
        <p class="lead">
            "Now turn it round. You name a few people, the " <dfn>"query"</dfn> ", and a program, the " <dfn>"solver"</dfn> ", adds whoever makes their
            inefficiency lowest. The result is their " <dfn>"community"</dfn> ". As before, the number on an edge is its day."
        </p>
        <LessonFigure>
            <QueryToggles name="In the query" />
            <p class="verdict-line tall" role="status">{verdict}</p>
            <NetworkGraph role=role_in_answer(session) legend=&[MemberRole::Query, MemberRole::Connector, MemberRole::Outlier] />
        </LessonFigure>
        <p>
            "Someone who is brought in is a " <dfn>"connector"</dfn> ". Ada, Ben and Cal never meet, so each of their three pairs adds 1.
            With Dan they are all two hops apart, and the sum is halved."
        </p>
        <p>
            "Every newcomer also brings new pairs, and is charged for them. So the solver does not link people at any price. A query
            member who is too far from the rest is left alone, as an " <dfn>"outlier"</dfn> ". That is an answer too: it says who
            does not belong."
        </p>
        <TaskCard mark><p>"Choose a query whose community has both a connector and an outlier."</p></TaskCard>
    }
    .into_any()
}

pub(super) fn search(session: Session) -> AnyView {
    let (trace, chosen) = (current_trace(session), RwSignal::new(Vec::<String>::new()));
    Effect::new(move || {
        session.lesson.scored.set((!chosen.read().is_empty()).then(|| [session.query.get(), chosen.get()].concat()))
    });
    let step = Memo::new(move |_| {
        let trace = trace.get()?;
        let step = &trace.steps[session.community.trace_step.get()?.min(trace.steps.len() - 1)];
        let name = |vertex: usize| trace.vertices[vertex].name.clone();
        let tree: Vec<_> = step.contacts.iter().map(|&(from, to, _)| [from, to].map(name)).collect();
        Some((step.members.iter().copied().map(name).collect::<Vec<_>>(), tree))
    });
    let tree = Signal::derive(move || step.get().map(|(_, tree)| tree).unwrap_or_default());
    let role = move |name: String| match session.query.read().contains(&name) {
        true => Some(MemberRole::Query),
        false => step.get().filter(|(members, _)| members.contains(&name)).map(|_| MemberRole::Connector),
    };
    let greedy = move || {
        trace
            .get()?
            .steps
            .iter()
            .find_map(|step| if let TraceAction::PaperAnswer { score } = step.action { Some(score) } else { None })
    };
    let mark = move || {
        Some(task_marking::beats_greedy(
            greedy()?,
            session.lesson.set_score.read().as_ref().filter(|_| !chosen.read().is_empty()),
        ))
    };
    let outsiders = Signal::derive(move || {
        vertex_titles(session).into_iter().filter(|name| !session.query.read().contains(name)).collect::<Vec<_>>()
    });
    let switch = move |_| session.settings.update(|settings| settings.solver = settings.solver.other_solver());
    view! {
        <p class="lead">
            "With a thousand people there are far too many groups to try them all. The paper that this tool follows takes a shortcut, a "
            <dfn>"heuristic"</dfn> ". It is " <dfn>"greedy"</dfn> ": it takes what looks best at each step, and never goes back. Step through it
            for Ada, Ben, Cal and Dan. The " <dfn>"window"</dfn> " that it looks at is all three days, which are the numbers on the edges."
        </p>
        <LessonFigure>
            <TraceStepper />
            <NetworkGraph role marked=tree legend=&[MemberRole::Query, MemberRole::Connector] />
            <label class="go-on">
                <input type="checkbox" prop:checked=move || session.settings.get().solver.budget().is_some() on:change=switch />
                "Then go on with the best solver"
            </label>
        </LessonFigure>
        <p>
            "First it " <strong>"grows"</strong> ". From each query member it takes the cheapest paths to the others, which together
            make a " <dfn>"Steiner tree"</dfn> " (the heavy lines), and it keeps the tree that reaches most for least. Then it " <strong>"peels"</strong>
            ": it removes the added people one at a time, and answers with the best group that it has seen."
        </p>
        <p>
            "That is fast, but whoever is not on the chosen tree never gets a chance. Throughline's " <dfn>"best solver"</dfn> " goes further.
            It splits the groups into families, by whether a candidate is in or out, and works out a " <dfn>"lower bound"</dfn> " for each:
            the least that any group in it could score. A family that cannot win is discarded. This is " <dfn>"branch and bound"</dfn>
            ". When no family is left, the answer is proved optimal."
        </p>
        <TaskCard mark>
            <p>{move || greedy().map(|score| format!("The greedy answer scores {score:.2}. Find one connector who does better."))}</p>
            <ChoiceButtons name="Your connector" options=outsiders chosen pick=move |name: String| chosen.set(vec![name]) />
        </TaskCard>
    }
    .into_any()
}

pub(super) fn windows(session: Session) -> AnyView {
    let mark =
        move || session.community.read_timeline(|timeline| task_marking::ends_with_the_regulars(&timeline.results));
    view! {
        <p class="lead">
            "Groups change. So the solver looks at a " <dfn>"window"</dfn> " of a few days, here two, and slides it along one day at a
            time. The chart has a column for each window and a row for each person. Press Play, or drag along it."
        </p>
        <LessonFigure>
            <div class="side-by-side">
                <div><NetworkGraph role=role_in_answer(session) legend=&MemberRole::OF_COMMUNITY /></div>
                <div class="control"><LambdaControls /></div>
            </div>
            <Show when=move || session.community.timeline.read().is_some()><EvolutionCard /></Show>
        </LessonFigure>
        <p>
            "The query starts as Ada, Ben and Cal, and it can adapt. Someone who is a connector in " <dfn>"λ\u{a0}in"</dfn> " windows in a
            row is " <dfn>"adopted"</dfn> " into the query. Someone who is an outlier in " <dfn>"λ\u{a0}out"</dfn> " windows in a row is
            dropped from it. The letter λ is read as lambda."
        </p>
        <p>"Small values follow every passing visitor. Large ones hold on to a group that is no longer there. The bars
            under the rows show what that costs, in inefficiency and in size: |Q| counts the query, and |S| the whole community."</p>
        <TaskCard mark>
            <p>
                "Dan visits once, Eve becomes a regular, and Cal stops coming. Set both values so that the query ends with Eve and
                without Cal, and never adopts Dan."
            </p>
        </TaskCard>
    }
    .into_any()
}
