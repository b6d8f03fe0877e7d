//! Compares a name that someone typed with a vertex's, forgiving case, accents, punctuation, word order and a typo.
//!
//! It compares one pair of names at a time. Whether a match is good enough to act on is for the caller to say.

use std::cmp::Reverse;

use super::unicode_forms::{UnicodeForm, normalised};

use crate::shared_sort::SharedSort;

/// Edit distance is quadratic, and the start of a very long name is enough to go by.
const LONGEST_COMPARED: usize = 64;
/// Shorter words are one edit from too many others.
const SHORTEST_MISTYPED: usize = 4;

/// How well a name fits what was typed, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Closeness {
    /// It fits but for a typo, which is in a short word or beside an unfinished one.
    DoubtfulTypo,
    /// It fits but for one letter, an initial or its spaces.
    Typo,
    /// The typed text is somewhere inside it.
    Inside,
    /// Each typed word starts one of its words.
    Prefixes,
    /// It has each typed word, and others.
    Words,
    /// It has the same words in another order.
    Reordered,
    Same,
}

/// A name's words in lower case and without accents, with one space between them: `Peter Bühlmann-Smith` becomes
/// `peter buhlmann smith`. A number keeps its sign and inner marks, since `-1.5` is not `5.1`.
pub(crate) fn folded(name: &str) -> String {
    let mut text = String::with_capacity(name.len());
    let (mut characters, mut before) = (name.chars().peekable(), ' ');
    while let Some(character) = characters.next() {
        let is_in_number = characters.peek().is_some_and(char::is_ascii_digit)
            && (before.is_ascii_digit() && !character.is_whitespace() || before == ' ' && "-.".contains(character));
        match character {
            _ if character.is_ascii_alphanumeric() || is_in_number => text.push(character.to_ascii_lowercase()),
            '\'' | '’' | 'ʼ' => {}
            _ if is_separator(character) => text.extend((!text.is_empty() && !text.ends_with(' ')).then_some(' ')),
            _ => {
                let parts = normalised(&character.to_lowercase().to_string(), UnicodeForm::Nfd);
                parts.chars().for_each(|part| push_plain(part, &mut text));
            }
        }
        before = character;
    }
    text.truncate(text.trim_end().len());
    text
}

fn is_separator(character: char) -> bool {
    character.is_ascii()
        || character.is_whitespace()
        || matches!(character, '\u{2010}'..='\u{2027}' | '·' | '・' | '、' | '，')
}

/// Drops an accent, and spells out the letters that Unicode does not split into a base and an accent.
fn push_plain(letter: char, text: &mut String) {
    text.push_str(match letter {
        '\u{300}'..='\u{36f}' => "",
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'þ' => "th",
        'ø' => "o",
        'ł' => "l",
        'đ' | 'ð' => "d",
        'ı' => "i",
        'ς' => "σ",
        _ => return text.push(letter),
    });
}

/// A typed name, ready to be compared with names that have been [`folded`].
pub(crate) struct TypedName {
    text: String,
    /// The longest come first, so that an initial does not take the word that a longer one needs.
    words: Vec<String>,
}

