//! The sentences that describe one window's community: its headline, score, proof status and paths.

use super::audience::CaptionAudience;
use super::circle_captions::circle_headline;
use super::numbers::{number_in_words, places_to_show};
use crate::community::Question;
use crate::paths::PathModel;
use crate::text::{capitalised, counted, in_sentence, listed};
use crate::tracking::{MemberRole, WindowResult};
use crate::worker::{MemberPairPath, SolverComparison, WindowDetail};

const MOST_NAMED: usize = 3;

/// The answer in a sentence or two, to follow the window's name and a colon.
pub(crate) fn headline(detail: &WindowDetail) -> String {
    headline_for(detail, CaptionAudience::User)
}

pub(crate) fn headline_for(detail: &WindowDetail, audience: CaptionAudience) -> String {
    let result = &detail.result;
    if result.question.is_circle() {
        return circle_headline(result, audience);
    }
    let (connectors, outliers) = (result.named(MemberRole::Connector), result.named(MemberRole::Outlier));
    let asked = result.members.len() - connectors.len();
    let query = audience.query_of(asked, result.is_adapted);
    if asked == 1 {
        return format!("{} is the whole query. Add a second vertex to find who connects them.", listed(&outliers));
    }
    if detail.all_contacts == 0 {
        return "nobody at all is in contact.".to_owned();
    }
    if result.edges == 0 {
        let verdict = if result.optimal { "would help" } else { "was found to help" };
        return match (result.question, detail.outside_paths.missing_paths) {
            (Question::Connectors(1), 1..) => format!("{query} do not meet, and no single connector {verdict}."),
            (Question::Connectors(limit), 1..) => {
                format!("{query} do not meet, and no set of {} connectors {verdict}.", number_in_words(limit))
            }
            (_, 1..) => format!("{query} do not meet, and are linked only from outside their tightest community."),
            _ => format!("{query} do not meet, and no connector {verdict}."),
        };
    }

    let linked = if outliers.is_empty() {
        query.clone()
    } else {
        format!("{} of {query}", number_in_words(asked - outliers.len()))
    };
    let core = match (separate_groups(detail).len(), connectors.len()) {
        (1, 0) => format!("{linked} are linked without a connector."),
        (1, 1) => format!("{} connects {linked}.", listed(&connectors)),
        (1, _) => format!("{} connect {linked}.", listed(&connectors)),
        (groups, 0) => format!("{linked} form {} separate groups.", number_in_words(groups)),
        (groups, _) => {
            format!("{linked} form {} separate groups, helped by {}.", number_in_words(groups), listed(&connectors))
        }
    };
    match outliers.len() {
        0 => core,
        1 => format!("{core} {} stands apart.", listed(&outliers)),
        _ => format!("{core} {} stand apart.", listed(&outliers)),
    }
}

/// The connected components of the members, ignoring time and direction. Outliers are in none.
fn separate_groups(detail: &WindowDetail) -> Vec<Vec<&str>> {
    let mut group: Vec<_> = (0..detail.result.members.len()).collect();
    for link in &detail.links {
        let (merged, kept) = (group[link.from].max(group[link.to]), group[link.from].min(group[link.to]));
        if merged != kept {
            group.iter_mut().filter(|group| **group == merged).for_each(|group| *group = kept);
        }
    }
    let mut groups = vec![Vec::new(); group.len()];
    group.iter().enumerate().for_each(|(member, &first)| groups[first].push(detail.name(member)));
    groups.retain(|group| group.len() > 1);
    groups
}

/// Lists the groups if the community splits. Otherwise it names any pair that no time-respecting path joins.
pub(crate) fn groups_sentence(detail: &WindowDetail) -> Option<String> {
    let groups = separate_groups(detail);
    if groups.len() < 2 {
        return pathless_sentence(detail);
    }
    let more =
        (groups.len() > MOST_NAMED + 1).then(|| format!("and {} more", number_in_words(groups.len() - MOST_NAMED - 1)));
    let named: Vec<_> = groups.iter().take(MOST_NAMED + 1).map(|group| listed(group)).chain(more).collect();
    Some(format!("The groups: {}.", named.join("; ")))
}

fn pathless_sentence(detail: &WindowDetail) -> Option<String> {
    let member = |place: usize| &detail.result.members[detail.in_matrix[place]];
    let pairs = (0..detail.distances.len()).flat_map(|to| (0..to).map(move |from| [from, to]));
    let mut pathless = pairs.filter(|&[from, to]| {
        detail.distances[from][to].or(detail.distances[to][from]).is_none()
            && [from, to].iter().all(|&place| member(place).role != MemberRole::Outlier)
    });
    let first = listed(&pathless.next()?.map(|place| &member(place).name));
    let others = if pathless.next().is_some() { ", among others" } else { "" };
    Some(format!("No path leads either way between {first}{others}."))
}

