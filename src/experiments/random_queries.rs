//! Drawing random queries. A link must draw the same ones for ever, so the order of the draws cannot change.

use std::collections::BTreeMap;

use oorandom::Rand32;

use super::study_design::{GroupMix, QuerySampling};
use crate::error::{Error, Result};
use crate::network::{Network, VertexId};
use crate::text::counted;

/// Draws `runs` queries, each with the vertices of its main group first. Raising `runs` adds queries, and leaves the
/// earlier ones as they were.
pub(super) fn random_queries(
    network: &Network,
    draw: QuerySampling,
    seed: u32,
    runs: usize,
) -> Result<Vec<Vec<VertexId>>> {
    let (mut pools, GroupMix { main, others, groups }) = (pools(network, draw)?, draw.mix());
    let most_from_another = others.div_ceil(groups.max(1));
    let with_at_least = |size: usize| (0..pools.len()).filter(|&pool| pools[pool].len() >= size).collect::<Vec<_>>();
    let (mut mains, suppliers) = (with_at_least(main), with_at_least(most_from_another));
    mains.retain(|pool| suppliers.len() - usize::from(suppliers.binary_search(pool).is_ok()) >= groups);
    if mains.is_empty() {
        return Err(too_few(draw, &pools));
    }
    let mut random = Rand32::new_inc(seed.into(), (main as u64) << 32 | (others as u64) << 16 | groups as u64);
    let query = |_| {
        let chosen = mains[random.rand_range(0..mains.len() as u32) as usize];
        let mut query = sample(&mut pools[chosen], main, &mut random).to_vec();
        let mut rest: Vec<_> = suppliers.iter().copied().filter(|&pool| pool != chosen).collect();
        for (index, &pool) in sample(&mut rest, groups, &mut random).iter().enumerate() {
            query.extend(sample(&mut pools[pool], (others + index) / groups, &mut random));
        }
        query
    };
    Ok((0..runs).map(query).collect())
}

/// The sets of vertices to draw from: the groups in the order of their names, or one set of all vertices.
fn pools(network: &Network, draw: QuerySampling) -> Result<Vec<Vec<VertexId>>> {
    if let QuerySampling::Uniform(_) = draw {
        return Ok(vec![network.vertices().collect()]);
    }
    let mut groups: BTreeMap<&str, Vec<VertexId>> = BTreeMap::new();
    for vertex in network.vertices() {
        network.group(vertex).into_iter().for_each(|group| groups.entry(group).or_default().push(vertex));
    }
    if groups.is_empty() {
        return Err(Error::usage(
            "these queries are drawn from groups, such as classes, and this data has none. Open it together with a list of vertices \
             that has the columns id and group, or name the columns that hold the groups of its sources and targets",
        ));
    }
    Ok(groups.into_values().collect())
}

/// Picks `count` items at random, by the first steps of a Fisher–Yates shuffle.
fn sample<'a, T>(items: &'a mut [T], count: usize, random: &mut Rand32) -> &'a [T] {
    for index in 0..count {
        items.swap(index, random.rand_range(index as u32..items.len() as u32) as usize);
    }
    &items[..count]
}

fn too_few(draw: QuerySampling, pools: &[Vec<VertexId>]) -> Error {
    let largest = counted(pools.iter().map(Vec::len).max().unwrap_or(0), "vertex");
    let supply = match draw {
        QuerySampling::Uniform(_) => largest,
        QuerySampling::Groups(_) => format!("{}, of at most {largest}", counted(pools.len(), "group")),
    };
    Error::usage(format!(
        "a query of {} {} cannot be drawn: the data has {supply}. Choose a smaller size or another mix",
        draw.size(),
        draw.description()
    ))
}
