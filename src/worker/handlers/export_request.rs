use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::io::export::{TableFormat, graph_files, result_tables};
use crate::io::import::Importer;
use crate::io::project_file::Cover;
use crate::network::Network;
use crate::paths::Alpha;
use crate::tracking::Frame;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Export {
    Project(Cover),
    Members(Vec<Frame>, TableFormat),
    Changes(Vec<Frame>, TableFormat),
    /// Among one window's members, and through them alone.
    Distances(Frame, Alpha, TableFormat),
    Paths(Frame, Alpha, TableFormat),
    Gexf(Vec<Frame>),
    GraphMl(Frame),
    /// From one vertex to all others, within a span of snapshots.
    Reach(String, [usize; 2], Alpha, TableFormat),
    /// The winning routes between two vertices, the classic paths and the way back.
    Routes([String; 2], [usize; 2], Alpha, TableFormat),
}

/// It crosses to the page as one block, and not as a list of numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Exported(#[serde(with = "serde_bytes")] pub(crate) Vec<u8>);

impl Export {
    pub(crate) fn write(&self, network: &Network, importer: &Importer) -> Result<Exported> {
        let window = |[first, last]: [usize; 2]| network.window(first..=last);
        let table = match self {
            Self::Project(cover) => return importer.project(cover).map(Exported),
            Self::Gexf(frames) => return Ok(Exported(graph_files::gexf(network, frames)?.into_bytes())),
            Self::GraphMl(frame) => return Ok(Exported(graph_files::graphml(network, frame)?.into_bytes())),
            Self::Members(frames, format) => result_tables::members(network, frames, *format),
            Self::Changes(frames, format) => result_tables::changes(network, frames, *format),
            Self::Distances(frame, alpha, format) => {
                let members = frame.vertices(network)?;
                result_tables::distances(
                    network,
                    &window([frame.first, frame.last])?.induced(&members),
                    *alpha,
                    [&members; 2].map(Vec::as_slice),
                    *format,
                )
            }
            Self::Paths(frame, alpha, format) => {
                let members = frame.vertices(network)?;
                result_tables::paths(
                    network,
                    &window([frame.first, frame.last])?.induced(&members),
                    *alpha,
                    &members,
                    *format,
                )
            }
            Self::Reach(from, span, alpha, format) => result_tables::distances(
                network,
                &window(*span)?,
                *alpha,
                [&[network.find(from)?], &network.vertices().collect::<Vec<_>>()],
                *format,
            ),
            Self::Routes([from, to], span, alpha, format) => result_tables::routes(
                network,
                &window(*span)?,
                *alpha,
                [network.find(from)?, network.find(to)?],
                *format,
            ),
        };
        table.map(Exported).map_err(|error| Error::data(format!("the table could not be written: {error}. Try again")))
    }
}
