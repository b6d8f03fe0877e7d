//! Community search in temporal networks: see how groups connect through time.
//!
//! The method is from [*Adaptive Community Search in Dynamic Networks*](https://arxiv.org/abs/2011.05353)
//! (Tsalouchidou, Bonchi and Baeza-Yates, 2020), which these docs call *the paper*.
//!
//! | To | Use |
//! |---|---|
//! | Read a temporal network from files | [`Network::read`], or an [`Importer`] with [`ReadOptions`] |
//! | Build one from contacts in memory | [`NetworkBuilder`] |
//! | Find time-respecting paths in a [`Window`] | [`PathModel`] |
//! | Find the community around a few vertices | [`solve`] |
//! | Find who links them, or who is around them | [`ask`], with a [`Question`] |
//! | Follow an answer through a sliding window | [`Tracker`], or [`StreamTracker`] for live contacts |
//! | Serialise an answer, with names and times | [`NamedAnswer`], [`NamedUpdate`] |
//! | Tell errors apart | [`Error::kind`], [`Error::setting_hint`] |
//!
//! ```
//! use throughline::{Alpha, Network, Solver, solve};
//!
//! let network = Network::read("from,to,day\nAda,Eve,1\nBob,Eve,1\nCy,Eve,1\nDi,Cy,9".as_bytes())?;
//! let query = [network.vertex("Ada")?, network.vertex("Bob")?, network.vertex("Cy")?];
//! let answer = solve(&network.window(0..=3)?, Alpha::default(), &query, Solver::default())?;
//!
//! let connectors: Vec<_> = answer.connectors().map(|vertex| network.name(vertex)).collect();
//! assert_eq!(connectors, ["Eve"]);
//! # Ok::<(), throughline::Error>(())
//! ```

// Each front end uses its own share of the crate's inner helpers; `--all-features` finds what none uses.
#![cfg_attr(not(all(feature = "cli", feature = "page", feature = "worker")), allow(dead_code, unused_imports))]

mod community;
mod error;
mod experiments;
mod io;
mod network;
mod paths;
mod shared_sort;
#[cfg(test)]
mod testing;
mod text;
mod tracking;

// The entry points of the binaries. They are not part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(any(test, feature = "page"))]
#[doc(hidden)]
pub mod ui;
#[cfg(any(test, feature = "worker"))]
#[doc(hidden)]
pub mod worker;

pub use community::{Answer, Question, Solver, ask, inefficiency, solve, solve_while};
pub use error::{Error, ErrorKind, SettingHint};
pub use io::import::{
    BracketMeaning, ColumnList, Columns, DateOrder, DecimalMark, Delimiter, Importer, NetworkBuilder, ReadOptions,
    Rejection, Report, RowFilter, RowMeaning, TimeSource, TimeUnit, UtcOffset,
};
pub use network::{Binning, Contact, Network, Snapshot, SnapshotWidth, Time, VertexId, Window};
pub use paths::{
    Alpha, Distance, Distances, Path, PathCriterion, PathModel, PathRules, WinningPath, distances_from,
    shortest_fastest_path,
};
pub use tracking::{
    ContactOutcome, NamedAnswer, NamedScore, NamedUpdate, StreamTracker, TrackSettings, Tracker, Update,
};
