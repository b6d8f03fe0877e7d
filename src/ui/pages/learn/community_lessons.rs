//! The lessons on communities: their score, their connectors and outliers, and how they change.

use leptos::prelude::*;

use super::lesson_figure::LessonFigure;
use super::task_card::TaskCard;
use super::vertex_pickers::{NetworkGraph, QueryToggles};
use crate::text::listed;
use crate::tracking::MemberRole;
use crate::ui::captions::{headline, score_sentence};
use crate::ui::components::column_heads;
use crate::ui::lessons::community_marking;
use crate::ui::pages::community::{EvolutionCard, LambdaControls};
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
    let mark = move || session.lesson.set_score.read().as_ref().map(community_marking::is_close_knit);
    let example =
        move || community_marking::worked_pair(session.lesson.set_score.read().as_ref()?, session.path_model());
    view! {
        <p class="lead">
            "How close-knit is a group? Look at every pair in it, and charge the pair for being far apart. The cheapest path there can
            be is a single hop, which costs α, here 0.5. So α divided by a distance tells how good a path is: 1 for a direct contact,
            less for a longer path, and 0 for none. A pair is charged for what is missing, averaged over both directions:"
        </p>
        <p class="formula">"a pair adds " {"1 − (α / there + α / back) / 2".replace(' ', "\u{a0}")}</p>
        <p>
            "The sum over all pairs is the group’s " <dfn>"inefficiency"</dfn> ", and lower is closer. Choose who is in the group. The
            number on a line is the day of that contact."
        </p>
        <LessonFigure>
            <QueryToggles name="In the group" />
            <div class="side-by-side">
                <div><NetworkGraph role=move |name: String| session.query.read().contains(&name).then_some(MemberRole::Query) legend=&[] /></div>
                <div>{move || session.lesson.set_score.read().as_ref().map(pair_table)}</div>
            </div>
            <p class="worked" role="status">{move || example().map(|[lead, sum]| view! { {lead} " " <strong>{sum}</strong> "." })}</p>
        </LessonFigure>
        <p>"Paths may pass " <strong>"through members only"</strong> ": take Ben out of the first group, and Ada loses her way to Cal."</p>
        <TaskCard mark><p>{format!("Find a group of {} people whose inefficiency is below {}.", community_marking::GROUP_SIZE, community_marking::SCORE_TO_BEAT)}</p></TaskCard>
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
    let mark = move || Some(community_marking::has_connector_and_outlier(&session.query.read()));
    view! {
        <p class="lead">
            "Now turn it round. You name a few people, the " <dfn>"query"</dfn> ", and a program, the " <dfn>"solver"</dfn> ", adds whoever makes their
            inefficiency lowest. The result is their " <dfn>"community"</dfn> "."
        </p>
        <p>
            "Someone who is brought in is a " <dfn>"connector"</dfn> ". A query member who meets nobody else in the community is an "
            <dfn>"outlier"</dfn> ". As before, the number on a line is its day."
        </p>
        <LessonFigure>
            <QueryToggles name="In the query" />
            <p class="verdict-line tall" role="status">{verdict}</p>
            <NetworkGraph role=role_in_answer(session) legend=&[MemberRole::Query, MemberRole::Connector, MemberRole::Outlier] />
        </LessonFigure>
        <p>
            "Ada, Ben and Cal never meet, so each of their three pairs adds 1. With Dan they are all two hops apart, and the sum is halved."
        </p>
        <p>
            "Every newcomer also brings new pairs, and is charged for them. So " <strong>"the solver does not link people at any price"</strong>
            ". Leaving an outlier alone is an answer too: it says who does not belong."
        </p>
        <TaskCard mark><p>"Choose a query whose community has both a connector and an outlier."</p></TaskCard>
    }
    .into_any()
}

pub(super) fn windows(session: Session) -> AnyView {
    let mark = move || {
        session.community.read_timeline(|timeline| community_marking::ends_with_the_regulars(&timeline.results))
    };
    view! {
        <p class="lead">
            "Groups change. So the solver looks at a " <dfn>"window"</dfn> " of a few days, here two, and slides it along one day at a
            time."
        </p>
        <p>
            "The query starts as Ada, Ben and Cal, and it can adapt. Someone who is a connector in " <dfn>"λ\u{a0}in"</dfn> " windows in a
            row is " <dfn>"adopted"</dfn> " into the query. Someone who is an outlier in " <dfn>"λ\u{a0}out"</dfn> " windows in a row is
            dropped from it. The letter λ is read as lambda."
        </p>
        <p>
            "The chart has a column for each window and a row for each person. Its bars count the query, " <dfn>"|Q|"</dfn> ", and the whole
            community, " <dfn>"|S|"</dfn> ". Press Play, or drag along it."
        </p>
        <LessonFigure>
            <div class="side-by-side">
                <div class="secondary"><NetworkGraph role=role_in_answer(session) legend=&MemberRole::OF_COMMUNITY /></div>
                <div class="control"><LambdaControls /></div>
            </div>
            <Show when=move || session.community.timeline.read().is_some()><EvolutionCard /></Show>
        </LessonFigure>
        <p>"Small values follow every passing visitor. Large ones hold on to a group that is no longer there. The bars show what that costs, in inefficiency and in size."</p>
        <TaskCard mark>
            <p>
                "Dan visits once, Eve becomes a regular, and Cal stops coming. Set both values so that the query ends with Eve and
                without Cal, never adopts Dan, and drops nobody who is still coming."
            </p>
        </TaskCard>
    }
    .into_any()
}
