//! The sentences that say why a vertex is in the community, or is not.

use super::circle_captions::rank_sentence;
use super::numbers::places_to_show;
use crate::text::{counted, in_sentence};
use crate::tracking::MemberRole;
use crate::worker::{VertexExplanation, WindowDetail};

pub(crate) fn why_sentence(detail: &WindowDetail, why: &VertexExplanation) -> String {
    let (name, places) = (in_sentence(&why.name, 40), places_to_show(why.with - why.without));
    let (with, without) = (format!("{:.places$}", why.with), format!("{:.places$}", why.without));
    let score = detail.result.question.score_name();
    let is_connectors = detail.result.question.is_connectors();
    let role = detail.result.members.iter().find(|member| member.name == why.name).map(|member| member.role);
    let status = if detail.asked.contains(&why.name) { "was dropped from the query" } else { "is not a member" };
    match role {
        Some(_) if detail.result.members.len() == 1 => {
            format!("{name} is the whole query, so there is no pair to score.")
        }
        Some(MemberRole::Outlier) => {
            format!("{name} meets no other member. Without it, the {score} would be {without} instead of {with}.")
        }
        Some(_) => format!("Without {name}, the {score} would be {without} instead of {with}."),
        None if with == without => {
            format!("{name} {status}. With it, the {score} would stay at {with}, and the smaller set wins.")
        }
        None if is_connectors => {
            format!("{name} {status}. As one more connector, it would bring the {score} from {without} to {with}.")
        }
        None => format!("{name} {status}. With it, the {score} would be {with} instead of {without}."),
    }
}

/// What the picked vertex is to the answer. Until its explanation has arrived, this is only its name.
pub(crate) fn picked_sentence(detail: &WindowDetail, name: &str) -> String {
    match detail.why.as_ref().filter(|why| why.name == name) {
        Some(why) => why_sentence(detail, why),
        None if detail.result.question.is_circle() => rank_sentence(&detail.result, name),
        None => in_sentence(name, 40),
    }
}

/// Splits the vertex's effect on the score into what it saves the others and what its own pairs add.
pub(crate) fn why_sum(why: &VertexExplanation) -> String {
    let (saved, own) = (why.without + why.own_pairs - why.with, why.own_pairs);
    match why.shortened_count {
        // A connector's own pairs are no part of the separation.
        0 if own == 0.0 => "It shortens no path between the others.".to_owned(),
        paths if own == 0.0 => format!("It shortens {} between the others.", counted(paths, "path")),
        0 => format!("It shortens no path between the others, and its own pairs add {own:.2}."),
        paths => format!(
            "It shortens {} between the others, which saves {saved:.2}. Its own pairs add {own:.2}.",
            counted(paths, "path")
        ),
    }
}
