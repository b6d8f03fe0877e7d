//! A sentence for each step of a trace.

use super::community_captions::{number, places_to_show};
use crate::community::{Act, Move, Outlook};
use crate::text::{capitalised, counted, grouped, listed};
use crate::tracking::Role;
use crate::worker::Trace;

/// The stage of the search that a step belongs to.
pub(crate) fn step_phase(act: &Act) -> &'static str {
    match act {
        Act::Expanded { .. } => "Expanded graph",
        Act::Tree { .. } => "Steiner trees",
        Act::Connector { .. } => "Connector",
        Act::Peel { .. } | Act::PaperAnswer { .. } | Act::PaperRefused(_) => "Peeling",
        Act::QueryAlone { .. } | Act::Improved { by: Move::Addition | Move::LocalSearch, .. } | Act::Settled { .. } => {
            "Improving"
        }
        Act::Improved { .. } | Act::Ring { .. } | Act::Branched { .. } | Act::BestAnswer { .. } => "Proof",
    }
}

/// `unit` is what one snapshot is called.
pub(crate) fn step_sentence(trace: &Trace, index: usize, unit: &str) -> String {
    let step = &trace.steps[index];
    let names =
        |vertices: &[usize]| vertices.iter().map(|&vertex| trace.vertices[vertex].name.as_str()).collect::<Vec<_>>();
    let extras: Vec<_> =
        step.members.iter().copied().filter(|&vertex| trace.vertices[vertex].role == Role::Connector).collect();
    let with = if extras.is_empty() {
        "the query alone".to_owned()
    } else {
        format!("the query with {}", listed(&names(&extras)))
    };
    let (subjects, others) = (names(&step.subjects), trace.steps[0].members.len() - 1);
    let subject = listed(&subjects[..subjects.len().min(1)]);
    let (hop, wait) = (trace.of.alpha.price(1, 0).cost(), trace.of.alpha.price(0, 1).cost());

    match step.act {
        Act::Expanded { contacts: 0, .. } => "The window has no contacts, so there is nothing to unroll.".to_owned(),
        Act::Expanded { vertices, copies, contacts } => format!(
            "The window is unrolled in time: {} get a copy for each {unit} in which they meet anyone, {} in all, joined by {} that cost {hop} each and by waiting at {wait} per {unit}.",
            counted(vertices, "vertex"),
            grouped(copies),
            counted(contacts, "contact")
        ),
        Act::Tree { reached: 0, .. } => {
            format!("From {subject}, no path leads to any other vertex of the query, so its tree is empty.")
        }
        Act::Tree { reached, price } => {
            let through =
                if extras.is_empty() { String::new() } else { format!(", through {}", listed(&names(&extras))) };
            let whom = if reached == others {
                "the rest of the query".to_owned()
            } else {
                format!("{} of the other {}", number(reached), number(others))
            };
            format!("From {subject}, the Steiner tree reaches {whom} at a cost of {price}{through}.")
        }
        Act::Connector { score }
            if !trace.steps.iter().any(|step| matches!(step.act, Act::Tree { reached: 1.., .. })) =>
        {
            format!("Every tree is empty, which leaves the query alone, at inefficiency {score:.2}.")
        }
        Act::Connector { score } => {
            let more = if subjects.len() > 1 {
                format!(" Whoever it misses adds their own: {}.", listed(&subjects[1..]))
            } else {
                String::new()
            };
            format!(
                "The tree of {subject} reaches most for least, so it is chosen.{more} That makes {with}, at inefficiency {score:.2}."
            )
        }
        Act::Peel { score, is_best } => {
            let verdict = if is_best { "the best so far" } else { "no better than before" };
            format!("Peeling removes {subject}, whose loss leaves the least inefficiency: {score:.2}, {verdict}.")
        }
        Act::PaperAnswer { score } => format!(
            "Nothing is left to peel, so the paper's heuristic answers with the best set that it saw: {with}, at {score:.2}."
        ),
        Act::PaperRefused(ref reason) => format!("The paper's heuristic cannot run here: {reason}."),
        Act::QueryAlone { score } => format!(
            "To do better, or show that nothing can, the best solver starts again from the query alone, at {score:.2}."
        ),
        Act::Improved { score, by } => {
            let how = match by {
                Move::Addition => "Of all single vertices, the best to add gives",
                Move::LocalSearch => "Adding, dropping or swapping one connector gives",
                Move::Branching => "The search through the candidates finds",
                Move::Paper => "With the budget spent, the paper's answer is better and is taken up:",
            };
            format!("{how} {with}, at {score:.2}.")
        }
        Act::Settled { score, is_complete: true } => format!("No single addition, drop or swap gets below {score:.2}."),
        Act::Settled { score, .. } => {
            format!("Trying single changes has used up its share of the work, at {score:.2}.")
        }
        Act::Ring { radius, candidates, outlook } => ring_sentence(radius, candidates, outlook),
        Act::Branched { candidates, nodes, is_complete } => format!(
            "Branch and bound takes each of the {} in or leaves it out, and {} after {}.",
            counted(candidates, "candidate"),
            if is_complete { "has ruled out every other set" } else { "runs out of budget" },
            counted(nodes, "step")
        ),
        Act::BestAnswer { score, lower_bound, optimal } => {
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

fn ring_sentence(radius: u32, candidates: usize, outlook: Outlook) -> String {
    let ring =
        format!("the {} within {} of the query", counted(candidates, "candidate"), counted(radius as usize, "hop"));
    match outlook {
        Outlook::Closed(_) if candidates == 0 => {
            "Nobody else meets the query, so no larger set can be better.".to_owned()
        }
        Outlook::Closed(0 | 1) => {
            format!("For two or more connectors, lower bounds rule out {ring}, and everyone further out.")
        }
        Outlook::Closed(left) if left == candidates => format!("Lower bounds rule out everyone but {ring}."),
        Outlook::Closed(left) => {
            format!("Lower bounds rule out all but {} of {ring}, and everyone further out.", grouped(left))
        }
        Outlook::Wider => {
            format!("Lower bounds on {ring} cannot yet rule out those further out, so the ring is widened.")
        }
        Outlook::Everyone(left) => format!(
            "Lower bounds on {ring} cannot rule out those further out, which leaves {}.",
            counted(left, "candidate")
        ),
        Outlook::OutOfBudget => format!("Lower bounds are worked out for {ring}, and there is no budget to go on."),
    }
}

fn against_paper(trace: &Trace, best: f64) -> String {
    let paper =
        trace.steps.iter().find_map(|step| if let Act::PaperAnswer { score } = step.act { Some(score) } else { None });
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
