//! What a study asks.

use std::fmt;
use std::num::NonZeroUsize;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::study_measure::Measure;
use crate::error::Error;
use crate::paths::Alpha;
use crate::tracking::TrackSettings;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Kind {
    Alpha,
    Sizes,
    Solvers,
}

impl Kind {
    /// As links and the command line have them.
    pub(crate) const NAMED: [(&str, Self); 3] =
        [("alpha", Self::Alpha), ("sizes", Self::Sizes), ("solvers", Self::Solvers)];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }
}

/// The paper's (n, m, k): `main` vertices from one group, and `others` spread evenly over `groups` more.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mix {
    pub(crate) main: usize,
    pub(crate) others: usize,
    pub(crate) groups: usize,
}

impl Mix {
    /// Whether each of the others is alone from its group.
    pub(crate) fn plants_outliers(self) -> bool {
        self.others > 0 && self.others == self.groups
    }
}

impl FromStr for Mix {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let numbers: Option<Vec<u16>> = text.split(',').map(|part| part.trim().parse().ok()).collect();
        let Some(&[main, others, groups]) = numbers.as_deref() else {
            return Err(Error::usage("a mix is three whole numbers N,M,K, such as 5,1,1"));
        };
        let [main, others, groups] = [main, others, groups].map(usize::from);
        if main == 0 || !(2..=Design::MOST_VERTICES).contains(&(main + others)) {
            return Err(Error::usage(format!("N must be at least 1, and N + M from 2 to {}", Design::MOST_VERTICES)));
        }
        if groups > others || groups == 0 && others > 0 {
            return Err(Error::usage("M vertices come from K other groups, so K must be from 1 to M, or both 0"));
        }
        Ok(Self { main, others, groups })
    }
}

impl fmt::Display for Mix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{},{}", self.main, self.others, self.groups)
    }
}

/// One way to draw a query.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Draw {
    Anyone(usize),
    Groups(Mix),
}

impl Draw {
    /// As the paper's (n, m, k). Drawn from anyone, it has no groups.
    pub(crate) fn mix(self) -> Mix {
        match self {
            Self::Anyone(size) => Mix { main: size, others: 0, groups: 0 },
            Self::Groups(mix) => mix,
        }
    }

    pub(crate) fn size(self) -> usize {
        self.mix().main + self.mix().others
    }

    /// `one outlier`
    pub(crate) fn manner(self) -> String {
        match self {
            Self::Anyone(_) => "at random".to_owned(),
            Self::Groups(Mix { others: 0, .. }) => "from one group".to_owned(),
            Self::Groups(Mix { others: 1, .. }) => "with one outlier".to_owned(),
            Self::Groups(Mix { main, others, groups: 1 }) if main.abs_diff(others) <= 1 => "split in two".to_owned(),
            Self::Groups(Mix { main, others, groups }) => format!("mixed as ({main}, {others}, {groups})"),
        }
    }
}

/// The choices that only a study has. Links leave out the defaults, so those cannot change.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Design {
    pub(crate) kind: Kind,
    /// Queries for each draw.
    pub(crate) runs: usize,
    pub(crate) seed: u32,
    /// `None` for the paper's: 4, or for sizes both 6 and 12.
    pub(crate) size: Option<usize>,
    /// It takes the place of `size`.
    pub(crate) mix: Option<Mix>,
    pub(crate) alphas: [Alpha; 2],
    pub(crate) lambda_in: Option<NonZeroUsize>,
    pub(crate) lambda_out: Option<NonZeroUsize>,
}

impl Design {
    pub(crate) const MOST_RUNS: usize = 10_000;
    pub(crate) const MOST_VERTICES: usize = 200;

    pub(crate) fn draws(&self) -> Vec<Draw> {
        let papers = |size: usize| {
            let mut others = vec![0, 1, size / 2];
            others.dedup();
            others
                .into_iter()
                .map(move |others| Draw::Groups(Mix { main: size - others, others, groups: others.min(1) }))
        };
        match (self.mix, self.kind, self.size) {
            (Some(mix), ..) => vec![Draw::Groups(mix)],
            (None, Kind::Sizes, Some(size)) => papers(size).collect(),
            (None, Kind::Sizes, None) => papers(6).chain(papers(12)).collect(),
            (None, _, size) => vec![Draw::Anyone(size.unwrap_or(4))],
        }
    }

    pub(crate) fn measures(&self) -> &'static [Measure] {
        match self.kind {
            Kind::Alpha => &[Measure::Jaccard, Measure::AddedJaccard],
            Kind::Sizes => {
                &[Measure::Query, Measure::Members, Measure::Contacts, Measure::OutlierIsolated, Measure::MainIsolated]
            }
            Kind::Solvers => &[Measure::Helped, Measure::Better, Measure::Gain, Measure::Proved],
        }
    }

    pub(crate) fn tasks(&self) -> usize {
        self.runs * self.draws().len()
    }
}

impl Default for Design {
    fn default() -> Self {
        Self {
            kind: Kind::Alpha,
            runs: 100,
            seed: 1,
            size: None,
            mix: None,
            alphas: [100, 900].map(|thousandths| Alpha::from_thousandths(thousandths).unwrap_or_default()),
            lambda_in: Some(NonZeroUsize::MIN),
            lambda_out: None,
        }
    }
}

/// A whole study, as one comparable value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub(crate) design: Design,
    pub(crate) settings: TrackSettings,
}

impl Plan {
    /// It takes the window, α and the solver from `shared`.
    pub(crate) fn new(design: Design, shared: TrackSettings) -> Self {
        // Queries that adapted would drift apart, and the solvers would no longer have the same problem.
        let [lambda_in, lambda_out] =
            [design.lambda_in, design.lambda_out].map(|lambda| lambda.filter(|_| design.kind != Kind::Solvers));
        let alpha = if design.kind == Kind::Alpha { design.alphas[0] } else { shared.alpha };
        Self { design, settings: TrackSettings { lambda_in, lambda_out, alpha, ..shared } }
    }
}
