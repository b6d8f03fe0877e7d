//! The questions of the lessons on paths. The solver decides which options are right, and supplies each one's reason.

use super::lesson_network::LessonNetwork;
use super::quiz::{Quiz, QuizOption};
use crate::network::{VertexId, Window};
use crate::paths::{Path, PathCriterion, PathRules};
use crate::shared_sort::SharedSort;
use crate::text::{capitalised, counted};

/// The limits on waiting that a question offers.
const LIMITS: std::ops::RangeInclusive<u32> = 1..=4;

impl LessonNetwork {
    /// An option for everyone but `except`. `judge` says whether they are a right answer, and why.
    fn people_options(&self, except: VertexId, judge: impl Fn(VertexId) -> (bool, String)) -> Vec<QuizOption> {
        let option = |person| {
            let (is_right, fact) = judge(person);
            QuizOption { label: self.name(person).to_owned(), is_right, fact }
        };
        self.people().filter(|&person| person != except).map(option).collect()
    }

    fn hearing(&self, source: VertexId, target: VertexId) -> String {
        let name = self.name(target);
        match self.first_heard(source, target) {
            Some(hop) => format!("{name} hears it from {} {}.", self.name(hop.from), self.during(hop.snapshot)),
            None => format!("{name} never hears it."),
        }
    }

    fn path(&self, window: &Window, criterion: PathCriterion, [from, to]: [&str; 2]) -> Option<Path> {
        self.model.classic_path(window, criterion, self.vertex(from), self.vertex(to))
    }

    fn path_or_none(&self, window: &Window, ends: [&str; 2]) -> (Option<usize>, String) {
        let path = self.path(window, PathCriterion::EarliestArrival, ends);
        match path.as_ref().zip(path.as_ref().and_then(|path| path.steps.last())) {
            Some((path, last)) => {
                (Some(last.snapshot), format!("{} arrives {}.", self.route(path), self.during(last.snapshot)))
            }
            None => (None, format!("no chain of contacts leads from {} to {} in time.", ends[0], ends[1])),
        }
    }

    fn since(&self, first: usize) -> Window {
        self.window.only_snapshots(&self.snapshots().skip(first).collect::<Vec<_>>())
    }

    pub(crate) fn who_never_hears(&self, source: &str) -> Quiz {
        let from = self.vertex(source);
        let options = self.people_options(from, |to| (self.first_heard(from, to).is_none(), self.hearing(from, to)));
        Quiz::all_of(format!("The news starts with {source}. Who never hears it?"), options)
    }

    pub(crate) fn whose_news_reaches(&self, target: &str) -> Quiz {
        let options = self.people_options(self.vertex(target), |from| {
            let (arrival, fact) = self.path_or_none(&self.window, [self.name(from), target]);
            (arrival.is_some(), capitalised(fact))
        });
        Quiz::all_of(format!("Whose news can reach {target}?"), options)
    }

    pub(crate) fn can_reach(&self, ends: [&str; 2]) -> Quiz {
        let (arrival, fact) = self.path_or_none(&self.window, ends);
        let option = |(label, says_yes): (&str, bool)| QuizOption {
            label: label.to_owned(),
            is_right: says_yes == arrival.is_some(),
            fact: capitalised(fact.clone()),
        };
        Quiz::one_of(
            format!("Can news from {} reach {}?", ends[0], ends[1]),
            [("Yes", true), ("No", false)].map(option),
        )
    }

    /// An option for each snapshot. `judge` says whether it is the right one, and why.
    fn day_options(&self, judge: impl Fn(usize) -> (bool, String)) -> impl Iterator<Item = QuizOption> {
        self.snapshots().map(move |day| {
            let (is_right, fact) = judge(day);
            QuizOption { label: format!("Day {}", day + 1), is_right, fact }
        })
    }

    /// Asks when the target first hears, if the source has the news from the snapshot `since` on.
    pub(crate) fn when_first_heard(&self, ends @ [from, to]: [&str; 2], since: usize) -> Quiz {
        let (arrival, fact) = self.path_or_none(&self.since(since), ends);
        let options = self.day_options(|day| match arrival.map(|arrival| day.cmp(&arrival)) {
            Some(std::cmp::Ordering::Equal) => (true, fact.clone()),
            Some(std::cmp::Ordering::Greater) => (false, format!("{to} can hear it sooner than that.")),
            _ => (false, format!("No path reaches {to} as soon as that.")),
        });
        Quiz::one_of(format!("{from} gets the news {}. When can {to} first hear it?", self.during(since)), options)
    }

    pub(crate) fn last_departure(&self, ends @ [from, to]: [&str; 2]) -> Quiz {
        let options = self.day_options(|day| {
            let ((arrival, fact), later) =
                (self.path_or_none(&self.since(day), ends), self.path_or_none(&self.since(day + 1), ends).0);
            let ending = if later.is_some() { " But there is a later chance." } else { "" };
            (arrival.is_some() && later.is_none(), format!("From day {} on, {fact}{ending}", day + 1))
        });
        Quiz::one_of(
            format!("What is the last day on which {from} can get the news and still pass it to {to}?"),
            options,
        )
    }

