//! Read options as version 1 of checkpoints and of the browser's storage holds them.
//!
//! No name in this file may change. [`ReadOptions`] is free to, because only these conversions refer to it.

use serde::{Deserialize, Serialize};

use super::import::{
    BracketMeaning, ColumnList, Columns, DateOrder, DecimalMark, Delimiter, ReadOptions, TableContents, TimeUnit,
    UtcOffset,
};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct StoredReadOptions {
    columns: Option<Vec<String>>,
    header: Option<bool>,
    date_order: Option<String>,
    strict: bool,
    contents: Option<String>,
    part: Option<String>,
    encoding: Option<String>,
    delimiter: Option<String>,
    skip_lines: Option<usize>,
    groups: Option<Vec<String>>,
    labels: Option<Vec<String>>,
    vertex_columns: Option<Vec<String>>,
    bipartite: bool,
    time_unit: Option<String>,
    decimal: Option<String>,
    brackets: Option<String>,
    utc_offset: Option<i32>,
}

/// An enum whose values are stored as words.
trait StoredWord: Sized {
    fn to_word(self) -> String;
    fn from_word(word: &str) -> Option<Self>;
}

// The match is exhaustive, so a new variant cannot be left without a word.
macro_rules! stored_words {
    ($name:ident { $($variant:ident: $word:literal),+ }) => {
        impl StoredWord for $name {
            fn to_word(self) -> String {
                match self { $(Self::$variant => $word),+ }.to_owned()
            }

            fn from_word(word: &str) -> Option<Self> {
                match word { $($word => Some(Self::$variant),)+ _ => None }
            }
        }
    };
}

stored_words!(DateOrder { DayFirst: "DayFirst", MonthFirst: "MonthFirst", YearFirst: "YearFirst" });
stored_words!(TableContents { Edges: "Edges", Vertices: "Vertices" });
stored_words!(Delimiter { Tab: "Tab", Semicolon: "Semicolon", Bar: "Bar", Comma: "Comma", Spaces: "Spaces" });
stored_words!(TimeUnit { Plain: "Plain", S: "S", Ms: "Ms", Us: "Us", Ns: "Ns", Yyyymmdd: "Yyyymmdd", Excel: "Excel" });
stored_words!(DecimalMark { Point: "Point", Comma: "Comma" });
stored_words!(BracketMeaning { Intervals: "Intervals", Timestamps: "Timestamps" });

/// The outer `None` is for a word that this version does not have.
fn from_optional_word<T: StoredWord>(word: Option<String>) -> Option<Option<T>> {
    word.map_or(Some(None), |word| T::from_word(&word).map(Some))
}

impl StoredReadOptions {
    pub(crate) fn new(options: ReadOptions) -> Self {
        Self {
            columns: options.columns.map(|columns| columns.0),
            header: options.header,
            date_order: options.date_order.map(StoredWord::to_word),
            strict: options.strict,
            contents: options.contents.map(StoredWord::to_word),
            part: options.part,
            encoding: options.encoding,
            delimiter: options.delimiter.map(StoredWord::to_word),
            skip_lines: options.skip_lines,
            groups: options.groups.map(|list| list.0),
            labels: options.labels.map(|list| list.0),
            vertex_columns: options.vertex_columns.map(|list| list.0),
            bipartite: options.bipartite,
            time_unit: options.time_unit.map(StoredWord::to_word),
            decimal: options.decimal.map(StoredWord::to_word),
            brackets: options.brackets.map(StoredWord::to_word),
            utc_offset: options.utc_offset.map(|offset| offset.0),
        }
    }

    /// Returns `None` if the record is damaged.
    pub(crate) fn restore(self) -> Option<ReadOptions> {
        Some(ReadOptions {
            columns: self.columns.map(Columns),
            header: self.header,
            date_order: from_optional_word(self.date_order)?,
            strict: self.strict,
            contents: from_optional_word(self.contents)?,
            part: self.part,
            encoding: self.encoding,
            delimiter: from_optional_word(self.delimiter)?,
            skip_lines: self.skip_lines,
            groups: self.groups.map(ColumnList),
            labels: self.labels.map(ColumnList),
            vertex_columns: self.vertex_columns.map(ColumnList),
            bipartite: self.bipartite,
            time_unit: from_optional_word(self.time_unit)?,
            decimal: from_optional_word(self.decimal)?,
            brackets: from_optional_word(self.brackets)?,
            utc_offset: self.utc_offset.map(UtcOffset),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first release stored `ReadOptions` by its own `Serialize`, which is public and so cannot change.
    #[test]
    fn every_option_is_stored_as_the_first_release_stored_it() {
        let words = [
            ("date_order", "DayFirst MonthFirst YearFirst"),
            ("contents", "Edges Vertices"),
            ("delimiter", "Tab Semicolon Bar Comma Spaces"),
            ("time_unit", "Plain S Ms Us Ns Yyyymmdd Excel"),
            ("decimal", "Point Comma"),
            ("brackets", "Intervals Timestamps"),
        ];
        for (field, word) in words.iter().flat_map(|(field, words)| words.split(' ').map(move |word| (field, word))) {
            let json = format!(
                r#"{{"{field}": "{word}", "columns": ["a", "b"], "header": true, "strict": true, "part": "p", "encoding": "e",
                "skip_lines": 2, "groups": ["g"], "labels": [], "vertex_columns": ["v"], "bipartite": true, "utc_offset": -60}}"#
            );
            let options: ReadOptions = serde_json::from_str(&json).unwrap();
            assert_eq!(serde_json::from_str::<StoredReadOptions>(&json).unwrap().restore().as_ref(), Some(&options));
            let stored = serde_json::to_string(&StoredReadOptions::new(options.clone())).unwrap();
            assert_eq!(serde_json::from_str::<ReadOptions>(&stored).unwrap(), options);
        }
        assert_eq!(serde_json::from_str::<StoredReadOptions>(r#"{"decimal": "Dot"}"#).unwrap().restore(), None);
    }
}
