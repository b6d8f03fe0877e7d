//! The delimiters that a file may use, and the line by which it can declare one.

use crate::io::import::read_options::Delimiter;

/// Those least likely to turn up inside a name or a number come first.
pub(super) const BY_PREFERENCE: [Delimiter; 5] =
    [Delimiter::Tab, Delimiter::Semicolon, Delimiter::Bar, Delimiter::Comma, Delimiter::Spaces];

/// The delimiter named by a line such as `sep=;`, which files carry for Excel.
pub(super) fn declared_delimiter(line: &str) -> Option<Delimiter> {
    let (word, rest) = line.trim_start_matches('"').split_once('=')?;
    let named =
        rest.bytes().next().filter(|_| word.eq_ignore_ascii_case("sep") && !rest.contains(char::is_alphanumeric))?;
    BY_PREFERENCE.into_iter().find(|delimiter| delimiter.bytes()[0] == named)
}
