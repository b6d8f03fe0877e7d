//! The delimiters that a file may use, and the first lines that declare how it is written.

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

/// How some programs' tab-separated files differ from all others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TsvDialect {
    Usual,
    /// Web of Science quotes nothing, so a title may start with a quotation mark.
    Unquoted,
    /// In a log of Zeek's, every line that starts with `#` is about the log.
    Zeek,
}

impl TsvDialect {
    pub(super) fn of(first_line: &str) -> Self {
        let is_tag = |name: &str| name.len() == 2 && name.starts_with(|first: char| first.is_ascii_uppercase());
        match first_line.trim_end() {
            line if line.starts_with("#separator \\x09") => Self::Zeek,
            line if line.split('\t').all(is_tag) && line.contains("AU\t") => Self::Unquoted,
            _ => Self::Usual,
        }
    }
}
