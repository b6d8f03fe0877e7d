//! The commands, each with its own flags.

mod activity;
mod apache_spark_task;
mod distances;
mod info;
mod path;
mod solve;
mod study;
mod track;

pub(crate) use activity::{ActivityArguments, run_activity};
pub(crate) use apache_spark_task::run_spark_task;
pub(crate) use distances::{DistancesArguments, run_distances};
pub(crate) use info::{run_info, run_vertices};
pub(crate) use path::{PathArguments, run_path};
pub(crate) use solve::{SolveArguments, run_solve};
pub(crate) use study::{StudyArguments, run_study};
pub(crate) use track::{TrackArguments, run_track};
