//! See how groups connect through time.
//!
//! Throughline reads timestamped edges into a [`Network`], finds [shortest-fastest paths](shortest_fastest_path)
//! in a [`Window`] of it, [solves](solve) for the community around a few vertices, and follows that community
//! with a [`Tracker`]. The method is from *Adaptive Community Search in Dynamic Networks*
//! (Tsalouchidou, Bonchi and Baeza-Yates, 2020).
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

pub use community::{Answer, Solver, inefficiency, solve, solve_while};
pub use error::Error;
pub use io::import::{Columns, DateOrder, Importer, ReadOptions, Rejection, Report};
pub use network::{Binning, Contact, Network, Snapshot, SnapshotWidth, Time, VertexId, Window};
pub use paths::{
    Alpha, Distance, Distances, Path, PathCriterion, PathModel, WinningPath, distances_from, shortest_fastest_path,
};
pub use tracking::{ContactOutcome, NamedAnswer, NamedUpdate, StreamTracker, TrackSettings, Tracker, Update};
