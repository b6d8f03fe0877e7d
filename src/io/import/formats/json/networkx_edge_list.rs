//! NetworkX's edge list, `a b {'time': 3}`, rewritten a line at a time as JSON.

use crate::io::import::python_literal::python_as_json;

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
    let comma = if attributes == "}" { "" } else { "," };
    Some(format!("{{\"source\":{source},\"target\":{target}{comma}{}", python_as_json(attributes)?))
}
