//! The file of cases behind `solve --batch`.

use std::io::{BufRead, BufReader};
use std::ops::RangeInclusive;
use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::input::open;
use crate::error::{Error, Result};
use crate::network::{Network, VertexId};
use crate::paths::Alpha;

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

/// Each line of a JSON Lines file, with its place. All are checked first, so a slip on the last line wastes no solving.
pub(super) fn read_lines<L: DeserializeOwned, T>(
    path: &Path,
    example: &str,
    mut check: impl FnMut(L) -> Result<T>,
) -> Result<Vec<(String, T)>> {
    let (name, file) = open(path)?;
    let mut all = Vec::new();
    for (line, number) in BufReader::new(file).lines().zip(1..) {
        let place = format!("{name}: line {number}");
        let line = line.map_err(|error| Error::data(error.to_string()).at(&place))?;
        let line = line.trim_start_matches('\u{feff}').trim();
        if !line.is_empty() {
            let parsed = serde_json::from_str(line)
                .map_err(|error| format!("{}. {example}", error.to_string().replace(" at line 1 ", " at ")));
            let checked = parsed.and_then(|parsed| check(parsed).map_err(|error| error.to_string()));
            let checked = checked.map_err(|message| Error::data(message).at(&place))?;
            all.push((place, checked));
        }
    }
    if all.is_empty() {
        return Err(Error::data(format!("it has no cases. {example}")).at(name));
    }
    Ok(all)
}

const EXAMPLE: &str = r#"Each line should be like {"query": ["a", "b"], "alpha": 0.5, "first": 0, "last": 3}"#;

pub(super) fn read_cases(path: &Path, network: &Network, defaults: &Case) -> Result<Vec<(String, Case)>> {
    read_lines(path, EXAMPLE, |line: Line| {
        if line.query.is_empty() {
            return Err(Error::data(format!("the query is empty. {EXAMPLE}")));
        }
        let positions =
            line.first.unwrap_or(*defaults.positions.start())..=line.last.unwrap_or(*defaults.positions.end());
        network.check_positions(&positions)?;
        Ok(Case { query: network.resolve(&line.query)?, alpha: line.alpha.unwrap_or(defaults.alpha), positions })
    })
}
