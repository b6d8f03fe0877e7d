//! Read options as checkpoints and the browser's storage hold them.
//!
//! No name in this file may change. [`ReadOptions`] is free to, because only these conversions refer to it.

use serde::{Deserialize, Serialize};

use super::import::{
    BracketMeaning, ColumnList, Columns, DateOrder, DecimalMark, Delimiter, ReadOptions, RowMeaning, TableContents,
    TimeSource, TimeUnit, UtcOffset,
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
    time_zone: Option<String>,
    row_meaning: Option<String>,
    members: Option<String>,
    event: Option<String>,
    time: Option<Vec<String>>,
    split: Option<String>,
    max_group: Option<usize>,
    time_from: Option<String>,
    duration: Option<String>,
    filters: Vec<String>,
    ignore: Vec<String>,
    merge_similar: bool,
    /// The first release did not write this, and never reviewed a guess.
    reviews_guess: bool,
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
stored_words!(RowMeaning { Pair: "Pair", OneToMany: "OneToMany", Group: "Group", Member: "Member" });
stored_words!(TimeSource { File: "File", Rows: "Rows" });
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
            time_zone: options.time_zone,
            members: options.members,
            event: options.event,
            split: options.split,
            max_group: options.max_group,
            duration: options.duration,
            ignore: options.ignore,
            merge_similar: options.merge_similar,
            row_meaning: options.row_meaning.map(StoredWord::to_word),
            time: options.time.map(|list| list.0),
            time_from: options.time_from.map(StoredWord::to_word),
            filters: options.filters.into_iter().map(String::from).collect(),
            reviews_guess: !options.trusts_first_guess,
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
            time_zone: self.time_zone,
            members: self.members,
            event: self.event,
            split: self.split,
            max_group: self.max_group,
            duration: self.duration,
            ignore: self.ignore,
            merge_similar: self.merge_similar,
            row_meaning: from_optional_word(self.row_meaning)?,
            time: self.time.map(ColumnList),
            time_from: from_optional_word(self.time_from)?,
            filters: self.filters.iter().map(|filter| filter.parse().ok()).collect::<Option<_>>()?,
            trusts_first_guess: !self.reviews_guess,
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
            let restored = serde_json::from_str::<StoredReadOptions>(&json).unwrap().restore();
            assert_eq!(restored, Some(ReadOptions { trusts_first_guess: true, ..options.clone() }));
            let stored = serde_json::to_string(&StoredReadOptions::new(options.clone())).unwrap();
            assert_eq!(serde_json::from_str::<ReadOptions>(&stored).unwrap(), options);
        }
        assert_eq!(serde_json::from_str::<StoredReadOptions>(r#"{"decimal": "Dot"}"#).unwrap().restore(), None);
    }

    #[test]
    fn the_options_for_lists_filters_and_zones_are_stored_whole() {
        let json = r#"{"time_zone": "Asia/Tokyo", "row_meaning": "Member", "members": "m", "event": "e", "time": ["t"],
                "split": ";", "max_group": 9, "time_from": "File", "duration": "d", "filters": ["w>=1", "k=\" =\""],
                "ignore": ["-1"], "merge_similar": true, "reviews_guess": true}"#;
        let options: ReadOptions = serde_json::from_str(json).unwrap();
        assert_eq!(serde_json::from_str::<StoredReadOptions>(json).unwrap().restore().as_ref(), Some(&options));
        assert_eq!(StoredReadOptions::new(options.clone()).restore(), Some(options));
    }
}
