//! The flags that say whom to ask about, and which question to ask.

use clap::Args;

use super::value_checks::required;
use crate::cli::query_groups::with_groups;
use crate::community::MOST_CONNECTORS;
use crate::error::{Error, Result};
use crate::io::permalink::UserChoices;
use crate::network::Network;
use crate::tracking::{CircleSize, SettingsOverrides};

#[derive(Args)]
pub(crate) struct QueryFlags {
    /// A query vertex; repeat it for each
    #[arg(short, long, value_name = "VERTEX", allow_negative_numbers = true)]
    query: Vec<String>,
    /// Ask about every vertex of this group; may be repeated
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    query_group: Vec<String>,
    /// Who links them: the best K connectors, from 1 to 10, in place of the paper's community
    #[arg(long, value_name = "K", group = "question", allow_negative_numbers = true, value_parser = connector_count)]
    connectors: Option<usize>,
    /// Who is around them: the N closest others by personalised PageRank, or auto for the natural size
    #[arg(long, value_name = "N|auto", group = "question", allow_negative_numbers = true)]
    circle: Option<CircleSize>,
    /// The paper's community, which is the default unless a project file has another question
    #[arg(long, group = "question")]
    community: bool,
}

fn connector_count(text: &str) -> Result<usize> {
    let count = text.parse().ok().filter(|count| (1..=MOST_CONNECTORS).contains(count));
    count.ok_or_else(|| Error::usage(format!("the number of connectors must be from 1 to {MOST_CONNECTORS}")))
}

impl QueryFlags {
    /// Adds the question to the command's `other` overrides.
    pub(crate) fn overrides(&self, other: SettingsOverrides) -> SettingsOverrides {
        SettingsOverrides { community: Some(self.community), connectors: self.connectors, circle: self.circle, ..other }
    }

    /// The flags' query, or else the project file's. A stream has no `network` to look groups up in.
    pub(crate) fn vertices(&self, network: Option<&Network>, saved: Option<&UserChoices>) -> Result<Vec<String>> {
        let given = with_groups(self.query.clone(), &self.query_group, network)?;
        let mut queries = [given].into_iter().chain(saved.map(|saved| saved.query.vertices.clone()));
        required(queries.find(|query| !query.is_empty()), "--query VERTEX")
    }
}
