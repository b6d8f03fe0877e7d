//! A sentence for each step of a solver trace.

use std::collections::BTreeSet;

use super::numbers::{number_in_words, places_to_show};
use crate::community::{ImprovementSource, RingOutcome, TraceAction};
use crate::shared_sort::CollectByInserting;
use crate::text::{capitalised, counted, listed, with_commas};
use crate::tracking::MemberRole;
use crate::worker::SolverTrace;

/// The stage of the search that a step belongs to.
pub(crate) fn step_phase(action: &TraceAction) -> &'static str {
    match action {
        TraceAction::Expanded { .. } => "Expanded graph",
        TraceAction::Tree { .. } => "Steiner trees",
        TraceAction::Connector { .. } => "Connector",
        TraceAction::Peel { .. } | TraceAction::PaperAnswer { .. } | TraceAction::PaperRefused(_) => "Peeling",
        TraceAction::QueryAlone { .. }
        | TraceAction::Improved { by: ImprovementSource::Addition | ImprovementSource::LocalSearch, .. }
        | TraceAction::LocalSearchEnded { .. } => "Improving",
        TraceAction::Improved { .. }
        | TraceAction::Ring { .. }
        | TraceAction::Branched { .. }
        | TraceAction::BestAnswer { .. } => "Proof",
    }
}

/// Describes the step with this index. `unit` is what one snapshot is called.
pub(crate) fn step_sentence(trace: &SolverTrace, index: usize, unit: &str) -> String {
    let step = &trace.steps[index];
    let names =
        |vertices: &[usize]| vertices.iter().map(|&vertex| trace.vertices[vertex].name.as_str()).collect::<Vec<_>>();
    let extras: Vec<_> =
        step.members.iter().copied().filter(|&vertex| trace.vertices[vertex].role == MemberRole::Connector).collect();
    let with = if extras.is_empty() {
        "the query alone".to_owned()
    } else {
        format!("the query with {}", listed(&names(&extras)))
    };
    let (subjects, others) = (names(&step.subjects), trace.steps[0].members.len() - 1);
    let subject = listed(&subjects[..subjects.len().min(1)]);
    let (hop, wait) = (trace.request.model.price(1, 0).cost(), trace.request.model.price(0, 1).cost());

    match step.action {
        TraceAction::Expanded { contacts: 0, .. } => {
            "The window has no contacts, so there is nothing to unroll.".to_owned()
        }
        TraceAction::Expanded { vertices, copies, contacts } => format!(
            "The window is unrolled in time: {} get a copy for each {unit} in which they meet anyone, {} in all, joined by {} that cost {hop} each and by waiting at {wait} per {unit}.",
            counted(vertices, "vertex"),
            with_commas(copies),
            counted(contacts, "contact")
        ),
        TraceAction::Tree { reached: 0, .. } => {
            format!("From {subject}, no path leads to any other vertex of the query, so its tree is empty.")
        }
        TraceAction::Tree { reached, hops, wait: waited, price } => {
            let through =
                if extras.is_empty() { String::new() } else { format!(", through {}", listed(&names(&extras))) };
            let whom = if reached == others {
                "the rest of the query".to_owned()
            } else {
                format!("{} of the other {}", number_in_words(reached), number_in_words(others))
            };
            let is_shared =
                step.contacts.iter().copied().collect_by_inserting::<BTreeSet<(usize, usize, usize)>>().len() < hops;
            let sharing = if is_shared { " A contact that two paths share counts in each." } else { "" };
            let waiting = if waited == 0 { "no".to_owned() } else { format!("{} of", counted(waited, unit)) };
            format!(
                "From {subject}, the Steiner tree reaches {whom}{through}. Its paths have {} and {waiting} waiting, which cost {price}.{sharing}",
                counted(hops, "hop")
            )
        }
        TraceAction::Connector { score }
            if !trace.steps.iter().any(|step| matches!(step.action, TraceAction::Tree { reached: 1.., .. })) =>
        {
            format!("Every tree is empty, which leaves the query alone, at inefficiency {score:.2}.")
        }
        TraceAction::Connector { score } => {
            let more = if subjects.len() > 1 {
                format!(" Whoever it misses adds their own: {}.", listed(&subjects[1..]))
            } else {
                String::new()
            };
            format!(
                "The tree of {subject} reaches most for least, so it is chosen.{more} That makes {with}, at inefficiency {score:.2}."
            )
        }
        TraceAction::Peel { score, is_best } => {
            let verdict = if is_best { "the best so far" } else { "no better than before" };
            format!("Peeling removes {subject}, whose loss leaves the least inefficiency: {score:.2}, {verdict}.")
        }
        TraceAction::PaperAnswer { score } => format!(
            "Nothing is left to peel, so the paper's heuristic answers with the best set that it saw: {with}, at {score:.2}."
        ),
        TraceAction::PaperRefused(ref reason) => format!("The paper's heuristic cannot run here: {reason}."),
        TraceAction::QueryAlone { score } => format!(
            "To do better, or show that nothing can, the best solver starts again from the query alone, at {score:.2}."
        ),
        TraceAction::Improved { score, by } => {
            let how = match by {
                ImprovementSource::Addition => "Of all single vertices, the best to add gives",
                ImprovementSource::LocalSearch => "Adding, dropping or swapping one connector gives",
                ImprovementSource::Branching => "The search through the candidates finds",
                ImprovementSource::Paper => "With the budget spent, the paper's answer is better and is taken up:",
            };
            format!("{how} {with}, at {score:.2}.")
        }
        TraceAction::LocalSearchEnded { score, is_complete: true } => {
            format!("No single addition, drop or swap gets below {score:.2}.")
        }
        TraceAction::LocalSearchEnded { score, .. } => {
            format!("Trying single changes has used up its share of the work, at {score:.2}.")
        }
        TraceAction::Ring { radius, candidates, ring_outcome } => ring_sentence(radius, candidates, ring_outcome),
        TraceAction::Branched { candidates, nodes, is_complete } => format!(
            "Branch and bound takes each of the {} in or leaves it out, and {} after {}.",
            counted(candidates, "candidate"),
            if is_complete { "has ruled out every other set" } else { "runs out of budget" },
            counted(nodes, "step")
        ),
        TraceAction::BestAnswer { score, lower_bound, optimal } => {
            let verdict = if optimal {
                format!("{with} is proved optimal, at {score:.2}")
            } else {
                format!(
                    "{with} is the best found, at {score:.2}, and no set is below {:.2}",
                    (lower_bound * 100.0).floor() / 100.0
                )
            };
            format!("{}{}.", capitalised(verdict), against_paper(trace, score))
        }
    }
}

