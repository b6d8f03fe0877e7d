//! Marks the tasks of the lessons on communities, against what the solver finds.

use super::lesson::Lesson;
use super::lesson_network::LessonNetwork;
use super::quiz::{Quiz, QuizOption, TaskFeedback};
use crate::community::{Answer, Question, Solver, ask};
use crate::network::VertexId;
use crate::paths::PathModel;
use crate::shared_sort::SharedSort;
use crate::text::{counted, listed};
use crate::tracking::{MemberRole, WindowResult};
use crate::worker::{PairScore, SetScore};

pub(crate) const GROUP_SIZE: usize = 4;
pub(crate) const SCORE_TO_BEAT: f64 = 1.0;

/// The formula with the numbers of one pair: the one that adds most, of those that have a path.
pub(crate) fn worked_pair(card: &SetScore, model: PathModel) -> Option<[String; 2]> {
    let rank = |pair: &&PairScore| (pair.costs != [None, None], pair.loss.to_bits());
    let pair = card.pairs.iter().rev().max_by_key(rank)?;
    let [one, other] = pair.ends.map(|end| &card.members[end]);
    let way = |from, to, cost: Option<f64>| match cost {
        Some(cost) => format!("from {from} to {to} the distance is {cost}"),
        None => format!("from {from} to {to} there is no path"),
    };
    let [there, back] =
        pair.costs.map(|cost| cost.map_or("0".to_owned(), |cost| format!("{} / {cost}", model.alpha())));
    Some([
        format!(
            "For example, {}, and {}. So this pair adds",
            way(one, other, pair.costs[0]),
            way(other, one, pair.costs[1])
        ),
        format!("1 − ({there} + {back}) / 2 = {:.2}", pair.loss),
    ])
}

pub(crate) fn is_close_knit(card: &SetScore) -> TaskFeedback {
    if card.members.len() != GROUP_SIZE {
        return Err(format!("The task asks for {GROUP_SIZE} people, and your group has {}.", card.members.len()));
    }
    let worst = card.pairs.iter().max_by(|a, b| a.loss.total_cmp(&b.loss));
    match worst.filter(|_| card.inefficiency >= SCORE_TO_BEAT) {
        Some(pair) => Err(format!(
            "This group scores {:.2}. No pair adds more than {}.",
            card.inefficiency,
            listed(&pair.ends.map(|end| &card.members[end]))
        )),
        None => Ok(format!(
            "This group scores {:.2}: {} of its {} meet directly.",
            card.inefficiency,
            card.pairs.iter().filter(|pair| pair.loss == 0.0).count(),
            counted(card.pairs.len(), "pair")
        )),
    }
}

/// A wrong query gets a hint that leads towards the nearest right one.
pub(crate) fn has_connector_and_outlier(query: &[String]) -> TaskFeedback {
    let network = LessonNetwork::of(Lesson::Connectors);
    // A query is a bit for each person.
    let members = |bits: u32| network.people().filter(move |person| bits >> person.0 & 1 == 1);
    let solve = |bits: u32| {
        let query: Vec<_> = members(bits).collect();
        ask(&network.window, network.model, &query, Question::default(), Solver::default()).ok()
    };
    let has_both = |answer: &Answer| answer.connectors().next().is_some() && !answer.outliers.is_empty();
    let names =
        |people: Vec<VertexId>| listed(&people.into_iter().map(|person| network.name(person)).collect::<Vec<_>>());

    let own = query.iter().map(|name| 1 << network.vertex(name).0).sum();
    let lack = match solve(own) {
        Some(answer) if has_both(&answer) => {
            return Ok(format!(
                "Bringing in {} pays. Building a bridge to {} would cost more than it saves.",
                names(answer.connectors().collect()),
                names(answer.outliers)
            ));
        }
        Some(answer) if answer.connectors().next().is_some() => "This answer has no outlier.",
        Some(_) => "This answer has no connector: nobody shortens enough paths to pay for their own pairs.",
        None => "The query is empty.",
    };
    let mut changes: Vec<u32> = (1..1 << network.people().count()).collect();
    changes.shared_sort_by_key(|change| (change.count_ones(), (change & own).count_ones()));
    let change = changes.into_iter().find(|change| solve(own ^ change).as_ref().is_some_and(has_both)).unwrap_or(0);
    let hints = [("adding", change & !own), ("taking out", change & own)].into_iter().filter(|(_, bits)| *bits != 0);
    let hints: Vec<_> = hints
        .map(|(verb, bits)| {
            format!("{verb} {}", members(bits).map(|person| network.name(person)).collect::<Vec<_>>().join(" and "))
        })
        .collect();
    Err(format!("{lack} Try {}.", hints.join(", and ")))
}

/// `card` scores the query with the connector that the student chose.
pub(crate) fn beats_greedy(greedy: f64, card: Option<&SetScore>) -> TaskFeedback {
    let card = card.ok_or("Choose a connector first.")?;
    let with =
        format!("With {} the score is {:.2}", listed(&card.members[card.members.len() - 1..]), card.inefficiency);
    if card.inefficiency > greedy - 1e-9 {
        return Err(format!("{with}, which does not beat {greedy:.2}."));
    }
    Ok(format!("{with}, below the greedy {greedy:.2}. The next lesson shows whether anything can do better still."))
}

/// An exercise in branch and bound, with lower bounds that are set on either side of the `best` score.
pub(crate) fn families_to_discard(best: f64) -> Quiz {
    let options = [0.4, -0.1, -0.9, 0.1].map(|offset| {
        let (bound, is_right) = (format!("{:.1}", best + offset), offset > 0.0);
        let fact = match is_right {
            true => format!("No group with a bound of {bound} can get below {best:.2}."),
            false => {
                format!("A family with a bound of {bound} might hold a group below {best:.2}, so it has to be split.")
            }
        };
        QuizOption { label: bound, is_right, fact }
    });
    let question = format!(
        "The best group so far scores {best:.2}. Suppose that four families have these lower bounds. Which can be discarded?"
    );
    Quiz::all_of(question, options)
}

pub(crate) fn ends_with_the_regulars(results: &[WindowResult]) -> TaskFeedback {
    let is_asked = |result: &WindowResult, name: &str| {
        result.members.iter().any(|member| member.name == name && member.role != MemberRole::Connector)
    };
    if results.iter().any(|result| is_asked(result, "Dan")) {
        return Err("Dan is adopted after a single visit. Ask for more windows in a row.".to_owned());
    }
    let network = LessonNetwork::of(Lesson::Windows);
    for name in ["Ada", "Ben", "Cal"] {
        let Some(without) = results.iter().find(|result| !is_asked(result, name)) else { continue };
        let mut later = network.window.contacts().filter(|contact| contact.snapshot >= without.first);
        if let Some(contact) = later.find(|contact| [contact.from, contact.to].contains(&network.vertex(name))) {
            let when = network.during(contact.snapshot);
            return Err(format!("{name} is dropped too soon, and comes again {when}. Give outliers more windows."));
        }
    }
    let is_asked_at_last = |name| results.last().is_some_and(|result| is_asked(result, name));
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
