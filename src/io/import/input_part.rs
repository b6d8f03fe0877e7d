//! One file, archive member or sheet among those that make a network, and the order in which they are read.

use std::cell::Cell;
use std::rc::Rc;

use super::limits;
use super::read_options::ReadOptions;
use crate::error::Result;

/// The passes over the inputs, in order. A list of vertices is recognised by ids that the edges have, so any table that
/// could be one waits for the last pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ReadingPass {
    /// In this pass, a table in an archive or workbook waits if it has a header that names no source and target.
    NamedEdges,
    /// Up to this pass, a table with no time column waits.
    TimedEdges,
    OtherEdges,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ReadOutcome {
    Read,
    /// Nothing was read from the part, which is to be opened again in the next pass.
    Later,
}

#[derive(Clone)]
pub(super) struct InputPart<'a> {
    /// The name is used in messages only.
    pub(super) name: String,
    /// The index of the user's file that this part is, or is inside.
    pub(super) input: usize,
    /// That index, and then its place in each archive or workbook.
    pub(super) place: Vec<usize>,
    pub(super) options: &'a ReadOptions,
    pub(super) pass: ReadingPass,
    /// Whether other parts are being read along with this one.
    pub(super) has_other_inputs: bool,
    /// Whether it is inside another part, so that the user did not choose it.
    pub(super) is_member: bool,
    /// How many layers of compression lie round it.
    pub(super) compression_depth: usize,
    /// How many more bytes its input may decompress to. All the parts of one input share this.
    pub(super) allowance: Rc<Cell<u64>>,
}

impl<'a> InputPart<'a> {
    pub(super) fn new(name: String, input: usize, options: &'a ReadOptions) -> Self {
        let allowance = Rc::new(Cell::new(limits::MOST_UNPACKED));
        Self {
            name,
            input,
            place: vec![input],
            options,
            pass: ReadingPass::Last,
            has_other_inputs: false,
            is_member: false,
            compression_depth: 0,
            allowance,
        }
    }

    pub(super) fn unpacked(&self) -> Result<Self> {
        limits::COMPRESSION_DEPTH.check(self.compression_depth + 1)?;
        Ok(Self { compression_depth: self.compression_depth + 1, ..self.clone() })
    }

    pub(super) fn at_place(&self, place: usize) -> Self {
        Self { place: [&self.place[..], &[place]].concat(), ..self.clone() }
    }

    pub(super) fn member(&self, name: &str) -> Self {
        Self { name: format!("{}: {name}", self.name), has_other_inputs: true, is_member: true, ..self.clone() }
    }
}

/// Calls `read` on each of `count` parts in each pass, until that part has been read.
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