fn ring_sentence(radius: u32, candidates: usize, ring_outcome: RingOutcome) -> String {
    let ring =
        format!("the {} within {} of the query", counted(candidates, "candidate"), counted(radius as usize, "hop"));
    match ring_outcome {
        RingOutcome::Closed(_) if candidates == 0 => {
            "Nobody else meets the query, so no larger set can be better.".to_owned()
        }
        RingOutcome::Closed(0 | 1) => {
            format!("For two or more connectors, lower bounds rule out {ring}, and everyone further out.")
        }
        RingOutcome::Closed(left) if left == candidates => {
            format!("Lower bounds leave all of {ring}. Nobody else can help.")
        }
        RingOutcome::Closed(left) => {
            format!("Lower bounds rule out all but {} of {ring}, and everyone further out.", with_commas(left))
        }
        RingOutcome::Wider => {
            format!("Lower bounds on {ring} cannot yet rule out those further out, so the ring is widened.")
        }
        RingOutcome::Everyone(left) => format!(
            "Lower bounds on {ring} cannot rule out those further out, which leaves {}.",
            counted(left, "candidate")
        ),
        RingOutcome::OutOfBudget => format!("Lower bounds are worked out for {ring}, and there is no budget to go on."),
    }
}

fn against_paper(trace: &SolverTrace, best: f64) -> String {
    let paper = trace
        .steps
        .iter()
        .find_map(|step| if let TraceAction::PaperAnswer { score } = step.action { Some(score) } else { None });
    match paper {
        Some(paper) if paper - best > 1e-9 => format!(
            "; the paper's heuristic was {:.places$} above it",
            paper - best,
            places = places_to_show(paper - best)
        ),
        Some(_) => "; the paper's heuristic did as well".to_owned(),
        None => String::new(),
    }
}
