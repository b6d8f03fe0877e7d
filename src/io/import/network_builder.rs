//! Building a network from contacts in memory. It fills the same store as a file does, and so is binned alike.

use super::binning::bin_contacts;
use super::store::ImportStore;
use super::times::TimeSpan;
use crate::error::{Error, Result};
use crate::network::{Binning, Network, Time, check_vertex_names};

/// Builds a [`Network`] from contacts in memory, in any order.
///
/// The network is the one that an [`Importer`](crate::Importer) gives for a file with the same rows, except that a
/// number such as 20201231 is never taken for a date.
///
/// ```
/// use throughline::{Binning, NetworkBuilder, Time};
///
/// let mut builder = NetworkBuilder::default();
/// builder.add_contact("Ada", "Bob", 2020)?;
/// builder.add_contact("Bob", "Cy", 2022)?;
/// let network = builder.build(Binning::default())?;
/// assert_eq!(network.snapshot_times(2), Some(Time::from(2022)..Time::from(2023)));
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Debug)]
pub struct NetworkBuilder {
    store: ImportStore,
}

impl Default for NetworkBuilder {
    fn default() -> Self {
        let mut store = ImportStore::default();
        store.timing.expect_numbers();
        Self { store }
    }
}

impl NetworkBuilder {
    /// Adds one contact. One that joins a vertex to itself is left out, because no path can use it.
    ///
    /// # Errors
    /// If a name is empty, or there are more contacts or names than the importer's limits allow.
    pub fn add_contact(&mut self, from: &str, to: &str, time: impl Into<Time>) -> Result<()> {
        check_vertex_names([from, to])?;
        let (ends, time) = (self.store.intern_ends([from, to])?, time.into());
        self.store.add_row(ends, &[TimeSpan { first: time, last: time }])
    }

    /// Sorts the contacts so far into snapshots. It can be called again, with more contacts or another binning.
    ///
    /// # Errors
    /// If there is no edge, or the width does not suit the times.
    pub fn build(&self, binning: Binning) -> Result<Network> {
        if self.store.contacts.is_empty() {
            return Err(Error::data("the network has no contact between two different vertices. Add one first"));
        }
        Ok(bin_contacts(&self.store, binning)?.network)
    }
}
