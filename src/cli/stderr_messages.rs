//! Notes, warnings and errors, which go to standard error.

use std::io::{self, Write};

/// Writes a line to standard error. A failure is ignored, because it is no reason to lose the results.
pub(crate) fn print_message(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", escape_controls(message));
}

/// Lists the ways out of an error, if it has any.
pub(crate) fn print_choices(lines: &[String]) {
    let heading = lines.first().map(|_| "Add one of these to the command:");
    for line in heading.into_iter().chain(lines.iter().map(String::as_str)) {
        let _ = writeln!(io::stderr(), "{}", escape_controls(line));
    }
}

/// Spells out control characters, so that a name cannot drive the terminal.
pub(crate) fn escape_controls(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
