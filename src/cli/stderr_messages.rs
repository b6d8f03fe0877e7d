//! Notes, warnings and errors, which go to standard error.

use std::io::{self, Write};

/// Writes a line to standard error. A failure is ignored, because it is no reason to lose the results.
pub(crate) fn print_message(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", escape_controls(message));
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
