//! The files that the page can ask the worker to write: the project, result tables and graph files.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::io::export::{TableFormat, graph_files, result_tables};
use crate::io::import::Importer;
use crate::io::packed_project::packed;
use crate::io::project_file::ProjectMetadata;
use crate::network::Network;
use crate::paths::PathModel;
use crate::tracking::WindowResult;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum ExportRequest {
    Project(ProjectMetadata),
    /// The project in the form that a link carries.
    Packed(ProjectMetadata),
    Members(Vec<WindowResult>, TableFormat),
    Changes(Vec<WindowResult>, TableFormat),
    /// The distances among one window's members, by paths through members only.
    Distances(WindowResult, PathModel, TableFormat),
    Paths(WindowResult, PathModel, TableFormat),
    Gexf(Vec<WindowResult>),
    GraphMl(WindowResult),
    /// The distances from one vertex to all others, within a span of snapshots.
    Reach(String, [usize; 2], PathModel, TableFormat),
    /// The winning paths between two vertices, the classic paths and the path back.
    Routes([String; 2], [usize; 2], PathModel, TableFormat),
}

/// A file's bytes. `serde_bytes` sends them to the page as one block, and not as a list of numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ExportedFile(#[serde(with = "serde_bytes")] pub(crate) Vec<u8>);

impl ExportRequest {
    pub(crate) fn write(&self, network: &Network, importer: &Importer) -> Result<ExportedFile> {
        let window = |[first, last]: [usize; 2]| network.window(first..=last);
        let table = match self {
            Self::Project(metadata) => return importer.project(metadata).map(ExportedFile),
            Self::Gexf(results) => return Ok(ExportedFile(graph_files::gexf(network, results)?.into_bytes())),
            Self::GraphMl(result) => return Ok(ExportedFile(graph_files::graphml(network, result)?.into_bytes())),
            Self::Packed(metadata) => packed(&importer.project(metadata)?),
            Self::Members(results, format) => result_tables::members(network, results, *format),
            Self::Changes(results, format) => result_tables::changes(network, results, *format),
            Self::Distances(result, model, format) => {
                let members = result.vertices(network)?;
                result_tables::distances(
                    network,
                    &window([result.first, result.last])?.induced(&members),
                    *model,
                    [&members; 2].map(Vec::as_slice),
                    *format,
                )
            }
            Self::Paths(result, model, format) => {
                let members = result.vertices(network)?;
                result_tables::paths(
                    network,
                    &window([result.first, result.last])?.induced(&members),
                    *model,
                    &members,
                    *format,
                )
            }
            Self::Reach(from, span, model, format) => result_tables::distances(
                network,
                &window(*span)?,
                *model,
                [&[network.find(from)?], &network.vertices().collect::<Vec<_>>()],
                *format,
            ),
            Self::Routes([from, to], span, model, format) => result_tables::routes(
                network,
                &window(*span)?,
                *model,
                [network.find(from)?, network.find(to)?],
                *format,
            ),
        };
        table
            .map(ExportedFile)
            .map_err(|error| Error::data(format!("the file could not be written: {error}. Try again")))
    }
}
