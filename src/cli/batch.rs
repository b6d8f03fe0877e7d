//! The file of cases behind `solve --batch`.

use std::io::{BufRead, BufReader};
use std::ops::RangeInclusive;
use std::path::Path;

use serde::Deserialize;

use super::input::open;
use crate::error::{Error, Result};
use crate::{Alpha, Network, VertexId};

/// One question, checked against the network.
pub(super) struct Case {
    pub(super) query: Vec<VertexId>,
    pub(super) alpha: Alpha,
    pub(super) positions: RangeInclusive<usize>,
}

#[derive(Deserialize)]
struct Line {
    query: Vec<String>,
    alpha: Option<Alpha>,
    first: Option<usize>,
    last: Option<usize>,
}

/// Every case with its place in the file. All are checked first, so a slip on the last line wastes no solving.
pub(super) fn read_cases(path: &Path, network: &Network, defaults: &Case) -> Result<Vec<(String, Case)>> {
    let (name, file) = open(path)?;
    let mut cases = Vec::new();
    for (line, number) in BufReader::new(file).lines().zip(1..) {
        let place = format!("{name}: line {number}");
        let line = line.map_err(|error| Error::data(error.to_string()).at(&place))?;
        let line = line.trim_start_matches('\u{feff}').trim();
        if !line.is_empty() {
            let case =
                parse_case(line, network, defaults).map_err(|error| Error::data(error.to_string()).at(&place))?;
            cases.push((place, case));
        }
    }
    if cases.is_empty() {
        return Err(Error::data(format!("it has no cases. {EXAMPLE}")).at(name));
    }
    Ok(cases)
}

const EXAMPLE: &str = r#"Each line should be like {"query": ["a", "b"], "alpha": 0.5, "first": 0, "last": 3}"#;

fn parse_case(line: &str, network: &Network, defaults: &Case) -> Result<Case> {
    let line: Line = serde_json::from_str(line)
        .map_err(|error| Error::data(format!("{}. {EXAMPLE}", error.to_string().replace(" at line 1 ", " at "))))?;
    if line.query.is_empty() {
        return Err(Error::data(format!("the query is empty. {EXAMPLE}")));
    }
    let positions = line.first.unwrap_or(*defaults.positions.start())..=line.last.unwrap_or(*defaults.positions.end());
    network.check_positions(&positions)?;
    Ok(Case { query: network.resolve(&line.query)?, alpha: line.alpha.unwrap_or(defaults.alpha), positions })
}
