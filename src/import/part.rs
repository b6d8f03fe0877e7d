//! One file, archive member or sheet among those that make a network, and the order in which they are read.

use std::cell::Cell;
use std::rc::Rc;

use super::store::Store;
use super::{ReadOptions, limits};
use crate::error::{Error, Fault, Result, Setting};
use crate::text::quoted;

/// A list of vertices is known by ids that the edges have, so whatever could be one waits until the edges are in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Turn {
    /// In an archive or workbook, a table whose header names no ends waits for those that do.
    NamedEdges,
    TimedEdges,
    OtherEdges,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Read,
    /// Nothing was taken from it. It is to be opened again in the next turn.
    Later,
}

#[derive(Clone)]
pub(super) struct Part<'a> {
    /// For messages only.
    pub(super) name: String,
    pub(super) input: usize,
    pub(super) options: &'a ReadOptions,
    pub(super) turn: Turn,
    /// Whether it came with other parts.
    pub(super) has_company: bool,
    /// Whether it is inside another, where the user did not choose it.
    pub(super) is_member: bool,
    pub(super) packings: usize,
    /// The bytes that its input may still unpack to.
    pub(super) allowance: Rc<Cell<u64>>,
}

impl<'a> Part<'a> {
    pub(super) fn new(name: String, input: usize, options: &'a ReadOptions) -> Self {
        let allowance = Rc::new(Cell::new(limits::MOST_UNPACKED));
        Self { name, input, options, turn: Turn::Last, has_company: false, is_member: false, packings: 0, allowance }
    }

    pub(super) fn unpacked(&self) -> Result<Self> {
        limits::PACKINGS.check(self.packings + 1)?;
        Ok(Self { packings: self.packings + 1, ..self.clone() })
    }

    pub(super) fn member(&self, name: &str) -> Self {
        Self { name: format!("{}: {name}", self.name), has_company: true, is_member: true, ..self.clone() }
    }

    /// Reads the members of an archive or workbook. Those that hold no edges are passed over, with a warning.
    pub(super) fn read_members(
        &self,
        names: &[String],
        store: &mut Store,
        mut read: impl FnMut(usize, &Part, &mut Store) -> Result<Outcome>,
    ) -> Result<Outcome> {
        let chosen = self.choose_members(names, store)?;
        if let [only] = chosen[..] {
            let part = Part { has_company: self.has_company, is_member: self.is_member, ..self.member(&names[only]) };
            return read(only, &part, store).map_err(|error| error.at(&names[only]));
        }
        let mut passed_over = Vec::new();
        in_turns(chosen.len(), |index, turn| {
            let name = &names[chosen[index]];
            match read(chosen[index], &Part { turn, ..self.member(name) }, store).map_err(|error| error.at(name)) {
                Err(error) if error.fault == Fault::NotEdges => {
                    passed_over.push((name, error));
                    Ok(Outcome::Read)
                }
                outcome => outcome,
            }
        })?;
        if passed_over.len() == chosen.len() {
            return Err(passed_over
                .into_iter()
                .next()
                .map_or_else(|| Error::not_edges("it is empty. Open another file"), |(_, error)| error));
        }
        for (name, error) in passed_over {
            let full_name = self.member(name).name;
            store.report.previews.retain(|preview| preview.name != full_name);
            self.pass_over(&error, store);
        }
        Ok(Outcome::Read)
    }

    pub(super) fn pass_over(&self, error: &Error, store: &mut Store) {
        // The way out, which follows the cause, is for a file that the user chose.
        let message = error.to_string();
        let cause = message.rsplit_once(". ").map_or(&*message, |(cause, _)| cause);
        store.report.warn(&self.name, format_args!("left out {cause}"));
    }

    fn choose_members(&self, names: &[String], store: &mut Store) -> Result<Vec<usize>> {
        limits::PARTS.check(names.len())?;
        let is_outermost = !self.is_member && names.len() > 1;
        if is_outermost && store.report.parts.iter().all(|(input, _)| *input != self.input) {
            store.report.parts.extend(names.iter().map(|name| (self.input, name.clone())));
        }
        let Some(wanted) = self.options.part.as_ref().filter(|_| is_outermost) else {
            return Ok((0..names.len()).collect());
        };
        names.iter().position(|name| name == wanted).map(|index| vec![index]).ok_or_else(|| {
            let known: Vec<_> = names.iter().take(20).map(|name| quoted(name)).collect();
            Error::usage(format!("it has no part {}. Choose among {}", quoted(wanted), known.join(", ")))
                .mended_by(Setting::Part)
        })
    }
}

/// Offers each of `count` parts its turns, until it has been read.
pub(super) fn in_turns(count: usize, mut read: impl FnMut(usize, Turn) -> Result<Outcome>) -> Result<()> {
    let mut waiting: Vec<_> = (0..count).collect();
    for turn in [Turn::NamedEdges, Turn::TimedEdges, Turn::OtherEdges, Turn::Last] {
        for index in std::mem::take(&mut waiting) {
            if read(index, turn)? == Outcome::Later {
                waiting.push(index);
            }
        }
    }
    Ok(())
}
