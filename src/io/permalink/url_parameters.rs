//! The `name=value` pairs of a permalink. Reading a pair removes it, so that any left over are known to be invalid.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::text::quoted;

#[derive(Default)]
pub(super) struct UrlParameters(pub(super) Vec<(String, String)>);

pub(super) fn damaged_link_error(what: impl std::fmt::Display) -> Error {
    Error::data(format!("the link is damaged: {what}. Copy it again in full, or ask for a new one"))
}

impl UrlParameters {
    pub(super) fn parse(text: &str) -> Self {
        Self(form_urlencoded::parse(text.as_bytes()).into_owned().collect())
    }

    pub(super) fn text(&self) -> String {
        form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish()
    }

    /// Adds a pair for each value, and so none for `None`.
    pub(super) fn put<T: ToString>(&mut self, name: &str, values: impl IntoIterator<Item = T>) {
        self.0.extend(values.into_iter().map(|value| (name.to_owned(), value.to_string())));
    }

    pub(super) fn put_switch(&mut self, name: &str, is_on: bool) {
        self.put(name, is_on.then_some(1));
    }

    pub(super) fn put_word<T: PartialEq>(&mut self, name: &str, words: &[(&str, T)], value: Option<T>) {
        self.put(name, words.iter().find(|(_, known)| Some(known) == value.as_ref()).map(|(word, _)| word));
    }

    pub(super) fn take_all(&mut self, name: &str) -> Vec<String> {
        self.0.extract_if(.., |(known, _)| known == name).map(|(_, value)| value).collect()
    }

    pub(super) fn take<T: FromStr>(&mut self, name: &str) -> Result<Option<T>> {
        self.take_with(name, |text| text.parse().ok())
    }

    pub(super) fn take_switch(&mut self, name: &str) -> Result<bool> {
        Ok(self.take_word(name, &[("0", false), ("1", true)])?.unwrap_or(false))
    }

    pub(super) fn take_word<T: Copy>(&mut self, name: &str, words: &[(&str, T)]) -> Result<Option<T>> {
        self.take_with(name, |text| words.iter().find(|(word, _)| *word == text).map(|&(_, value)| value))
    }

    pub(super) fn take_with<T>(&mut self, name: &str, read: impl Fn(&str) -> Option<T>) -> Result<Option<T>> {
        match &self.take_all(name)[..] {
            [] => Ok(None),
            [text] => read(text)
                .map(Some)
                .ok_or_else(|| damaged_link_error(format_args!("{name} cannot be {}", quoted(text)))),
            _ => Err(damaged_link_error(format_args!("it gives {name} twice"))),
        }
    }
}
