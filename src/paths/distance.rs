//! The cost of a time-respecting path.

/// The cost of a path, with the hops and waiting that make it up. Distances compare by cost, then hops, then waiting.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Distance {
    /// The cost is held in thousandths.
    pub(crate) cost: u64,
    pub(crate) hops: u32,
    pub(crate) wait: u32,
}

impl Distance {
    pub(crate) const ZERO: Self = Self { cost: 0, hops: 0, wait: 0 };

    /// α · hops + (1 − α) · wait.
    pub fn cost(self) -> f64 {
        self.cost as f64 / 1000.0
    }

    /// The number of contacts taken.
    pub fn hops(self) -> usize {
        self.hops as usize
    }

    /// The snapshots that pass between the first contact and the last.
    pub fn wait(self) -> usize {
        self.wait as usize
    }

    /// The distance of this path followed by `next`.
    pub(crate) fn then(self, next: Self) -> Self {
        Self {
            cost: self.cost + next.cost,
            hops: self.hops.saturating_add(next.hops),
            wait: self.wait.saturating_add(next.wait),
        }
    }
}