impl TypedName {
    pub(crate) fn new(typed: &str) -> Self {
        let text = folded(typed);
        let mut words: Vec<_> = text.split_whitespace().map(str::to_owned).collect();
        words.shared_sort_by_key(|word| Reverse(word.len()));
        Self { text, words }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// Every name that fits without a typo contains this.
    pub(crate) fn longest_word(&self) -> &str {
        self.words.first().map_or("", String::as_str)
    }

    /// Every name that fits with a typo contains one of these: an edit or a swap spoils only one side of the longest
    /// word's middle letter.
    pub(crate) fn halves(&self) -> Vec<&str> {
        let word = self.longest_word();
        match word.char_indices().nth(word.chars().count() / 2).filter(|_| may_be_mistyped(word)) {
            Some((middle, letter)) => vec![&word[..middle], &word[middle + letter.len_utf8()..]],
            None => vec![word],
        }
    }

    /// Whether every word has a digit, as in an id.
    pub(crate) fn is_numeric(&self) -> bool {
        self.words.iter().all(|word| has_digit(word))
    }

    /// Whether each typed word with a digit is a whole word of `name`. `12` is no short form of `120`.
    pub(crate) fn has_numbers_of(&self, name: &str) -> bool {
        self.words.iter().filter(|word| has_digit(word)).all(|word| name.split(' ').any(|own| own == word))
    }

    /// How well `name` fits, if it does so without a typo.
    pub(crate) fn closeness(&self, name: &str) -> Option<Closeness> {
        match self.pair_words(name, None) {
            _ if self.words.is_empty() => None,
            _ if name == self.text => Some(Closeness::Same),
            Some(Closeness::Words) if name.len() == self.text.len() => Some(Closeness::Reordered),
            None => name.contains(&self.text).then_some(Closeness::Inside),
            paired => paired,
        }
    }

    /// How well `name` fits if one typo is forgiven. Words with digits have none, since `1702` and `1703` are both ids.
    pub(crate) fn closeness_with_typo(&self, name: &str) -> Option<Closeness> {
        let letters = |text| str::bytes(text).filter(|&byte| byte != b' ');
        if !has_digit(&self.text) && !self.words.is_empty() && letters(name).eq(letters(&self.text)) {
            return Some(Closeness::Typo);
        }
        let with_typo_in = |(index, word): (usize, &String)| {
            let length = word.chars().count();
            let is_whole = self.pair_words(name, Some(index))? == Closeness::Words;
            Some(if is_whole && length != SHORTEST_MISTYPED { Closeness::Typo } else { Closeness::DoubtfulTypo })
        };
        self.words.iter().enumerate().take(LONGEST_COMPARED).filter_map(with_typo_in).max()
    }

    /// Gives each typed word a word of `name` of its own, and returns the worst fit among the pairs. The word at
    /// `mistyped` must be one edit from its partner, or be a middle initial that the name lacks.
    fn pair_words(&self, name: &str, mistyped: Option<usize>) -> Option<Closeness> {
        let (mut taken, mut worst) = (0_u64, Closeness::Words);
        for (index, word) in self.words.iter().enumerate() {
            let free = || name.split(' ').take(64).enumerate().filter(|(place, _)| taken & 1 << place == 0);
            let partner = if mistyped != Some(index) {
                free().find(|(_, own)| own == word).or_else(|| {
                    worst = Closeness::Prefixes;
                    free().find(|(_, own)| own.starts_with(word.as_str()))
                })
            } else if word.len() == 1 && !has_digit(word) && index >= 2 && free().next().is_none() {
                continue;
            } else {
                free().find(|(_, own)| may_be_mistyped(word) && !has_digit(own) && is_one_edit_apart(word, own))
            };
            taken |= 1 << partner?.0;
        }
        Some(worst)
    }

    /// Sorts names from the nearest: those that fit come first, and the others follow by their edit distance.
    pub(crate) fn rank(&self, name: &str) -> (Reverse<Option<Closeness>>, usize, usize) {
        let closeness = self.closeness(name).or_else(|| self.closeness_with_typo(name));
        let whole = edit_distance(&self.text, name);
        let to_nearest_word = |word: &String| name.split(' ').take(8).map(|own| edit_distance(word, own)).min();
        let by_words = self.words.iter().take(8).filter_map(to_nearest_word).sum();
        (Reverse(closeness), whole.min(by_words), whole)
    }
}

fn has_digit(word: &str) -> bool {
    word.bytes().any(|byte| byte.is_ascii_digit())
}

fn may_be_mistyped(word: &str) -> bool {
    word.chars().count() >= SHORTEST_MISTYPED && !has_digit(word)
}

fn is_one_edit_apart(first: &str, second: &str) -> bool {
    // One letter is at most four bytes, and an edit leaves the first or the last byte alone. Most pairs stop here.
    first.len().abs_diff(second.len()) <= 4
        && (first.bytes().next() == second.bytes().next() || first.bytes().next_back() == second.bytes().next_back())
        && first.len() <= 4 * LONGEST_COMPARED
        && strsim::osa_distance(first, second) == 1
}

fn edit_distance(first: &str, second: &str) -> usize {
    let start = |text| str::char_indices(text).nth(LONGEST_COMPARED).map_or(text, |(end, _)| &text[..end]);
    strsim::osa_distance(start(first), start(second))
}

#[cfg(test)]
mod tests {
    use super::Closeness::*;
    use super::*;

    #[test]
    fn folding_drops_case_accents_and_punctuation_but_not_the_marks_of_a_number() {
        for (name, plain) in [
            ("  Zoë  O'Brien-Müller, Jr. ", "zoe obrien muller jr"),
            ("Łukasz Søren Weiß", "lukasz soren weiss"),
            ("Jose\u{301} İnan", "jose inan"),
            ("Agent-007 (-1.5)", "agent 007 1.5"),
            ("-5", "-5"),
            ("10.0.2.1", "10.0.2.1"),
            ("李，明", "李 明"),
            ("?!", ""),
        ] {
            assert_eq!(folded(name), plain);
        }
    }

    #[test]
    fn each_kind_of_fit_is_told_apart() {
        for (typed, name, expected) in [
            ("mara quill", "Mara-Quill", Some(Same)),
            ("Quill, Mara", "Mara Quill", Some(Reordered)),
            ("Mara Quill", "Mara T. Quill", Some(Words)),
            ("M. Quil", "Mara Quill", Some(Prefixes)),
            ("uill", "Mara Quill", Some(Inside)),
            ("Mara Qiull", "Mara Quill", Some(Typo)),
            ("Mara T. Quill", "Mara Quill", Some(Typo)),
            ("MaraQuill", "Mara Quill", Some(Typo)),
            ("Mora Quill", "Mara Quill", Some(DoubtfulTypo)),
            ("Mara T. Quill", "Mara S. Quill", None),
            ("Mora Qiull", "Mara Quill", None),
            ("Quill Quill", "Mara Quill", None),
            ("Wei Lin", "Wei Liu", None),
            ("17023", "17032", None),
            ("user12", "user13", None),
            ("10.0.1.2", "10.0.2.1", None),
            ("?", "!", None),
        ] {
            let (wanted, name) = (TypedName::new(typed), folded(name));
            assert_eq!(wanted.closeness(&name).or_else(|| wanted.closeness_with_typo(&name)), expected, "{typed}");
            assert!(expected.is_none() || wanted.halves().iter().any(|half| name.contains(half)), "{typed}");
        }
    }
}
