//! Spellings of a name that no reader can tell apart, and that therefore name one vertex.

use std::borrow::Cow;

use super::unicode_forms::{UnicodeForm, normalised};

const NO_BREAK_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];

/// The name in Unicode's composed form (NFC), with plain spaces for no-break ones.
pub(crate) fn canonical_spelling(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let composed = normalised(name, UnicodeForm::Nfc);
    if composed.contains(NO_BREAK_SPACES) { composed.replace(NO_BREAK_SPACES, " ") } else { composed }.into()
}
