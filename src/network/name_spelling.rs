//! Spellings of a name that no reader can tell apart, and that therefore name one vertex.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

const NO_BREAK_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];

/// The name in Unicode's composed form (NFC), with plain spaces for no-break ones.
pub(crate) fn canonical_spelling(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || is_nfc(name) && !name.contains(NO_BREAK_SPACES) {
        return name.into();
    }
    name.nfc().map(|character| if NO_BREAK_SPACES.contains(&character) { ' ' } else { character }).collect()
}
