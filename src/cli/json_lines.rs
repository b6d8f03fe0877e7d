//! Reading the JSON Lines files that `--batch` and `--queries` name.

use std::io::{BufRead, BufReader};
use std::path::Path;

use serde::de::DeserializeOwned;

use super::input_loading::open_file;
use crate::error::{Error, Result};

/// Returns each checked line with its location for messages. All lines are checked first, so a mistake on the last one
/// wastes no solving.
pub(super) fn read_json_lines<L: DeserializeOwned, T>(
    path: &Path,
    example: &str,
    mut check: impl FnMut(L) -> Result<T>,
) -> Result<Vec<(String, T)>> {
    let (name, file) = open_file(path)?;
    let mut all = Vec::new();
    for (line, number) in BufReader::new(file).lines().zip(1..) {
        let location = format!("{name}: line {number}");
        let line = line.map_err(|error| Error::data(error.to_string()).at(&location))?;
        let line = line.trim_start_matches('\u{feff}').trim();
        if !line.is_empty() {
            let parsed = serde_json::from_str(line)
                .map_err(|error| format!("{}. {example}", error.to_string().replace(" at line 1 ", " at ")));
            let checked = parsed.and_then(|parsed| check(parsed).map_err(|error| error.to_string()));
            let checked = checked.map_err(|message| Error::data(message).at(&location))?;
            all.push((location, checked));
        }
    }
    if all.is_empty() {
        return Err(Error::data(format!("it has no cases. {example}")).at(name));
    }
    Ok(all)
}
