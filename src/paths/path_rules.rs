//! Which contact may follow which on a time-respecting path.

use serde::{Deserialize, Serialize};

use crate::text::counted;

/// Restrictions on how soon and how late one contact of a path may follow another. The default is the paper's rule,
/// which has none.
///
/// ```
/// use throughline::{Network, PathModel, PathRules};
///
/// let network = Network::read("a,b,1\nb,c,1\nb,c,5".as_bytes())?;
/// let (window, a, c) = (network.window(0..=4)?, network.vertex("a")?, network.vertex("c")?);
/// let wait = |rules| PathModel::default().with_rules(rules).distances_from(&window, a).to(c).map(|d| d.wait());
/// let mut rules = PathRules::default();
/// assert_eq!(wait(rules), Some(0));
/// rules.one_hop = true;
/// assert_eq!(wait(rules), Some(4));
/// rules.max_wait = Some(3);
/// assert_eq!(wait(rules), None);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct PathRules {
    /// Each contact is in a later snapshot than the one before. Such paths are also called strict.
    pub one_hop: bool,
    /// Each contact is at most this many snapshots after the one before. Such paths are also called restless. They may
    /// return to a vertex, since each arrival starts its clock again.
    pub max_wait: Option<u32>,
}

impl PathRules {
    pub(crate) fn are_default(&self) -> bool {
        *self == Self::default()
    }

    /// Whether a contact may come this many snapshots after the one before.
    pub(crate) fn allow(self, gap: u32) -> bool {
        gap >= u32::from(self.one_hop) && !self.is_too_long(gap)
    }

    pub(crate) fn is_too_long(self, gap: u32) -> bool {
        self.max_wait.is_some_and(|limit| gap > limit)
    }

    /// Whether a path can gain by leaving a vertex and coming back. With a limit of 0 it never leaves its snapshot.
    pub(crate) fn reward_returns(self) -> bool {
        self.max_wait.is_some_and(|limit| limit > 0)
    }

    /// The rules in words, for snapshots that are called `unit`.
    pub(crate) fn describe(self, unit: &str) -> String {
        let hops = if self.one_hop {
            format!("a path takes one hop per {unit}")
        } else {
            format!("hops inside one {unit} may follow each other")
        };
        match self.max_wait {
            None => hops,
            Some(0) => format!("{hops}, and a path never waits"),
            Some(limit) => format!("{hops}, and a wait lasts at most {}", counted(limit as usize, unit)),
        }
    }

    /// The same rules for a window whose last snapshot is `span` after its first, without a limit that cannot bind.
    pub(crate) fn within(self, span: usize) -> Self {
        Self { max_wait: self.max_wait.filter(|&limit| (limit as usize) < span), ..self }
    }
}
