//! What becomes of a stream's contact.

/// What became of a contact that was given to a [`StreamTracker`](crate::StreamTracker).
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "a contact may have been left out"]
#[non_exhaustive]
pub enum ContactOutcome {
    /// It counts towards its snapshot.
    Kept,
    /// It waits for later contacts to show that no time is a stray, as the first contact does, and one that jumps ahead.
    /// It then counts, unless [`next_left_out`](crate::StreamTracker::next_left_out) names it.
    Held,
    /// It joins a vertex to itself, which no path can use.
    SelfLoop,
    /// It was left out, because its snapshot had closed.
    Late,
    /// It was left out, for this reason.
    Rejected(String),
}
