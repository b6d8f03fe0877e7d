//! NetworkX's edge list, `a b {'time': 3}`, rewritten a line at a time as JSON.

pub(crate) fn is_edge_list(head: &str) -> bool {
    let first = head.lines().find(|line| !line.starts_with('#') && !line.trim().is_empty());
    first.and_then(parts).is_some_and(|(_, attributes)| attributes == "}" || attributes.starts_with('\''))
}

/// The two ends, and what follows the opening brace.
fn parts(line: &str) -> Option<([&str; 2], &str)> {
    let (ends, attributes) = line.trim_end().split_once('{').filter(|(_, rest)| rest.ends_with('}'))?;
    let ends: Vec<_> = ends.split([' ', '\t', ',']).filter(|end| !end.is_empty()).collect();
    Some((ends.try_into().ok()?, attributes))
}

/// `None` if the line has another form.
pub(super) fn as_json(line: &str) -> Option<String> {
    let (ends, attributes) = parts(line)?;
    let [source, target] = ends.map(serde_json::Value::from);
    let mut json = format!("{{\"source\":{source},\"target\":{target}{}", if attributes == "}" { "" } else { "," });
    let mut rest = attributes;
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
