//! Which columns of a table for people belong to which question.

use crate::community::Question;

/// The columns that say nothing about any of these questions.
pub(super) fn unused_columns(questions: &[Question]) -> Vec<&'static str> {
    let is_asked = |test: fn(Question) -> bool| questions.iter().copied().any(test);
    let columns: [(bool, &[&str]); 4] = [
        (is_asked(|question| question == Question::Community), &["inefficiency"]),
        (is_asked(Question::is_connectors), &["separation", "floor"]),
        (is_asked(Question::is_circle), &["circle"]),
        (is_asked(|question| !question.is_circle()), &["proof", "connectors", "outliers", "joined", "left"]),
    ];
    columns.into_iter().filter(|(is_used, _)| !is_used).flat_map(|(_, names)| names).copied().collect()
}
