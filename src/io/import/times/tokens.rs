//! Splits a written time into runs of digits, words and punctuation marks.

/// A piece of a written time. Spaces are dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Digits(&'a str),
    Word(&'a str),
    Mark(char),
}

/// No way of writing a time is longer.
const LONGEST: usize = 80;

impl Token<'_> {
    pub(super) fn is_word(self, words: &[&str]) -> bool {
        matches!(self, Self::Word(word) if words.iter().any(|known| word.eq_ignore_ascii_case(known)))
    }
}

/// Returns no tokens if the text is too long to be a time.
pub(super) fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut rest = if text.len() > LONGEST { "" } else { text.trim_start() };
    let mut tokens = Vec::with_capacity(24);
    while let Some(first) = rest.chars().next() {
        let run = |holds: fn(char) -> bool| &rest[..rest.find(|next| !holds(next)).unwrap_or(rest.len())];
        let token = match first {
            '0'..='9' => Token::Digits(run(|next| next.is_ascii_digit())),
            _ if first.is_alphabetic() => Token::Word(run(char::is_alphabetic)),
            _ => Token::Mark(first),
        };
        let length = match token {
            Token::Digits(text) | Token::Word(text) => text.len(),
            Token::Mark(mark) => mark.len_utf8(),
        };
        tokens.push(token);
        rest = rest[length..].trim_start();
    }
    tokens
}
