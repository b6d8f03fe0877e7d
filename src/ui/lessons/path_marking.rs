//! Marks the tasks that are done in a figure of paths, against what the solver finds.

use std::collections::BTreeSet;

use super::lesson::Lesson;
use super::lesson_network::LessonNetwork;
use super::quiz::{Quiz, QuizOption, TaskFeedback};
use crate::network::EditableNetwork;
use crate::paths::{PathCriterion, PathModel, replay_dijkstra};
use crate::shared_sort::CollectByInserting;
use crate::ui::captions::PathCaptions;

pub(crate) fn opens_the_way_back(drawn: &EditableNetwork) -> TaskFeedback {
    let given = Lesson::OneWay.drawing();
    let unordered = |drawing: &EditableNetwork| -> BTreeSet<_> {
        drawing.contacts.iter().map(|&[day, one, other]| [day, one.min(other), one.max(other)]).collect_by_inserting()
    };
    if !unordered(drawn).is_superset(&unordered(&given)) {
        return Err("One of the three contacts is gone. Put it back, or start again.".to_owned());
    }
    match drawn.contacts.len() - given.contacts.len() {
        0 => return Err("Add a contact in the figure first.".to_owned()),
        1 => {}
        added => return Err(format!("You have added {added} contacts, and the task allows only one.")),
    }
    let network = LessonNetwork::new(drawn.clone(), Lesson::OneWay.unit(), PathModel::default());
    let (dan, ada) = (network.vertex("Dan"), network.vertex("Ada"));
    let back = network.model.classic_path(&network.window, PathCriterion::Shortest, dan, ada);
    match back.ok_or("Dan still cannot reach Ada. Each hop must be on the same day as the one before, or later.")? {
        path if path.steps.len() == 1 => {
            Err("That lets them meet directly. Send the news through someone else.".into())
        }
        path => Ok(format!("{} never goes back in time.", network.route(&path))),
    }
}

pub(crate) fn compromise_wins(captions: PathCaptions) -> TaskFeedback {
    let (winners, model) = (captions.path_response.winners(), captions.model);
    let (place, way) = captions.path_response.winner(model).ok_or("There is no path.")?;
    let cost = way.distance(model).cost();
    let tied = winners.iter().find(|&other| other != way && other.distance(model).cost() == cost);
    let tie =
        tied.map(|other| format!("It ties with {}, and a tie goes to fewer hops.", captions.vertex_sequence(other)));
    let at = format!("At α = {}", model.alpha());
    match place {
        0 => Err(format!("{at} the fastest route wins. Make hops dearer.")),
        _ if place + 1 == winners.len() => Err(format!("{at} the shortest route wins. Make waiting dearer.")),
        _ => Ok(format!(
            "{at} the winner is {}. {}",
            captions.vertex_sequence(way),
            tie.unwrap_or("One route has fewer hops and another waits less, but both cost more.".to_owned())
        )),
    }
}

/// The copies in the queue after this step, or why the step leaves nothing to decide.
pub(crate) fn next_settled(captions: PathCaptions, step: usize) -> Result<Quiz, &'static str> {
    if step + 1 == captions.path_response.search.len() {
        return Err("The search is over. Go back a few steps.");
    }
    let (_, frontier) = replay_dijkstra(&captions.path_response.search[..=step]);
    let least = frontier.iter().map(|offer| offer.cost).fold(f64::MAX, f64::min);
    if frontier.iter().all(|offer| offer.cost == least) {
        return Err("All of this queue costs the same, so any choice would do. Go to a step where the costs differ.");
    }
    let options = frontier.iter().map(|offer| {
        let (label, is_right) = (captions.copy(offer.copy), offer.cost == least);
        let fact = match is_right {
            true => format!("At {least}, nothing in the queue is cheaper. No step costs less than zero, so no later way to it can be."),
            false => format!("{label} costs {}, and another copy in the queue costs less.", offer.cost),
        };
        QuizOption { label, is_right, fact }
    });
    Ok(Quiz::one_of("Which copy will the search settle next?".to_owned(), options))
}
