//! The limits on the memory and work of a Steiner tree search.

use crate::community::scoring::{MOST_STORED_DISTANCES, labels_per_copy};
use crate::error::{Error, Result, SettingHint};
use crate::network::Window;
use crate::paths::PathModel;
use crate::text::{counted, with_commas};

/// The most steps that the greedy search may need in the worst case. Steps are counted, not timed, so that every
/// machine refuses the same inputs.
const MOST_STEPS: u64 = 20_000_000_000;

/// Refuses, before any work is done, a search that would not fit in memory or not end in reasonable time.
pub(super) fn check_work_limits(window: &Window, model: PathModel, query_size: usize, depth: u8) -> Result<()> {
    let (terminals, copies) = (query_size as u64, window.copy_count() as u64);
    let size =
        || format!("{} in a window of {}", counted(query_size, "vertex"), counted(window.edge_count(), "contact"));
    if terminals * copies * labels_per_copy(model.rules()) as u64 > MOST_STORED_DISTANCES as u64 {
        return Err(Error::too_costly(format!(
            "a query of {} needs too much memory. Use a shorter window or a smaller query",
            size()
        )));
    }

    // Each level searches once, then tries every copy as a fork, once per terminal at worst.
    let search = 2 * window.edge_count() as u64 + copies;
    let steps = |depth: u8| {
        let per_root =
            (1..depth).fold(terminals, |below, _| below.saturating_mul(terminals * copies).saturating_add(search));
        per_root.saturating_mul(terminals)
    };
    if depth > 1 && steps(depth) > MOST_STEPS {
        let affordable = (2..depth).rev().find(|&depth| steps(depth) <= MOST_STEPS).unwrap_or(1);
        return Err(Error::too_costly(format!(
            "Steiner trees of depth {depth} are too costly for a query of {}: up to {} billion steps, where the limit is {} billion. \
             Use depth {affordable}, a shorter window or a smaller query",
            size(),
            with_commas(steps(depth).div_ceil(1_000_000_000)),
            MOST_STEPS / 1_000_000_000,
        ))
        .with_hint(SettingHint::Depth));
    }
    Ok(())
}
