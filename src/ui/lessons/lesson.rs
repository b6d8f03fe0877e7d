//! The lessons: each one's title, URL slug, network and opening choices.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;

use crate::community::Solver;
use crate::io::permalink::UserChoices;
use crate::network::{EditableNetwork, NetworkEdit};
use crate::paths::{Alpha, ComparisonPath, PathCriterion};
use crate::tracking::Query;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lesson {
    Contacts,
    OneWay,
    Relay,
    FirstOrFastest,
    TradeOff,
    OneHop,
    Waiting,
    WideSnapshots,
    Unrolling,
    Inefficiency,
    Connectors,
    Search,
    Proof,
    Windows,
    Summary,
}

/// The lessons in order, each with its name in URLs and its title. Course notes link to those names, so none may change.
const LESSONS: [(Lesson, &str, &str); 15] = [
    (Lesson::Contacts, "contacts", "Contacts happen at times"),
    (Lesson::OneWay, "one-way", "Paths run one way"),
    (Lesson::Relay, "relay", "Paths do not always join up"),
    (Lesson::FirstOrFastest, "first", "First is not fastest"),
    (Lesson::TradeOff, "alpha", "Shortest or fastest?"),
    (Lesson::OneHop, "one-hop", "One hop a day"),
    (Lesson::Waiting, "waiting", "News goes stale"),
    (Lesson::WideSnapshots, "wide-snapshots", "What wide snapshots invent"),
    (Lesson::Unrolling, "unrolling", "Unrolling time"),
    (Lesson::Inefficiency, "inefficiency", "Scoring a group"),
    (Lesson::Connectors, "connectors", "Connectors and outliers"),
    (Lesson::Search, "search", "A greedy search"),
    (Lesson::Proof, "proof", "Proving an answer"),
    (Lesson::Windows, "windows", "Sliding windows"),
    (Lesson::Summary, "summary", "Summary"),
];

/// The first hour of the lesson on wide snapshots. It is even, so that snapshots of two hours start there too.
const FIRST_HOUR: i128 = 8;

impl Lesson {
    pub(crate) fn all() -> impl ExactSizeIterator<Item = Self> {
        LESSONS.iter().map(|&(lesson, ..)| lesson)
    }

    /// The lesson that comes `offset` after this one, or before it if that is negative.
    pub(crate) fn neighbour(self, offset: isize) -> Option<Self> {
        Self::all().nth((self as usize).checked_add_signed(offset)?)
    }

    pub(crate) fn number(self) -> usize {
        self as usize + 1
    }

