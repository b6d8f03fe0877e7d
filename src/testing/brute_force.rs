//! Brute-force implementations that follow the definitions to the letter. Nothing here calls the code that it checks.

use crate::network::{Contact, VertexId};
use crate::paths::{Alpha, PathCriterion, PathModel, PathRules};

/// A path's cost in thousandths, its hops and its wait.
pub(crate) fn price(alpha: Alpha, path: &[Contact]) -> (u64, u32, u32) {
    let (hops, wait) = (path.len() as u64, (path[path.len() - 1].snapshot - path[0].snapshot) as u64);
    let alpha = u64::from(alpha.thousandths());
    (alpha * hops + (1000 - alpha) * wait, hops as u32, wait as u32)
}

/// Every temporal path between two different vertices that visits none twice. Under a limit on waiting it may, but not
/// its source, and not twice in one snapshot.
fn paths(hops: &[Contact], rules: PathRules, from: VertexId, to: VertexId) -> Vec<Vec<Contact>> {
    let mut hops = hops.to_vec();
    hops.sort_by_key(|hop| (hop.from, hop.to, hop.snapshot));
    hops.dedup();
    let mut unfinished: Vec<Vec<Contact>> = hops.iter().filter(|hop| hop.from == from).map(|&hop| vec![hop]).collect();
    let mut found = Vec::new();
    while let Some(path) = unfinished.pop() {
        let last = path[path.len() - 1];
        if last.to == to {
            found.push(path);
            continue;
        }
        let follows = |hop: &&Contact| {
            let is_repeat =
                |step: &Contact| step.to == hop.to && (rules.max_wait.is_none() || step.snapshot == hop.snapshot);
            may_follow(rules, last, **hop) && hop.to != from && !path.iter().any(is_repeat)
        };
        unfinished.extend(hops.iter().filter(follows).map(|&hop| [&path[..], &[hop]].concat()));
    }
    found
}

pub(crate) fn may_follow(rules: PathRules, before: Contact, next: Contact) -> bool {
    let (earliest, limit) = (before.snapshot + usize::from(rules.one_hop), rules.max_wait.unwrap_or(1000) as usize);
    next.from == before.to && (earliest..=before.snapshot + limit).contains(&next.snapshot)
}

pub(crate) fn best_path(hops: &[Contact], model: PathModel, from: VertexId, to: VertexId) -> Option<Vec<Contact>> {
    paths(hops, model.rules(), from, to).into_iter().min_by_key(|path| (price(model.alpha(), path), tie_order(path)))
}

pub(crate) fn classic_path(
    hops: &[Contact],
    rules: PathRules,
    kind: PathCriterion,
    from: VertexId,
    to: VertexId,
) -> Option<Vec<Contact>> {
    paths(hops, rules, from, to).into_iter().min_by_key(|path| {
        let (leaves, arrives) = (path[0].snapshot as i64, path[path.len() - 1].snapshot as i64);
        let aim = match kind {
            PathCriterion::EarliestArrival => arrives,
            PathCriterion::LatestDeparture => -leaves,
            PathCriterion::Fastest => arrives - leaves,
            PathCriterion::Shortest => path.len() as i64,
        };
        (aim, path.len(), arrives - leaves, tie_order(path))
    })
}

fn tie_order(path: &[Contact]) -> (Vec<VertexId>, Vec<usize>) {
    path.iter().map(|step| (step.to, step.snapshot)).unzip()
}

