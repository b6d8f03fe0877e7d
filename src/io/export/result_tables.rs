//! Whole result tables as CSV or JSON, with the same fields as the command line prints. Vertices are given by id.

use std::collections::BTreeSet;
use std::io::Result;

use serde_json::{Value, json};

use super::result_rows::ResultRowBuilder;
use super::table_writer::{TableFormat, merged_row, write_table};
use crate::network::{Network, VertexId, Window};
use crate::paths::{Path, PathCriterion, PathModel};
use crate::tracking::{MemberRole, WindowResult};

const WINDOW: &str = "first last first_time last_time vertex label group";
const DISTANCE: &str = "from to distance hops wait";

fn vertex_in_window(network: &Network, result: &WindowResult, title: &str) -> [Value; 3] {
    let vertex = network.lookup(title).map(|vertex| ResultRowBuilder::for_programs(network).vertex(vertex));
    let times = ResultRowBuilder::for_programs(network).times(result.first, result.last);
    [json!({ "first": result.first, "last": result.last }), times, vertex.unwrap_or_default()]
}

pub(crate) fn members(network: &Network, results: &[WindowResult], format: TableFormat) -> Result<Vec<u8>> {
    let rows = results.iter().flat_map(|result| {
        result.members.iter().map(move |member| {
            let own = json!({
                "role": member.role.name(),
                "inefficiency": result.inefficiency,
                "optimal": result.optimal,
                "separation": result.separation,
                "score": member.score,
            });
            merged_row(vertex_in_window(network, result, &member.name).into_iter().chain([own]))
        })
    });
    write_table(format, &format!("{WINDOW} role inefficiency optimal separation score"), rows)
}

/// As on the web page, a vertex's adoption or drop is listed under the first window that shows its effect.
pub(crate) fn changes(network: &Network, results: &[WindowResult], format: TableFormat) -> Result<Vec<u8>> {
    let (mut rows, mut seen) = (Vec::new(), BTreeSet::new());
    for (index, result) in results.iter().enumerate() {
        let before = results[..index].last();
        let adopted = before.iter().flat_map(|before| &before.joined).map(|name| (name.as_str(), "adopted"));
        let dropped = before.iter().flat_map(|before| &before.left).map(|name| (name.as_str(), "dropped"));
        let new = result
            .named(MemberRole::Connector)
            .into_iter()
            .filter(|name| !seen.contains(name))
            .map(|name| (name, "first connects"));
        let [came, went] = before.map(|before| result.came_and_went(before)).unwrap_or_default();
        let turnover = came.into_iter().map(|name| (name, "came")).chain(went.into_iter().map(|name| (name, "went")));
        for (name, change) in adopted.chain(dropped).chain(new).chain(turnover) {
            rows.push(merged_row(
                vertex_in_window(network, result, name).into_iter().chain([json!({ "change": change })]),
            ));
        }
        seen.extend(result.members.iter().map(|member| member.name.as_str()));
    }
    write_table(format, &format!("{WINDOW} change"), rows.into_iter())
}

pub(crate) fn distances(
    network: &Network,
    window: &Window,
    model: PathModel,
    [sources, targets]: [&[VertexId]; 2],
    format: TableFormat,
) -> Result<Vec<u8>> {
    let rows = sources.iter().flat_map(|&from| {
        let distances = model.distances_from(window, from);
        let others = targets.iter().filter(move |&&to| to != from);
        others
            .map(move |&to| merged_row([ResultRowBuilder::for_programs(network).distance(from, to, distances.to(to))]))
    });
    write_table(format, DISTANCE, rows)
}

fn path_fields(network: &Network, [from, to]: [VertexId; 2], path: Option<&Path>) -> [Value; 2] {
    let rows = ResultRowBuilder::for_programs(network);
    [rows.distance(from, to, path.map(|path| path.distance)), rows.steps(path)]
}

pub(crate) fn paths(
    network: &Network,
    window: &Window,
    model: PathModel,
    members: &[VertexId],
    format: TableFormat,
) -> Result<Vec<u8>> {
    let pairs =
        members.iter().flat_map(|&from| members.iter().map(move |&to| [from, to])).filter(|[from, to]| from != to);
    let rows = pairs.map(|[from, to]| {
        merged_row(path_fields(network, [from, to], model.shortest_fastest_path(window, from, to).as_ref()))
    });
    write_table(format, &format!("{DISTANCE} steps"), rows)
}

pub(crate) fn routes(
    network: &Network,
    window: &Window,
    model: PathModel,
    [from, to]: [VertexId; 2],
    format: TableFormat,
) -> Result<Vec<u8>> {
    let row =
        |kind: &str, fields: &[Value]| merged_row([json!({ "kind": kind })].into_iter().chain(fields.iter().cloned()));
    let winners = model.winning_paths(window, from, to);
    let winners = winners
        .iter()
        .map(|winner| row("winner", &ResultRowBuilder::for_programs(network).route(from, to, Some(winner))));
    let kinds = PathCriterion::ALL.into_iter().zip(["earliest-arrival", "latest-departure", "fastest", "shortest"]);
    let classics = kinds.map(|(kind, name)| {
        row(name, &path_fields(network, [from, to], model.classic_path(window, kind, from, to).as_ref()))
    });
    let back = row("back", &path_fields(network, [to, from], model.shortest_fastest_path(window, to, from).as_ref()));
    write_table(format, &format!("kind {DISTANCE} alpha_from alpha_to steps"), winners.chain(classics).chain([back]))
}
