//! Lists as programs print them: `[1, 2]`, `['a', 'b']`, `{a,b}`, `c("a", "b")`, and JSON's lists of objects.

use serde_json::Value;

use crate::io::import::python_literal::python_as_json;

/// What starts a cell that was a list in JSON or Parquet.
pub(super) const JSON_LIST: &str = "<[";

const BRACKETS: [(&str, &str); 7] =
    [("frozenset({", "})"), (JSON_LIST, "]>"), ("[", "]"), ("{", "}"), ("c(", ")"), ("(", ")"), ("array([", "])")];
const ID_KEYS: [&str; 8] = ["id_str", "id", "authorid", "author_id", "user_id", "email", "emailaddress", "address"];
const NAME_KEYS: [&str; 6] = ["screen_name", "username", "name", "display_name", "full_name", "label"];

/// What lies between the cell's brackets, if it has any.
pub(super) fn inside_brackets(cell: &str) -> Option<&str> {
    BRACKETS.iter().find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close)).map(str::trim)
}

/// Calls `found` with the id and the label of each item. Returns false if the items are objects that name nobody.
pub(super) fn for_each_item(inside: &str, found: &mut dyn FnMut(&str, &str)) -> bool {
    if inside.starts_with('{') || inside.contains('\\') {
        let json = if inside.starts_with("{'") {
            python_as_json(inside).unwrap_or_else(|| inside.to_owned())
        } else {
            inside.to_owned()
        };
        match serde_json::from_str::<Vec<Value>>(&format!("[{json}]")) {
            Ok(items) => {
                return items
                    .iter()
                    .filter(|item| !item.is_null())
                    .all(|item| id_and_label(item).map(|(id, label)| found(&id, &label)).is_some());
            }
            Err(_) if inside.starts_with('{') => return false,
            Err(_) => {}
        }
    }
    // NumPy prints no commas.
    let is_spaced =
        !inside.contains([',', ';']) && inside.starts_with(|first: char| first == '\'' || first.is_ascii_digit());
    let separates = |character: char| matches!(character, ',' | ';') || is_spaced && character.is_whitespace();
    let mut rest = inside;
    while !rest.is_empty() {
        let quoted = ['"', '\''].into_iter().find_map(|quote| rest.strip_prefix(quote)?.split_once(quote));
        let (item, after) = quoted.unwrap_or_else(|| rest.split_once(separates).unwrap_or((rest, "")));
        if quoted.is_some() || !matches!(item.trim(), "null" | "NULL" | "None" | "NA") {
            found(item, "");
        }
        rest = after.trim_start_matches(|character: char| separates(character) || character.is_whitespace());
    }
    true
}

fn id_and_label(item: &Value) -> Option<(String, String)> {
    let text =
        |value: &Value| value.as_str().map(str::to_owned).or_else(|| value.is_number().then(|| value.to_string()));
    let Some(object) = item.as_object() else { return Some((text(item)?, String::new())) };
    let field = |keys: &[&str]| {
        keys.iter().find_map(|key| text(object.iter().find(|(own, _)| own.eq_ignore_ascii_case(key))?.1))
    };
    let name = field(&NAME_KEYS).or_else(|| Some(format!("{}, {}", field(&["family"])?, field(&["given"])?)));
    match (field(&ID_KEYS), name) {
        (Some(id), name) => Some((id, name.unwrap_or_default())),
        (None, Some(name)) => Some((name, String::new())),
        // OpenAlex wraps each author in another object.
        (None, None) => object.values().filter(|value| value.is_object()).find_map(id_and_label),
    }
}
