//! Rewrites the dicts and lists that Python prints as JSON.

/// Returns `None` if a quotation mark is never closed.
pub(crate) fn python_as_json(python: &str) -> Option<String> {
    let (mut json, mut rest) = (String::new(), python);
    while let Some(start) = rest.find(['\'', '"']) {
        let (text, after) = rest[start + 1..].split_once(&rest[start..=start])?;
        json.extend([bare(&rest[..start]), serde_json::Value::from(text).to_string()]);
        rest = after;
    }
    Some(json + &bare(rest))
}

fn bare(python: &str) -> String {
    python.replace("True", "true").replace("False", "false").replace("None", "null").replace("nan", "null")
}
