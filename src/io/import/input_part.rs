//! One file, archive member or sheet among those that make a network, and the order in which they are read.

use std::cell::Cell;
use std::rc::Rc;

use super::limits;
use super::read_options::ReadOptions;
use crate::error::Result;

/// A list of vertices is known by ids that the edges have, so whatever could be one waits until the edges are in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ReadingPass {
    /// In an archive or workbook, a table whose header names no ends waits for those that do.
    NamedEdges,
    TimedEdges,
    OtherEdges,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ReadOutcome {
    Read,
    /// Nothing was taken from it. It is to be opened again in the next turn.
    Later,
}

#[derive(Clone)]
pub(super) struct InputPart<'a> {
    /// For messages only.
    pub(super) name: String,
    pub(super) input: usize,
    pub(super) options: &'a ReadOptions,
    pub(super) pass: ReadingPass,
    /// Whether it came with other parts.
    pub(super) has_other_inputs: bool,
    /// Whether it is inside another, where the user did not choose it.
    pub(super) is_member: bool,
    pub(super) packings: usize,
    /// The bytes that its input may still unpack to.
    pub(super) allowance: Rc<Cell<u64>>,
}

impl<'a> InputPart<'a> {
    pub(super) fn new(name: String, input: usize, options: &'a ReadOptions) -> Self {
        let allowance = Rc::new(Cell::new(limits::MOST_UNPACKED));
        Self {
            name,
            input,
            options,
            pass: ReadingPass::Last,
            has_other_inputs: false,
            is_member: false,
            packings: 0,
            allowance,
        }
    }

    pub(super) fn unpacked(&self) -> Result<Self> {
        limits::PACKINGS.check(self.packings + 1)?;
        Ok(Self { packings: self.packings + 1, ..self.clone() })
    }

    pub(super) fn member(&self, name: &str) -> Self {
        Self { name: format!("{}: {name}", self.name), has_other_inputs: true, is_member: true, ..self.clone() }
    }
}

/// Offers each of `count` parts its turns, until it has been read.
pub(super) fn read_in_passes(
    count: usize,
    mut read: impl FnMut(usize, ReadingPass) -> Result<ReadOutcome>,
) -> Result<()> {
    let mut waiting: Vec<_> = (0..count).collect();
    for pass in [ReadingPass::NamedEdges, ReadingPass::TimedEdges, ReadingPass::OtherEdges, ReadingPass::Last] {
        for index in std::mem::take(&mut waiting) {
            if read(index, pass)? == ReadOutcome::Later {
                waiting.push(index);
            }
        }
    }
    Ok(())
}
