//! Reading one table: as edges, as vertices, later, or not at all.

use super::column_roles::Roles;
use super::column_sample::Column;
use super::header_detection::Heading;
use super::row_source::Table;
use super::schema::Precedent;
use super::table_sample::Survey;
use super::vertex_table_detection::{could_list_vertices, is_named_as_vertices};
use crate::error::{Error, Fault, Result, Setting};
use crate::io::import::input_part::{Outcome, Part, Turn};
use crate::io::import::read_options::Contents;
use crate::io::import::store::Store;
use crate::io::import::table_preview::Role;

pub(crate) fn read_table(part: &Part, table: Table, store: &mut Store) -> Result<Outcome> {
    let Table { format, is_ragged, sample, rest } = table;
    let heading = Heading::find(&sample, is_ragged, rest.names(), part.options);
    let columns = Column::all(&heading);
    let survey = Survey { part, format, sample: &sample, heading: &heading, columns: &columns };
    if let Err(error) = survey.check_is_table() {
        store.report.show(survey.preview(Contents::Edges, |_| Role::Unused, |_| Ok(String::new())));
        return Err(error);
    }

    let continues = |first: &Precedent| first.is_continued_by(&survey) && !first.roles.time.is_empty();
    let may_list_vertices = part.options.contents != Some(Contents::Edges)
        && could_list_vertices(&columns)
        && !store.precedent.as_ref().is_some_and(continues);
    if (may_list_vertices || part.options.contents == Some(Contents::Vertices)) && part.turn < Turn::Last {
        return Ok(Outcome::Later);
    }
    if part.turn == Turn::NamedEdges && part.is_member && !heading.names.is_empty() && !survey.names_ends() {
        return Ok(Outcome::Later);
    }
    let mut roles = Roles::default();
    let precedent = store.precedent.as_ref().filter(|first| first.is_continued_by(&survey));
    let settled = roles.settle(&heading, &columns, part.options, precedent.map(|first| &first.roles));
    if part.options.contents == Some(Contents::Vertices) || may_list_vertices && survey.lists_vertices(&roles, store) {
        return survey.read_vertices(rest, store).map(|()| Outcome::Read);
    }
    if roles.time.is_empty() && part.turn <= Turn::TimedEdges && settled.is_ok() {
        return Ok(Outcome::Later);
    }
    let is_lone_list = may_list_vertices && part.options.columns.is_none() && is_named_as_vertices(&columns);
    let checked = match settled {
        _ if is_lone_list => Err(Error::not_edges(
            "it looks like a list of vertices. Open it together with the edges, or choose the columns",
        )
        .mended_by(Setting::Columns)),
        // Among the files of an archive, one that lacks the chosen columns is some other table.
        Err(mut error) if part.is_member && (error.fault == Fault::Usage || survey.is_stranger(store)) => {
            error.fault = Fault::NotEdges;
            Err(error)
        }
        Ok(()) if part.is_member && survey.is_stranger(store) => {
            Err(Error::not_edges("it is unlike the other files. Open it by itself"))
        }
        settled => settled,
    };
    if let Err(error) = checked {
        store.report.show(survey.preview(Contents::Edges, |column| roles.of(column), |_| Ok(String::new())));
        return Err(error);
    }
    survey.read_edges(&roles, rest, store).map(|()| Outcome::Read)
}
