//! Keeps the contacts of each part that has no times apart, until the names of all the parts are known.

use super::import_store::{ImportStore, TimelessPart};
use crate::error::Result;
use crate::io::import::input_part::InputPart;
use crate::io::import::read_options::TimeSource;

/// Runs `read`, and sets aside the contacts that it adds.
pub(crate) fn read_timeless<T>(
    part: &InputPart,
    store: &mut ImportStore,
    read: impl FnOnce(&mut ImportStore) -> Result<T>,
) -> Result<T> {
    let others = (std::mem::take(&mut store.contacts), std::mem::take(&mut store.events));
    let outcome = read(store).and_then(|outcome| store.close_events(part.options.largest_group()).map(|()| outcome));
    let contacts = std::mem::replace(&mut store.contacts, others.0);
    store.events = others.1;
    // Columns that were chosen with no time among them ask for one snapshot.
    let wants_one =
        part.options.trusts_first_guess || part.options.columns.is_some() || store.report.metadata.is_some();
    let time_from = part.options.time_from.or(wants_one.then_some(TimeSource::Rows));
    if outcome.is_ok() {
        store.timeless_parts.push(TimelessPart {
            name: part.name.clone(),
            place: part.place.clone(),
            time_from,
            contacts,
        });
    }
    outcome
}
