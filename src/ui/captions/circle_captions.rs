//! The sentences that describe one window's circle, and how it differs from the one before.

use super::audience::CaptionAudience;
use crate::text::{counted, in_sentence, listed, with_commas};
use crate::tracking::{MemberRole, WindowResult};

const MOST_NAMED: usize = 3;

pub(super) fn circle_headline(result: &WindowResult, audience: CaptionAudience) -> String {
    let (query, circle) = (result.named(MemberRole::Query), result.named(MemberRole::Circle));
    let subject = if query.len() > 2 { audience.query_of(query.len(), false) } else { listed(&query) };
    let scores: Vec<_> = result.members.iter().filter_map(|member| member.score).collect();
    let Some(least) = scores.iter().take(MOST_NAMED).next_back() else {
        let verb = if query.len() == 1 { "meets" } else { "meet" };
        return format!("{subject} {verb} nobody{}.", if result.edges > 0 { " else" } else { "" });
    };
    // Those who tie with the last to be named are counted too, so that none is put above an equal.
    let closest = &circle[..scores.partition_point(|score| score >= least)];
    format!("{} {} closest to {subject}.", listed(closest), if closest.len() == 1 { "is" } else { "are" })
}

/// `A came, and B went`, or `None` if the circle has the same members as `before`.
pub(crate) fn turnover(result: &WindowResult, before: &WindowResult) -> Option<String> {
    let changes = result.came_and_went(before).into_iter().zip(["came", "went"]);
    let parts: Vec<_> = changes
        .filter(|(names, _)| !names.is_empty())
        .map(|(names, verb)| format!("{} {verb}", listed(&names)))
        .collect();
    (!parts.is_empty()).then(|| parts.join(", and "))
}

/// Where a vertex stands in the circle.
pub(super) fn rank_sentence(result: &WindowResult, name: &str) -> String {
    let (circle, shown) = (result.named(MemberRole::Circle), in_sentence(name, 40));
    match result.members.iter().find(|member| member.name == name).map(|member| member.score) {
        None => format!("{shown} is not in the circle in this window."),
        Some(None) => format!("{shown} is in the query. The circle has {}.", counted(circle.len(), "other")),
        Some(Some(score)) => {
            let closer = result.members.iter().filter(|member| member.score > Some(score)).count();
            let [rank, all] = [closer + 1, circle.len()].map(with_commas);
            format!("{shown} is number {rank} of {all} in the circle, with {} of the walk.", walk_share(score))
        }
    }
}

/// A score as a percentage.
pub(crate) fn walk_share(score: f64) -> String {
    if score < 0.000_05 { "<0.01%".to_owned() } else { format!("{:.2}%", 100.0 * score) }
}
