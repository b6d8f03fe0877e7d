//! Marks a student's attempt at a task against what the solver found. `Ok` is right and `Err` is wrong, and both give
//! the reason.

use super::lesson::Lesson;
use crate::network::EditableNetwork;
use crate::paths::{ComparisonPath, replay_dijkstra};
use crate::text::listed;
use crate::tracking::{MemberRole, WindowResult};
use crate::ui::captions::PathCaptions;
use crate::worker::SetScore;

pub(crate) type TaskFeedback = Result<String, String>;

pub(crate) const GROUP_SIZE: usize = 4;
pub(crate) const SCORE_TO_BEAT: f64 = 1.0;

pub(crate) fn never_hears(captions: PathCaptions, chosen: Option<&str>) -> TaskFeedback {
    let (source, reach) = (
        captions.name(captions.path_response.from),
        captions.path_response.reach().ok_or("Choose who starts the news.")?,
    );
    if reach.unreached_count == 0 {
        return Err(format!("News from {source} reaches everyone. Let someone else start it."));
    }
    let chosen = chosen.ok_or("Choose a person first.")?;
    match reach.arrivals.iter().find(|arrival| captions.path_response.names[arrival.vertex] == chosen) {
        Some(arrival) => {
            Err(format!("{chosen} hears it on {}. Look for a dot that stays empty.", captions.when(arrival.earliest)))
        }
        None if chosen == source => Err(format!("{source} starts the news. Choose someone else.")),
        None => Ok(format!(
            "The flat graph links {source} to {chosen}, but the contacts on the way come in the wrong order."
        )),
    }
}

pub(crate) fn opens_the_way_back(captions: PathCaptions, drawn: &EditableNetwork) -> TaskFeedback {
    let (given, path_response) = (Lesson::OneWay.drawing(), captions.path_response);
    if !drawn.contacts.is_superset(&given.contacts) {
        return Err("One of the three contacts is gone. Put it back, or start again.".to_owned());
    }
    match drawn.contacts.len() - given.contacts.len() {
        0 => return Err("Add a contact in the figure first.".to_owned()),
        1 => {}
        added => return Err(format!("You have added {added} contacts, and the task allows only one.")),
    }
    let back = match path_response.names[path_response.from].as_str() {
        "Dan" => path_response.winner(captions.model).map(|(_, way)| way),
        _ => path_response.alternative(ComparisonPath::Back, captions.model),
    };
    match back.ok_or("Dan still cannot reach Ada. Each hop must be on the same day as the one before, or later.")? {
        way if way.hops() == 1 => Err("That lets them meet directly. Send the news through someone else.".to_owned()),
        way => Ok(format!("{} never goes back in time.", captions.vertex_sequence(way))),
    }
}

pub(crate) fn compromise_wins(captions: PathCaptions) -> TaskFeedback {
    let (place, way) = captions.path_response.winner(captions.model).ok_or("There is no path.")?;
    let at = format!("At α = {}", captions.model.alpha());
    match place {
        0 => Err(format!("{at} the fastest route wins. Make hops dearer.")),
        _ if place + 1 == captions.path_response.winners().len() => {
            Err(format!("{at} the shortest route wins. Make waiting dearer."))
        }
        _ => Ok(format!(
            "{at} the winner is {}. One route has fewer hops and another waits less, but both cost more.",
            captions.vertex_sequence(way)
        )),
    }
}

pub(crate) fn settles_next(captions: PathCaptions, step: usize, chosen: Option<(usize, usize)>) -> TaskFeedback {
    let (_, frontier) = replay_dijkstra(&captions.path_response.search[..=step]);
    if step + 1 == captions.path_response.search.len() {
        return Err("The search is over. Go back a few steps.".to_owned());
    }
    let least = frontier.iter().map(|offer| offer.cost).fold(f64::MAX, f64::min);
    if frontier.iter().all(|offer| offer.cost == least) {
        return Err(
            "All of this frontier costs the same, so any choice would do. Go to a step where the costs differ."
                .to_owned(),
        );
    }
    let chosen = frontier.iter().find(|offer| Some(offer.copy) == chosen).ok_or("Choose a copy first.")?;
    if chosen.cost > least {
        return Err(format!(
            "{} costs {}, and another copy on the frontier costs less.",
            captions.copy(chosen.copy),
            chosen.cost
        ));
    }
    Ok(format!(
        "At {least}, nothing on the frontier is cheaper. No step costs less than zero, so no later way to it can be."
    ))
}

pub(crate) fn is_close_knit(card: &SetScore) -> TaskFeedback {
    if card.members.len() != GROUP_SIZE {
        return Err(format!("The task asks for {GROUP_SIZE} people, and your group has {}.", card.members.len()));
    }
    let worst =
        card.pairs.iter().max_by(|a, b| a.loss.total_cmp(&b.loss)).filter(|_| card.inefficiency >= SCORE_TO_BEAT);
    match worst {
        Some(pair) => Err(format!(
            "This group scores {:.2}. {} add most: try swapping one of them.",
            card.inefficiency,
            listed(&pair.ends.map(|end| &card.members[end]))
        )),
        None => Ok(format!("This group scores {:.2}: nearly every pair in it meets directly.", card.inefficiency)),
    }
}

pub(crate) fn has_connector_and_outlier(result: Option<&WindowResult>) -> TaskFeedback {
    let result = result.ok_or("The query is empty. Choose some people.")?;
    match [MemberRole::Connector, MemberRole::Outlier].map(|role| result.named(role)) {
        [connectors, _] if connectors.is_empty() => {
            Err("This answer has no connector. One is brought in only if it shortens enough paths to pay for its own pairs.".to_owned())
        }
        [_, outliers] if outliers.is_empty() => Err("This answer has no outlier. Add someone who meets none of its members.".to_owned()),
        [connectors, outliers] => Ok(format!(
            "Bringing in {} pays. Building a bridge to {} would add more pairs than it helps.",
            listed(&connectors),
            listed(&outliers)
        )),
    }
}

/// `card` scores the query with the connector that the student chose.
pub(crate) fn beats_greedy(greedy: f64, card: Option<&SetScore>) -> TaskFeedback {
    let card = card.ok_or("Choose a connector first.")?;
    let with =
        format!("With {} the score is {:.2}", listed(&card.members[card.members.len() - 1..]), card.inefficiency);
    if card.inefficiency > greedy - 1e-9 {
        return Err(format!("{with}, which does not beat {greedy:.2}."));
    }
    Ok(format!("{with}, below the greedy {greedy:.2}. With the best solver on, the last step has the proof."))
}

pub(crate) fn ends_with_the_regulars(results: &[WindowResult]) -> TaskFeedback {
    let is_asked = |result: &WindowResult, name: &str| {
        result.members.iter().any(|member| member.name == name && member.role != MemberRole::Connector)
    };
    let is_asked_at_last = |name| results.last().is_some_and(|result| is_asked(result, name));
    if results.iter().any(|result| is_asked(result, "Dan")) {
        return Err("Dan is adopted after a single visit. Ask for more windows in a row.".to_owned());
    }
    if !is_asked_at_last("Eve") {
        return Err("Eve is not in the last query. Count the windows in a row in which she is a connector.".to_owned());
    }
    if is_asked_at_last("Cal") {
        return Err(
            "Cal is still in the last query, long after he stopped coming. Let outliers be dropped sooner.".to_owned()
        );
    }
    Ok("The query has followed the group: it took in a regular, passed over a visitor, and let go of someone who left."
        .to_owned())
}