    pub(crate) fn slug(self) -> &'static str {
        LESSONS[self as usize].1
    }

    pub(crate) fn title(self) -> &'static str {
        LESSONS[self as usize].2
    }

    /// What one snapshot is called.
    pub(crate) fn unit(self) -> &'static str {
        if self == Self::WideSnapshots { "hour" } else { "day" }
    }

    /// Who meets whom, snapshot by snapshot.
    fn contacts(self) -> &'static [&'static str] {
        match self {
            Self::Contacts | Self::Summary => &["Ada-Ben Eve-Fay", "Ben-Cal", "Cal-Dan Dan-Eve"],
            Self::OneWay => &["Ada-Ben", "Ben-Cal", "Cal-Dan"],
            Self::Relay => &["Ben-Dan", "Ada-Eve Cal-Dan", "Ben-Eve"],
            Self::FirstOrFastest => &["Ada-Ben", "", "Ada-Cal Ben-Eve", "Ada-Dan Cal-Eve", "", "Dan-Eve"],
            Self::TradeOff => &["Ada-Ben Ben-Cal Cal-Dan Dan-Eve", "Ada-Ben", "Ada-Cal", "Cal-Dan Dan-Eve", "Ben-Eve"],
            Self::OneHop => &["Ada-Ben Ben-Cal Cal-Dan", "Ben-Cal Dan-Eve", "Cal-Dan"],
            Self::Waiting => &["Ada-Ben Ada-Cal", "", "Ada-Ben", "Cal-Dan", "Ben-Eve"],
            Self::WideSnapshots => &["Ada-Fay Ben-Cal", "Ada-Ben Fay-Gus", "Dan-Eve", "Ben-Dan"],
            Self::Unrolling => &["Ada-Ben", "Ada-Cal Cal-Dan Dan-Ben", "Ben-Eve"],
            Self::Inefficiency => &["Ada-Ben Eve-Fay", "Ben-Cal Cal-Dan Dan-Eve", "Cal-Eve Dan-Fay"],
            Self::Connectors => &["Ada-Dan Ben-Dan Cal-Dan Fay-Gus", "Cal-Eve", "Eve-Fay"],
            Self::Search | Self::Proof => {
                &["Ada-Gus Ben-Fay Ben-Gus Cal-Eve Dan-Eve Dan-Fay", "Ada-Ben Ada-Eve Cal-Fay", "Dan-Gus"]
            }
            Self::Windows => &[
                "Ada-Ben Ben-Cal",
                "Ada-Dan Ben-Dan Cal-Dan",
                "",
                "Ada-Ben",
                "Ada-Eve Ben-Eve Cal-Eve",
                "Ada-Eve Ben-Eve Cal-Eve",
                "Ada-Eve Ben-Eve Cal-Eve",
                "Ada-Eve Ben-Eve",
                "Ada-Ben Ada-Eve",
                "Ada-Eve Ben-Eve",
                "Ada-Ben Ben-Eve",
                "Ada-Eve Ben-Eve",
            ],
        }
    }

    pub(crate) fn drawing(self) -> EditableNetwork {
        let pairs = |snapshot: &'static str| snapshot.split_whitespace().filter_map(|pair| pair.split_once('-'));
        let names: BTreeSet<_> = self.contacts().iter().copied().flat_map(pairs).flat_map(<[&str; 2]>::from).collect();
        let contacts = self.contacts().iter().enumerate().flat_map(|(snapshot, text)| {
            pairs(text).map(move |(from, to)| NetworkEdit::Toggle([from.to_owned(), to.to_owned()], snapshot))
        });
        let mut blank = EditableNetwork::blank(names, self.contacts().len());
        if self == Self::WideSnapshots {
            blank.axis.bins = (FIRST_HOUR..).take(self.contacts().len()).collect();
        }
        contacts.fold(blank, |drawing, edit| drawing.edited(&edit).unwrap_or(drawing))
    }

    pub(crate) fn choices(self) -> UserChoices {
        let asking = |query: &[&str]| UserChoices::new(query, self.contacts().len());
        let mut choices = match self {
            Self::FirstOrFastest | Self::TradeOff | Self::Unrolling => asking(&["Ada", "Eve"]).between("Ada", "Eve"),
            Self::Inefficiency | Self::Connectors => asking(&["Ada", "Ben", "Cal"]),
            Self::Search | Self::Proof => asking(&["Ada", "Ben", "Cal", "Dan"]),
            Self::Windows => UserChoices::new(&["Ada", "Ben", "Cal"], 2),
            _ => asking(&["Ada", "Dan"]),
        };
        let UserChoices { query: Query { settings, .. }, adapts, community, paths, .. } = &mut choices;
        if self.is_about_paths() {
            paths.ends[0] = Some(if self == Self::OneWay { "Dan" } else { "Ada" }.to_owned());
        }
        if matches!(self, Self::TradeOff | Self::Unrolling) {
            // At α = 0.5 a hop and a wait would cost the same, and could not be told apart in the sums.
            settings.alpha = Alpha::from_thousandths(300).unwrap_or_default();
        }
        match self {
            Self::FirstOrFastest => paths.alternative = Some(ComparisonPath::Classic(PathCriterion::Fastest)),
            Self::OneHop => settings.rules.one_hop = true,
            Self::Waiting => settings.rules.max_wait = Some(2),
            Self::Unrolling => (paths.shows_dummies, paths.search_step) = (true, Some(0)),
            Self::Search => (settings.solver, community.trace_step) = (Solver::default().other_solver(), Some(0)),
            Self::Proof => community.trace_step = Some(0),
            Self::Windows => {
                (*adapts, community.window) = (true, Some(1));
                (settings.lambda_in, settings.lambda_out) = (NonZeroUsize::new(1), None);
            }
            _ => {}
        }
        choices
    }

    /// Whether its figure is of paths, and not of a community.
    pub(crate) fn is_about_paths(self) -> bool {
        self <= Self::Unrolling
    }
}
