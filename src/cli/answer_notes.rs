//! The notes on standard error that point from an answer to the question that would say more.

use super::stderr_messages::print_message;
use crate::community::{Answer, Question, tied_connectors};
use crate::network::{Network, Window};
use crate::paths::PathModel;
use crate::text::{in_sentence, listed};
use crate::tracking::Query;

/// A single vertex has no pairs, so only its circle says anything.
pub(crate) fn note_single_vertex(Query { vertices, settings, .. }: &Query) {
    if vertices.iter().all(|name| *name == vertices[0]) && !settings.question.is_circle() {
        let verb = if settings.question.is_connectors() { "Ask instead for" } else { "Add" };
        print_message(
            "note",
            &format!(
                "one vertex has nobody to be linked with. {verb} --circle 12, or --circle auto, to see who is around it"
            ),
        );
    }
}

/// Says what the table of one answer cannot: who ties with a connector, and that other connectors would do more.
pub(crate) fn note_alternatives(network: &Network, window: &Window, model: PathModel, answer: &Answer) {
    for (connector, rivals) in tied_connectors(window, model, answer.question, [&answer.query, &answer.members]) {
        let (rivals, connector) = (listed(&network.titles(&rivals)), in_sentence(network.title(connector), 40));
        print_message("note", &format!("{rivals} would do as well as {connector}"));
    }
    if answer.question == Question::Community
        && !answer.outliers.is_empty()
        && answer.separation_floor() < answer.separation
    {
        print_message(
            "note",
            "paths through other vertices bring the query closer. Add --connectors 3 to see who links them",
        );
    }
}
