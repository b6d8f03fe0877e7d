//! The eight lessons: each one's title, URL slug, network and opening choices.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;

use crate::community::Solver;
use crate::io::permalink::UserChoices;
use crate::network::{EditableNetwork, NetworkEdit};
use crate::paths::Alpha;
use crate::tracking::Query;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lesson {
    Contacts,
    OneWay,
    TradeOff,
    Unrolling,
    Inefficiency,
    Connectors,
    Search,
    Windows,
}

impl Lesson {
    pub(crate) const ALL: [Self; 8] = [
        Self::Contacts,
        Self::OneWay,
        Self::TradeOff,
        Self::Unrolling,
        Self::Inefficiency,
        Self::Connectors,
        Self::Search,
        Self::Windows,
    ];

    pub(crate) fn number(self) -> usize {
        self as usize + 1
    }

    /// The lesson's name in URLs. Course notes link to these, so none may change.
    pub(crate) fn slug(self) -> &'static str {
        ["contacts", "one-way", "alpha", "unrolling", "inefficiency", "connectors", "search", "windows"][self as usize]
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Contacts => "Contacts happen at times",
            Self::OneWay => "Paths run one way",
            Self::TradeOff => "Shortest or fastest?",
            Self::Unrolling => "Unrolling time",
            Self::Inefficiency => "Scoring a group",
            Self::Connectors => "Connectors and outliers",
            Self::Search => "How the search works",
            Self::Windows => "Sliding windows",
        }
    }

    /// Who meets whom, day by day.
    fn contacts_by_day(self) -> &'static [&'static str] {
        match self {
            Self::Contacts => &["Ada-Ben Eve-Fay", "Ben-Cal", "Cal-Dan Dan-Eve"],
            Self::OneWay => &["Ada-Ben", "Ben-Cal", "Cal-Dan"],
            Self::TradeOff => &["Ada-Ben Ben-Cal Cal-Dan Dan-Eve", "Ada-Ben", "Ada-Cal", "Cal-Dan Dan-Eve", "Ben-Eve"],
            Self::Unrolling => &["Ada-Ben Ben-Cal", "Ada-Cal Ben-Dan", "Cal-Dan Dan-Eve"],
            Self::Inefficiency => &["Ada-Ben Eve-Fay", "Ben-Cal Cal-Dan Dan-Eve", "Cal-Eve Dan-Fay"],
            Self::Connectors => &["Ada-Dan Ben-Dan Cal-Dan Fay-Gus", "Cal-Eve", "Eve-Fay"],
            Self::Search => &["Ada-Gus Ben-Fay Ben-Gus Cal-Eve Dan-Eve Dan-Fay", "Ada-Ben Ada-Eve Cal-Fay", "Dan-Gus"],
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
        let pairs = |day: &'static str| day.split_whitespace().filter_map(|pair| pair.split_once('-'));
        let names: BTreeSet<_> =
            self.contacts_by_day().iter().copied().flat_map(pairs).flat_map(<[&str; 2]>::from).collect();
        let contacts = self.contacts_by_day().iter().enumerate().flat_map(|(snapshot, day)| {
            pairs(day).map(move |(from, to)| NetworkEdit::Toggle([from.to_owned(), to.to_owned()], snapshot))
        });
        contacts.fold(EditableNetwork::blank(names, self.contacts_by_day().len()), |drawing, edit| {
            drawing.edited(&edit).unwrap_or(drawing)
        })
    }

    pub(crate) fn choices(self) -> UserChoices {
        let asking = |query: &[&str]| UserChoices::new(query, self.contacts_by_day().len());
        let mut choices = match self {
            Self::Contacts => asking(&["Ada", "Cal"]),
            Self::OneWay => asking(&["Ada", "Dan"]).between("Ada", "Dan"),
            Self::TradeOff | Self::Unrolling => asking(&["Ada", "Eve"]).between("Ada", "Eve"),
            Self::Inefficiency | Self::Connectors => asking(&["Ada", "Ben", "Cal"]),
            Self::Search => asking(&["Ada", "Ben", "Cal", "Dan"]),
            Self::Windows => UserChoices::new(&["Ada", "Ben", "Cal"], 2),
        };
        let UserChoices { query: Query { settings, .. }, adapts, community, paths, .. } = &mut choices;
        if matches!(self, Self::TradeOff | Self::Unrolling) {
            // At α = 0.5 a hop and a wait would cost the same, and could not be told apart in the sums.
            settings.alpha = Alpha::from_thousandths(300).unwrap_or_default();
        }
        match self {
            Self::Contacts => paths.ends[0] = Some("Ada".to_owned()),
            Self::Unrolling => (paths.shows_dummies, paths.search_step) = (true, Some(0)),
            Self::Search => (settings.solver, community.trace_step) = (Solver::default().other_solver(), Some(0)),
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