/// The cheapest paths over every α that is a fraction with a denominator up to `denominators`. Each comes with the
/// least α at which it wins.
pub(crate) fn winning_routes(
    hops: &[Contact],
    rules: PathRules,
    from: VertexId,
    to: VertexId,
    denominators: usize,
) -> Vec<(f64, Vec<Contact>)> {
    let paths = paths(hops, rules, from, to);
    let mut fractions: Vec<_> =
        (1..=denominators).flat_map(|whole| (0..=whole).map(move |part| (part, whole))).collect();
    fractions.sort_by(|a, b| (a.0 * b.1).cmp(&(b.0 * a.1)));
    let winner = |(part, whole): (usize, usize)| {
        let wait = |path: &[Contact]| path[path.len() - 1].snapshot - path[0].snapshot;
        let price = |path: &[Contact]| (part * path.len() + (whole - part) * wait(path), path.len(), wait(path));
        let best = paths.iter().min_by(|a, b| price(a).cmp(&price(b)).then_with(|| tie_order(a).cmp(&tie_order(b))))?;
        Some((part as f64 / whole as f64, best.clone()))
    };
    let mut winners: Vec<_> = fractions.into_iter().filter_map(winner).collect();
    winners.dedup_by(|a, b| a.1 == b.1);
    winners
}

pub(crate) fn among(hops: &[Contact], members: &[VertexId]) -> Vec<Contact> {
    hops.iter().copied().filter(|hop| members.contains(&hop.from) && members.contains(&hop.to)).collect()
}

pub(crate) fn inefficiency(hops: &[Contact], model: PathModel, members: &[VertexId]) -> f64 {
    separation(&among(hops, members), model, members)
}

/// The least cost of a tree from `root` to all `terminals` in the fully built time-expanded graph,
/// by Dreyfus and Wagner's dynamic programme. `None` if one is out of reach.
pub(crate) fn steiner_optimum(hops: &[Contact], alpha: Alpha, root: VertexId, terminals: &[VertexId]) -> Option<u64> {
    const FAR: u64 = u64::MAX / 4;
    let times = hops.iter().map(|hop| hop.snapshot + 1).max().unwrap_or(1);
    let ends = hops.iter().flat_map(|hop| [hop.from, hop.to]).chain(terminals.iter().copied());
    let vertices = ends.fold(root, Ord::max).index() + 1;
    let node = |vertex: VertexId, time: usize| vertex.index() * times + time;
    let source = vertices * times;

    let hop_cost = u64::from(alpha.thousandths());
    let mut arcs: Vec<_> =
        hops.iter().map(|hop| (node(hop.from, hop.snapshot), node(hop.to, hop.snapshot), hop_cost)).collect();
    arcs.extend((0..source).filter(|copy| (copy + 1) % times != 0).map(|copy| (copy, copy + 1, 1000 - hop_cost)));
    arcs.extend((0..times).map(|time| (source, node(root, time), 0)));

    let mut least = vec![vec![0; source + 1]];
    for subset in 1_usize..1 << terminals.len() {
        let splits = || (1..subset).filter(move |part| part & subset == *part);
        let mut costs: Vec<_> = (0..=source)
            .map(|at| splits().map(|part| least[part][at] + least[subset ^ part][at]).fold(FAR, u64::min))
            .collect();
        if subset.is_power_of_two() {
            (0..times).for_each(|time| costs[node(terminals[subset.trailing_zeros() as usize], time)] = 0);
        }
        while let Some(&(tail, head, cost)) = arcs.iter().find(|&&(tail, head, cost)| cost + costs[head] < costs[tail])
        {
            costs[tail] = cost + costs[head];
        }
        least.push(costs);
    }
    Some(least[least.len() - 1][source]).filter(|&cost| cost < FAR)
}

/// The separation of `query`, by paths along `hops`.
pub(crate) fn separation(hops: &[Contact], model: PathModel, query: &[VertexId]) -> f64 {
    let alpha = model.alpha();
    let efficiency = |from, to| match best_path(hops, model, from, to).map(|path| price(alpha, &path)) {
        None => 0.0,
        Some((0, hops, _)) => 1.0 / f64::from(hops),
        Some((cost, ..)) => f64::from(alpha.thousandths()) / cost as f64,
    };
    let pairs = query.iter().flat_map(|&u| query.iter().filter(move |&&v| u < v).map(move |&v| (u, v)));
    pairs.map(|(u, v)| 1.0 - (efficiency(u, v) + efficiency(v, u)) / 2.0).sum()
}
