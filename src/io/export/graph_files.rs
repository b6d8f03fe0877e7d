//! Writes the community as a GEXF or GraphML file.

use std::collections::{BTreeMap, BTreeSet};

use super::xml_escaping::xml_escaped;
use crate::error::Result;
use crate::network::{Network, VertexId};
use crate::tracking::{MemberRole, WindowResult};

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

type SnapshotsByPair = BTreeMap<[VertexId; 2], BTreeSet<usize>>;
/// Runs of consecutive snapshots: each run's first and last snapshot, and the value that holds throughout it.
type SnapshotRuns<T> = Vec<([usize; 2], T)>;

fn add_contacts(network: &Network, result: &WindowResult, contacts: &mut SnapshotsByPair) -> Result<()> {
    for contact in network.window(result.first..=result.last)?.induced(&result.vertices(network)?).contacts() {
        contacts.entry([contact.from, contact.to]).or_default().insert(contact.snapshot);
    }
    Ok(())
}

fn edge_type(network: &Network) -> &'static str {
    if network.snapshots[0].is_directed() { "directed" } else { "undirected" }
}

fn ends(network: &Network, pair: [VertexId; 2]) -> String {
    let [source, target] = pair.map(|vertex| xml_escaped(network.name(vertex)));
    format!(r#"source="{source}" target="{target}""#)
}

/// Lengthens the last run if the new one touches it and has the same value, and otherwise starts a new run.
fn extend_runs<T: PartialEq>(runs: &mut SnapshotRuns<T>, [first, last]: [usize; 2], value: T) {
    match runs.last_mut() {
        Some(([_, end], known)) if *end + 1 >= first && *known == value => *end = last,
        _ => runs.push(([first, last], value)),
    }
}

/// A vertex is present throughout each window that it is a member of. Its role in a window is dated to the window's
/// last snapshot.
pub(crate) fn gexf(network: &Network, results: &[WindowResult]) -> Result<String> {
    let mut contacts = SnapshotsByPair::new();
    let mut lives: BTreeMap<VertexId, (SnapshotRuns<()>, SnapshotRuns<MemberRole>)> = BTreeMap::new();
    for result in results {
        add_contacts(network, result, &mut contacts)?;
        for (vertex, member) in result.vertices(network)?.into_iter().zip(&result.members) {
            let (presence, roles) = lives.entry(vertex).or_default();
            extend_runs(presence, [result.first, result.last], ());
            extend_runs(roles, [result.last; 2], member.role);
        }
    }
    // Even dates are written as numbers (Unix seconds), because NetworkX cannot read GEXF's dateTime.
    let during = |run: [usize; 2]| {
        let [start, end] =
            run.map(|snapshot| network.axis.start(snapshot).map(|time| time.to_string()).unwrap_or_default());
        format!(r#"start="{start}" end="{end}""#)
    };
    let spells = |runs: &mut dyn Iterator<Item = [usize; 2]>| {
        runs.map(|run| format!("<spell {}/>", during(run))).collect::<String>()
    };
    let nodes = lives.iter().map(|(&vertex, (presence, roles))| {
        let group =
            network.group(vertex).map(|group| format!(r#"<attvalue for="group" value="{}"/>"#, xml_escaped(group)));
        let roles = roles
            .iter()
            .map(|&(run, role)| format!(r#"<attvalue for="role" value="{}" {}/>"#, role.name(), during(run)));
        format!(
            "<node id=\"{}\" label=\"{}\"><attvalues>{}</attvalues><spells>{}</spells></node>\n",
            xml_escaped(network.name(vertex)),
            xml_escaped(network.title(vertex)),
            group.into_iter().chain(roles).collect::<String>(),
            spells(&mut presence.iter().map(|&(run, ())| run))
        )
    });
    let edges = contacts.iter().enumerate().map(|(id, (&pair, snapshots))| {
        let spells = spells(&mut snapshots.iter().map(|&snapshot| [snapshot; 2]));
        format!("<edge id=\"{id}\" {}><spells>{spells}</spells></edge>\n", ends(network, pair))
    });
    Ok(format!(
        r#"{DECLARATION}
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
<meta><creator>Throughline</creator></meta>
<graph mode="dynamic" defaultedgetype="{}" timeformat="double">
<attributes class="node" mode="static"><attribute id="group" title="group" type="string"/></attributes>
<attributes class="node" mode="dynamic"><attribute id="role" title="role" type="string"/></attributes>
<nodes>
{}</nodes>
<edges>
{}</edges>
</graph>
</gexf>
"#,
        edge_type(network),
        nodes.collect::<String>(),
        edges.collect::<String>()
    ))
}

/// GraphML has no time, so this is one window, with each edge's times as an attribute.
pub(crate) fn graphml(network: &Network, result: &WindowResult) -> Result<String> {
    let mut contacts = SnapshotsByPair::new();
    add_contacts(network, result, &mut contacts)?;
    let data = |key: &str, value: &str| format!(r#"<data key="{key}">{}</data>"#, xml_escaped(value));
    let nodes = result.vertices(network)?.into_iter().zip(&result.members).map(|(vertex, member)| {
        let group = member.group.as_ref().map(|group| data("group", group)).unwrap_or_default();
        let (id, label, role) =
            (xml_escaped(network.name(vertex)), data("label", &member.name), data("role", member.role.name()));
        let score = member.score.map(|score| data("score", &score.to_string())).unwrap_or_default();
        format!("<node id=\"{id}\">{label}{role}{group}{score}</node>\n")
    });
    let edges = contacts.iter().map(|(&pair, snapshots)| {
        let times: Vec<_> = snapshots.iter().filter_map(|&snapshot| network.axis.exact_start(snapshot)).collect();
        let (count, times) = (data("contacts", &snapshots.len().to_string()), data("times", &times.join(" ")));
        format!("<edge {}>{count}{times}</edge>\n", ends(network, pair))
    });
    let keys = [
        ("graph", "window", "string"),
        ("graph", "inefficiency", "double"),
        ("graph", "separation", "double"),
        ("node", "score", "double"),
        ("node", "label", "string"),
        ("node", "role", "string"),
        ("node", "group", "string"),
        ("edge", "contacts", "int"),
        ("edge", "times", "string"),
    ];
    let keys = keys.map(|(owner, name, kind)| {
        format!("<key id=\"{name}\" for=\"{owner}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n")
    });
    Ok(format!(
        "{DECLARATION}\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n{}<graph edgedefault=\"{}\">\n{}{}{}\n{}</graph>\n</graphml>\n",
        keys.concat(),
        edge_type(network),
        data("window", &network.axis.range_label(result.first, result.last)),
        data("inefficiency", &result.inefficiency.to_string()),
        result.separation.map(|separation| data("separation", &separation.to_string())).unwrap_or_default(),
        nodes.chain(edges).collect::<String>()
    ))
}
