//! The design of a study: its kind, how its random queries are drawn, and what is measured.

use std::fmt;
use std::num::NonZeroUsize;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::study_measure::StudyMeasure;
use crate::community::Question;
use crate::error::Error;
use crate::paths::Alpha;
use crate::tracking::TrackSettings;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum StudyKind {
    Alpha,
    Sizes,
    Solvers,
}

impl StudyKind {
    /// Each kind with its name in links and on the command line.
    pub(crate) const NAMED: [(&str, Self); 3] =
        [("alpha", Self::Alpha), ("sizes", Self::Sizes), ("solvers", Self::Solvers)];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }
}

/// The paper's (n, m, k): `main` vertices from one group, and `others` spread evenly over `groups` more.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct GroupMix {
    pub(crate) main: usize,
    pub(crate) others: usize,
    pub(crate) groups: usize,
}

impl GroupMix {
    /// Whether each of the `others` is the only query vertex from its group.
    pub(crate) fn plants_outliers(self) -> bool {
        self.others > 0 && self.others == self.groups
    }
}

impl FromStr for GroupMix {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let numbers: Option<Vec<u16>> = text.split(',').map(|part| part.trim().parse().ok()).collect();
        let Some(&[main, others, groups]) = numbers.as_deref() else {
            return Err(Error::usage("a mix is three whole numbers N,M,K, such as 5,1,1"));
        };
        let [main, others, groups] = [main, others, groups].map(usize::from);
        if main == 0 || !(2..=StudyDesign::MOST_VERTICES).contains(&(main + others)) {
            return Err(Error::usage(format!(
                "N must be at least 1, and N + M from 2 to {}",
                StudyDesign::MOST_VERTICES
            )));
        }
        if groups > others || groups == 0 && others > 0 {
            return Err(Error::usage("M vertices come from K other groups, so K must be from 1 to M, or both 0"));
        }
        Ok(Self { main, others, groups })
    }
}

impl fmt::Display for GroupMix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{},{}", self.main, self.others, self.groups)
    }
}

/// One way to draw a query.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum QuerySampling {
    Uniform(usize),
    Groups(GroupMix),
}

impl QuerySampling {
    /// This sampling as the paper's (n, m, k). For `Uniform`, m and k are 0.
    pub(crate) fn mix(self) -> GroupMix {
        match self {
            Self::Uniform(size) => GroupMix { main: size, others: 0, groups: 0 },
            Self::Groups(mix) => mix,
        }
    }

    pub(crate) fn size(self) -> usize {
        self.mix().main + self.mix().others
    }

    /// A phrase for messages, such as `with one outlier`.
    pub(crate) fn description(self) -> String {
        match self {
            Self::Uniform(_) => "at random".to_owned(),
            Self::Groups(GroupMix { others: 0, .. }) => "from one group".to_owned(),
            Self::Groups(GroupMix { others: 1, .. }) => "with one outlier".to_owned(),
            Self::Groups(GroupMix { main, others, groups: 1 }) if main.abs_diff(others) <= 1 => {
                "split in two".to_owned()
            }
            Self::Groups(GroupMix { main, others, groups }) => format!("mixed as ({main}, {others}, {groups})"),
        }
    }
}

/// The choices that only a study has. Links leave out the defaults, so those cannot change.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StudyDesign {
    pub(crate) kind: StudyKind,
    /// The number of queries for each draw.
    pub(crate) runs: usize,
    pub(crate) seed: u32,
    /// The number of vertices in a query. `None` takes the paper's: 4, or both 6 and 12 in a study of sizes.
    pub(crate) size: Option<usize>,
    /// If a mix is given, `size` is ignored.
    pub(crate) mix: Option<GroupMix>,
    pub(crate) alphas: [Alpha; 2],
    pub(crate) lambda_in: Option<NonZeroUsize>,
    pub(crate) lambda_out: Option<NonZeroUsize>,
}

impl StudyDesign {
    pub(crate) const MOST_RUNS: usize = 10_000;
    pub(crate) const MOST_VERTICES: usize = 200;

    /// The ways in which this study samples its queries. Each is called a *draw*, and gets `runs` queries.
    pub(crate) fn samplings(&self) -> Vec<QuerySampling> {
        let papers = |size: usize| {
            let mut others = vec![0, 1, size / 2];
            others.dedup();
            others.into_iter().map(move |others| {
                QuerySampling::Groups(GroupMix { main: size - others, others, groups: others.min(1) })
            })
        };
        match (self.mix, self.kind, self.size) {
            (Some(mix), ..) => vec![QuerySampling::Groups(mix)],
            (None, StudyKind::Sizes, Some(size)) => papers(size).collect(),
            (None, StudyKind::Sizes, None) => papers(6).chain(papers(12)).collect(),
            (None, _, size) => vec![QuerySampling::Uniform(size.unwrap_or(4))],
        }
    }

    pub(crate) fn measures(&self) -> &'static [StudyMeasure] {
        match self.kind {
            StudyKind::Alpha => &[StudyMeasure::Jaccard, StudyMeasure::AddedJaccard],
            StudyKind::Sizes => &[
                StudyMeasure::Query,
                StudyMeasure::Members,
                StudyMeasure::Contacts,
                StudyMeasure::OutlierIsolated,
                StudyMeasure::MainIsolated,
            ],
            StudyKind::Solvers => {
                &[StudyMeasure::Helped, StudyMeasure::Better, StudyMeasure::Gain, StudyMeasure::Proved]
            }
        }
    }

    pub(crate) fn tasks(&self) -> usize {
        self.runs * self.samplings().len()
    }
}

impl Default for StudyDesign {
    fn default() -> Self {
        Self {
            kind: StudyKind::Alpha,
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
pub(crate) struct StudyPlan {
    pub(crate) design: StudyDesign,
    pub(crate) settings: TrackSettings,
}

impl StudyPlan {
    /// The plan takes the window, α and the solver from `shared`, except that a study of α has its own values.
    /// A study always asks the paper's question.
    pub(crate) fn new(design: StudyDesign, shared: TrackSettings) -> Self {
        // Queries that adapted would drift apart, and the solvers would no longer have the same problem.
        let [lambda_in, lambda_out] =
            [design.lambda_in, design.lambda_out].map(|lambda| lambda.filter(|_| design.kind != StudyKind::Solvers));
        let alpha = if design.kind == StudyKind::Alpha { design.alphas[0] } else { shared.alpha };
        Self {
            design,
            settings: TrackSettings { lambda_in, lambda_out, alpha, question: Question::Community, ..shared },
        }
    }
}