    /// Asks which of the routes with one go-between takes least time.
    pub(crate) fn fastest_route(&self, ends @ [from, to]: [&str; 2]) -> Quiz {
        let least = self.path(&self.window, PathCriterion::Fastest, ends).map(|path| path.distance.wait());
        let options = self.people().filter_map(|middle| {
            let alone = self.window.induced(&[self.vertex(from), middle, self.vertex(to)]);
            let path = self.path(&alone, PathCriterion::Fastest, ends)?;
            let [leaves, arrives] = [path.steps.first()?, path.steps.last()?].map(|step| self.during(step.snapshot));
            let taken = counted(path.distance.wait(), self.unit);
            Some(QuizOption {
                label: format!("Through {}", self.name(middle)),
                is_right: Some(path.distance.wait()) == least,
                fact: format!("{} leaves {leaves} and arrives {arrives}, which takes {taken}.", self.route(&path)),
            })
        });
        Quiz::one_of(format!("Which way from {from} to {to} is the fastest?"), options)
    }

    /// Asks which of the routes that win for some α wins for the lesson's own.
    pub(crate) fn cheapest_route(&self, [from, to]: [&str; 2]) -> Quiz {
        let winners = self.model.winning_paths(&self.window, self.vertex(from), self.vertex(to));
        let cost = |path: &Path| self.model.price(path.distance.hops() as u32, path.distance.wait() as u32).cost();
        let least = winners.iter().map(|winner| cost(&winner.path)).fold(f64::MAX, f64::min);
        let options = winners.iter().map(|winner| {
            let (path, label) = (&winner.path, self.route(&winner.path));
            let (hops, waited) = (counted(path.distance.hops(), "hop"), counted(path.distance.wait(), self.unit));
            let fact = format!("{label} has {hops} and waits {waited}, which costs {}.", cost(path));
            QuizOption { label, is_right: cost(path) == least, fact }
        });
        let mut options: Vec<_> = options.collect();
        options.shared_sort_by(|one, other| one.label.cmp(&other.label));
        Quiz::one_of(
            format!("At α = {}, which route from {from} to {to} is the cheapest?", self.model.alpha()),
            options,
        )
    }

    /// Asks who hears under the paper's rule, but not under the lesson's.
    pub(crate) fn who_is_lost_to_the_rule(&self, source: &str) -> Quiz {
        let (from, free) = (self.vertex(source), self.under(self.model.with_rules(PathRules::default())));
        let options = self.people_options(from, |to| {
            let is_lost = free.first_heard(from, to).is_some() && self.first_heard(from, to).is_none();
            (is_lost, format!("Without the rule, {} With it, {}", free.hearing(from, to), self.hearing(from, to)))
        });
        Quiz::all_of(format!("Who hears the news from {source} only without the rule?"), options)
    }

    pub(crate) fn least_limit(&self, ends @ [_, to]: [&str; 2]) -> Quiz {
        let outcome = |limit| {
            let rules = PathRules { max_wait: Some(limit), ..self.model.rules() };
            self.under(self.model.with_rules(rules)).path_or_none(&self.window, ends)
        };
        let options = LIMITS.map(|limit| {
            let (label, (arrival, fact), is_spare) =
                (counted(limit as usize, self.unit), outcome(limit), outcome(limit - 1).0.is_some());
            let ending = if is_spare { " But a lower limit will do." } else { "" };
            let fact = format!("With a limit of {label}, {fact}{ending}");
            QuizOption { label, is_right: arrival.is_some() && !is_spare, fact }
        });
        Quiz::one_of(format!("What is the lowest limit with which {to} hears the news?"), options)
    }

    /// Compares wide snapshots with the true order of the contacts. Without `one_hop` it asks who only seems to hear,
    /// and with it, who only seems not to.
    pub(crate) fn who_is_misjudged_when_wide(&self, source: &str, one_hop: bool) -> Quiz {
        let rules = PathRules { one_hop, ..PathRules::default() };
        let (from, wide) = (self.vertex(source), self.widened().under(self.model.with_rules(rules)));
        let options = self.people_options(from, |to| {
            let (seems_to, does) = (wide.first_heard(from, to).is_some(), self.first_heard(from, to).is_some());
            let seeming = if seems_to { "a path leads there" } else { "no path leads there" };
            let joint = if seems_to == does { "and" } else { "but" };
            let truth = self.hearing(from, to);
            (seems_to != does, format!("{}, {joint} in wide snapshots {seeming}.", truth.trim_end_matches('.')))
        });
        let question = match one_hop {
            false => format!("In snapshots of two hours, who will seem to hear {source}’s news, but never does?"),
            true => {
                "Keep the wide snapshots, and allow one hop in each. Who hears the news, but now seems not to?".into()
            }
        };
        Quiz::all_of(question, options)
    }
}
