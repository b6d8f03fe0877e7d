//! Solving on several threads, with the results in order.

use std::io;
use std::num::NonZeroUsize;

use rayon::prelude::*;
use rayon::{ThreadPoolBuildError, ThreadPoolBuilder};

use super::command_error::CommandResult;
use crate::error::{Error, Result};

/// A round has enough tasks to keep every thread busy, yet few enough that results flow and memory stays flat.
const TASKS_PER_THREAD: usize = 256;

fn not_started(error: ThreadPoolBuildError) -> Error {
    Error::usage(format!("the threads could not be started: {error}. Ask for fewer with --threads"))
}

/// Sizes the pool that the queries of `--queries` are spread over. A process may call this once.
pub(super) fn use_threads(threads: Option<NonZeroUsize>) -> Result<()> {
    ThreadPoolBuilder::new().num_threads(threads.map_or(0, NonZeroUsize::get)).build_global().map_err(not_started)
}

/// Solves tasks `0..count` on several threads, and prints their results in order, up to the first error.
pub(super) fn solve_in_parallel<T: Send>(
    count: usize,
    threads: Option<NonZeroUsize>,
    solve: impl Fn(usize) -> Result<T> + Sync,
    mut print: impl FnMut(T) -> io::Result<()>,
) -> CommandResult {
    // Zero asks rayon for one per core.
    let pool = ThreadPoolBuilder::new().num_threads(threads.map_or(0, |threads| threads.get().min(count))).build();
    let pool = pool.map_err(not_started)?;
    let round = TASKS_PER_THREAD * pool.current_num_threads();
    for start in (0..count).step_by(round) {
        // One task can take a thousand times as long as another, so they are handed out singly.
        let results: Vec<_> =
            pool.install(|| (start..count.min(start + round)).into_par_iter().with_max_len(1).map(&solve).collect());
        for result in results {
            print(result?)?;
        }
    }
    Ok(())
}
