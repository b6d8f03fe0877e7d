//! What an engine can do beyond solving. These are functions, so that the linker leaves out of the page what it never calls.

use super::handlers::{Export, Exported};
use crate::error::{Error, Result};
use crate::experiments::{Plan, Run, Study};
use crate::io::import::{Importer, ReadOptions, SeekableInput};
use crate::network::Network;

type Files<'a, 'b> = &'b dyn Fn(usize) -> (String, Box<dyn SeekableInput + 'a>);

#[derive(Clone, Copy)]
pub(crate) struct Kit {
    pub(super) read: fn(&mut Importer, &[ReadOptions], Files) -> Result<()>,
    pub(super) export: fn(&Export, &Network, &Importer) -> Result<Exported>,
    pub(super) study: fn(&mut Option<Study>, &Network, Plan, usize) -> Result<Run>,
}

impl Kit {
    pub(crate) const FULL: Self = Self {
        read: |importer, readings, file| importer.read_all(readings, |index| Ok(file(index))),
        export: Export::write,
        study: |last, network, plan, task| {
            let known = last.take().filter(|study| study.plan == plan);
            let study = known.map_or_else(|| Study::new(network, 0..=network.axis.len() - 1, plan), Ok)?;
            last.insert(study).run(network, task)
        },
    };

    /// It reads and writes project files, and nothing else.
    pub(crate) const LEAN: Self = Self {
        read: |importer, _, file| {
            let (name, mut input) = file(0);
            importer.read_project(name, &mut input)
        },
        export: |export, _, importer| match export {
            Export::Project(cover) => importer.project(cover).map(Exported),
            _ => Err(too_lean()),
        },
        study: |_, _, _, _| Err(too_lean()),
    };
}

fn too_lean() -> Error {
    Error::usage("this needs the full worker. Reload, and try again")
}
