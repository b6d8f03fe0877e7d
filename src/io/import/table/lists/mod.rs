//! Cells that list several names: how they are split, and which columns hold them.

mod bracketed_list;
mod list_columns;
mod list_evidence;
mod list_syntax;
mod syntax_detection;

pub(super) use list_columns::{
    BibliographyColumns, copy_columns, lists_names, named_members, named_recipients, sender_of,
};
pub(super) use list_syntax::ListSyntax;
pub(super) use syntax_detection::{detect_syntax, syntax_in_force};
