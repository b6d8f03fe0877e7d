//! Turning the names of groups into query vertices.

use std::collections::BTreeSet;

use serde::Deserialize;

use crate::error::{Error, Result};
use crate::network::Network;
use crate::text::{quoted, with_commas};

const MOST_GROUPS_NAMED: usize = 12;

/// The value of the key `query_group`, which is one name or a list of them.
#[derive(Deserialize)]
#[serde(untagged, expecting = "query_group must be the name of a group, or a list of names")]
pub(crate) enum GroupNames {
    One(String),
    Several(Vec<String>),
}

impl GroupNames {
    pub(crate) fn list(names: Option<Self>) -> Vec<String> {
        match names {
            Some(Self::One(name)) => vec![name],
            Some(Self::Several(names)) => names,
            None => Vec::new(),
        }
    }
}

/// Returns the `query`, followed by the vertices of the `groups`. A stream has no `network` to look them up in.
pub(crate) fn with_groups(mut query: Vec<String>, groups: &[String], network: Option<&Network>) -> Result<Vec<String>> {
    for group in groups {
        let network = network.ok_or_else(|| {
            Error::usage(
                "a group's vertices are not known before a stream has been read. Name each vertex of the query instead",
            )
        })?;
        let before = query.len();
        let members = network.vertices().filter(|&vertex| network.group(vertex) == Some(group));
        query.extend(members.map(|vertex| network.name(vertex).to_owned()));
        if query.len() == before {
            return Err(unknown_group_error(group, network));
        }
    }
    Ok(query)
}

fn unknown_group_error(name: &str, network: &Network) -> Error {
    let groups: BTreeSet<_> = network.vertices().filter_map(|vertex| network.group(vertex)).collect();
    if groups.is_empty() {
        return Error::usage(format!(
            "there is no group {}, because the data has no groups. Name their columns with --groups, or a list of vertices with --vertices",
            quoted(name)
        ));
    }
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups
        .sort_by_cached_key(|group| strsim::osa_distance(&quoted(name).to_lowercase(), &quoted(group).to_lowercase()));
    let more =
        groups.len().checked_sub(MOST_GROUPS_NAMED + 1).map(|more| format!("and {} more", with_commas(more + 1)));
    let named: Vec<_> = groups.into_iter().take(MOST_GROUPS_NAMED).map(quoted).chain(more).collect();
    Error::usage(format!("there is no group {}. The groups are {}", quoted(name), named.join(", ")))
}