/// Describes the pair whose distances in the two directions differ most.
pub(crate) fn asymmetry_sentence(detail: &WindowDetail) -> Option<String> {
    let pairs = (0..detail.distances.len()).flat_map(|from| (0..detail.distances.len()).map(move |to| (from, to)));
    let both_ways =
        pairs.filter_map(|(from, to)| Some((from, to, detail.distances[from][to]?, detail.distances[to][from])));
    let lead = |&(.., there, back): &(_, _, f64, Option<f64>)| back.map_or(1e9 - there, |back| back - there);
    let (from, to, there, back) =
        both_ways.filter(|pair| lead(pair) > 0.0).min_by(|a, b| lead(b).total_cmp(&lead(a)))?;
    let [from, to] = [from, to].map(|place| in_sentence(detail.name(detail.in_matrix[place]), 24));
    let back = back.map_or("there is no way back".to_owned(), |back| format!("the way back costs {back}"));
    Some(format!("The two ways differ: {from} to {to} costs {there}, but {back}."))
}

pub(crate) fn score_sentence(detail: &WindowDetail) -> String {
    let (score, name) = (detail.result.score(), capitalised(detail.result.question.score_name().to_owned()));
    let floor = detail.outside_paths.floor;
    let scale = match detail.result.question {
        Question::Connectors(_) if score - floor < 1e-9 => "No further connector would lower it.".to_owned(),
        Question::Connectors(_) => {
            format!("No number of connectors gets it below {floor:.places$}.", places = places_to_show(score - floor))
        }
        _ => "Lower is more cohesive.".to_owned(),
    };
    if detail.result.named(MemberRole::Connector).is_empty() {
        return format!("{name} {score:.2}, which is that of the query alone. {scale}");
    }
    let places = places_to_show(detail.query_alone - score);
    format!("{name} {score:.places$}, down from {:.places$} for the query alone. {scale}", detail.query_alone)
}

pub(crate) fn proof_badge(result: &WindowResult) -> String {
    match result.lower_bound {
        _ if result.optimal => "✓ proved optimal".to_owned(),
        Some(bound) if result.score() - bound < 1e-9 => "best found, and no set scores lower".to_owned(),
        // Rounded up, so that it never claims more than was proved.
        Some(bound) => {
            format!("best found, within {:.2} of the optimum", ((result.score() - bound) * 100.0).ceil() / 100.0)
        }
        None => "heuristic, not proved".to_owned(),
    }
}

/// Says that `best` beats `paper`, whichever of them is shown. Returns `None` if it does not.
pub(crate) fn comparison_sentence(
    SolverComparison { comparison_request, answer }: &SolverComparison,
) -> Option<String> {
    let (score, connectors) = answer.as_ref()?;
    let is_other_best = comparison_request.other_solver.budget().is_some();
    let lead = (score - comparison_request.result.inefficiency) * if is_other_best { -1.0 } else { 1.0 };
    let with = if connectors.is_empty() { "no connector".to_owned() } else { listed(connectors) };
    let opening = if is_other_best {
        "The best solver beats this: it gets"
    } else {
        "This beats the paper's heuristic, which gets"
    };
    (lead > 1e-9).then(|| format!("{opening} {score:.places$} with {with}.", places = places_to_show(lead)))
}

/// The path's cost with its sum written out. `unit` is what one snapshot is called.
pub(crate) fn route_sentence(detail: &WindowDetail, route: &MemberPairPath, unit: &str) -> String {
    let [from, to] = [route.from, route.to].map(|member| in_sentence(detail.name(member), 40));
    if route.hops.is_empty() {
        let advice = if detail.outside_paths.missing_paths > 0 { "more connectors" } else { "a longer window" };
        return format!(
            "No path leads from {from} to {to}: no chain of contacts among the members joins them in time order. Try the other way, or {advice}."
        );
    }
    format!("From {from} to {to} costs {}: {}.", route.cost, cost_sum(detail.model, route.hops.len(), route.wait, unit))
}

/// `0.3 × 3 hops + 0.7 × 0 days of waiting`
pub(super) fn cost_sum(model: PathModel, hops: usize, wait: usize, unit: &str) -> String {
    let [hop_price, wait_price] = [model.price(1, 0), model.price(0, 1)].map(|price| price.cost());
    format!("{hop_price} × {} + {wait_price} × {} of waiting", counted(hops, "hop"), counted(wait, unit))
}
