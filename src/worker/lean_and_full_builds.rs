//! What a worker can do beyond solving: import, export, studies and the Network page. They are function pointers, so that the linker can
//! leave their code out of the page's module, which also runs as the lean worker.

use super::handlers::{
    ExportRequest, ExportedFile, GifFrame, GifWriter, NetworkHandler, NetworkRequest, NetworkResponse,
};
use crate::error::{Error, Result};
use crate::experiments::{QueryMeasurements, StudyPlan, StudyRunner};
use crate::io::import::{Importer, ReadOptions, SeekableInput};
use crate::network::Network;

type FileOpener<'a, 'b> = &'b dyn Fn(usize) -> (String, Box<dyn SeekableInput + 'a>);

#[derive(Clone, Copy)]
pub(crate) struct WorkerCapabilities {
    pub(super) read: fn(&mut Importer, &[ReadOptions], FileOpener) -> Result<()>,
    pub(super) export: fn(&ExportRequest, &Network, &Importer) -> Result<ExportedFile>,
    pub(super) study: fn(&mut Option<StudyRunner>, &Network, StudyPlan, usize) -> Result<QueryMeasurements>,
    pub(super) network: fn(&mut Option<Box<NetworkHandler>>, &Network, &NetworkRequest) -> Result<NetworkResponse>,
    pub(super) add_to_gif: fn(&mut GifWriter, GifFrame) -> std::result::Result<ExportedFile, String>,
}

impl WorkerCapabilities {
    pub(crate) const FULL: Self = Self {
        read: |importer, readings, file| importer.read_all(readings, |index| Ok(file(index))),
        export: ExportRequest::write,
        study: |last, network, plan, task| {
            let known = last.take().filter(|study| study.plan == plan);
            let study = known.map_or_else(|| StudyRunner::new(network, 0..=network.axis.len() - 1, plan), Ok)?;
            last.insert(study).run(network, task)
        },
        network: |handler, network, request| {
            handler.get_or_insert_with(|| NetworkHandler::new(network).into()).respond(network, request)
        },
        add_to_gif: GifWriter::add,
    };

    /// The lean worker reads and writes only project files, and does none of the rest.
    pub(crate) const LEAN: Self = Self {
        read: |importer, _, file| {
            let (name, mut input) = file(0);
            importer.read_project(name, &mut input)
        },
        export: |export, _, importer| match export {
            ExportRequest::Project(metadata) => importer.project(metadata).map(ExportedFile),
            _ => Err(needs_full_worker()),
        },
        study: |_, _, _, _| Err(needs_full_worker()),
        network: |_, _, _| Err(needs_full_worker()),
        add_to_gif: |_, _| Err(needs_full_worker().to_string()),
    };
}

fn needs_full_worker() -> Error {
    Error::usage("this needs the full worker. Reload, and try again")
}
