//! Writes and parses a permalink as the fragment of the page's URL. Project files and stored work record their settings
//! in the same form.

use std::fmt;
use std::num::NonZeroUsize;
use std::str::FromStr;

use super::study_parameters::{put_design, take_design};
use super::url_parameters::{UrlParameters, damaged_link_error};
use super::user_choices::{CommunityChoices, CommunityView, NetworkChoices, OverlayKind, PathChoices, UserChoices};
use crate::community::{Question, Solver, SolverMethod};
use crate::error::{Error, Result};
use crate::network::Binning;
use crate::paths::{ComparisonPath, MaxWait, PathCriterion};
use crate::shared_sort::SharedSort;
use crate::text::quoted;
use crate::tracking::{SettingsOverrides, SolverKind};

const VERSION: u32 = 1;
/// The window length for a link that has other choices but gives none. Links rely on it, so it cannot change.
const DEFAULT_WINDOW: usize = 3;

const VIEWS: [(&str, CommunityView); 3] =
    [("graph", CommunityView::Graph), ("time-expanded", CommunityView::TimeExpanded), ("table", CommunityView::Table)];
const OVERLAYS: [(&str, OverlayKind); 3] =
    [("community", OverlayKind::Community), ("path", OverlayKind::Path), ("spread", OverlayKind::Spread)];
/// A lasso can hold more vertices than an address bar should.
pub(crate) const MOST_SELECTED: usize = 1000;
const ALTERNATIVES: [(&str, ComparisonPath); 5] = [
    ("earliest-arrival", ComparisonPath::Classic(PathCriterion::EarliestArrival)),
    ("latest-departure", ComparisonPath::Classic(PathCriterion::LatestDeparture)),
    ("fastest", ComparisonPath::Classic(PathCriterion::Fastest)),
    ("shortest", ComparisonPath::Classic(PathCriterion::Shortest)),
    ("back", ComparisonPath::Back),
];

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Permalink {
    /// The page: `community`, `learn/alpha`.
    pub(crate) route: String,
    pub(crate) data: Option<DataLocation>,
    /// What to ask the reader for, if the data is work that their browser does not have.
    pub(crate) file_name: Option<String>,
    /// With `None`, here or in `choices`, the data's own settings apply.
    pub(crate) binning: Option<Binning>,
    pub(crate) choices: Option<UserChoices>,
    /// The one figure to show, if the page is embedded.
    pub(crate) embed: Option<String>,
}

/// Where the network comes from.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DataLocation {
    Sample(String),
    /// Work saved in this browser's storage, under this key.
    Work(String),
    /// A project file in URL-safe Base64.
    Contacts(String),
    Url(String),
}

impl Default for DataLocation {
    fn default() -> Self {
        Self::Work(String::new())
    }
}

impl Permalink {
    pub(crate) fn of_page(route: &str) -> Self {
        Self { route: route.to_owned(), ..Self::default() }
    }

    /// The names of the parameters in which two permalinks differ, and `route` if their routes differ.
    pub(crate) fn differences(&self, other: &Self) -> Vec<String> {
        let (own, others) = (self.parameters().0, other.parameters().0);
        let unshared =
            own.iter().filter(|pair| !others.contains(pair)).chain(others.iter().filter(|pair| !own.contains(pair)));
        let mut names: Vec<_> = unshared.map(|(name, _)| name.clone()).collect();
        names.extend((self.route != other.route).then(|| "route".to_owned()));
        names.shared_sort();
        names.dedup();
        names
    }

    fn parameters(&self) -> UrlParameters {
        let mut all = UrlParameters::default();
        all.put("embed", &self.embed);
        if let Some(choices) = &self.choices {
            put_choices(&mut all, choices);
        }
        if let Some(binning) = self.binning {
            all.put("snapshot", [binning.width.map_or("auto".to_owned(), |width| width.to_string())]);
            all.put_switch("skip-empty", binning.skip_empty);
            all.put_switch("directed", binning.directed);
            all.put("min-contacts", Some(binning.min_contacts).filter(|&count| count > 1));
        }
        match &self.data {
            Some(DataLocation::Sample(name)) => all.put("sample", [name]),
            Some(DataLocation::Work(key)) => {
                all.put("file", &self.file_name);
                all.put("work", [key]);
            }
            Some(DataLocation::Contacts(packed)) => all.put("contacts", [packed]),
            Some(DataLocation::Url(url)) => all.put("url", [url]),
            None => {}
        }
        all
    }
}

impl fmt::Display for Permalink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parameters().text() {
            text if text.is_empty() => write!(f, "#/{}", self.route),
            // The version comes last, so that a link which was cut short is known by its absence.
            text => write!(f, "#/{}?{text}&v={VERSION}", self.route),
        }
    }
}

impl FromStr for Permalink {
    type Err = Error;

    fn from_str(fragment: &str) -> Result<Self> {
        let (route, text) = fragment.split_once('?').unwrap_or((fragment, ""));
        let (mut permalink, mut all) = (Self::of_page(route.trim_matches(['#', '/'])), UrlParameters::parse(text));
        match all.take::<NonZeroUsize>("v")?.map(NonZeroUsize::get) {
            None if all.0.is_empty() => return Ok(permalink),
            None => return Err(damaged_link_error("its end is missing")),
            Some(version) if version > VERSION as usize => {
                return Err(Error::data(format!(
                    "the link is from a newer Throughline (format {version}; this one reads up to {VERSION}). Reload to update, or open it where it was made"
                )));
            }
            Some(_) => {}
        }
        permalink.embed = all.take("embed")?;
        let kinds = [DataLocation::Sample, DataLocation::Work, DataLocation::Contacts, DataLocation::Url];
        for (name, kind) in ["sample", "work", "contacts", "url"].into_iter().zip(kinds) {
            if all.take(name)?.is_some_and(|value| permalink.data.replace(kind(value)).is_some()) {
                return Err(damaged_link_error("it names two data sets"));
            }
        }
        permalink.file_name = all.take("file")?;
        permalink.binning = take_binning(&mut all)?;
        permalink.choices = (!all.0.is_empty()).then(|| take_choices(&mut all)).transpose()?;
        all.0
            .first()
            .map_or(Ok(permalink), |(name, _)| Err(damaged_link_error(format_args!("{} is no setting", quoted(name)))))
    }
}

fn take_binning(all: &mut UrlParameters) -> Result<Option<Binning>> {
    let before = all.0.len();
    let binning = Binning {
        width: all
            .take_with("snapshot", |text| if text == "auto" { Some(None) } else { text.parse().ok().map(Some) })?
            .flatten(),
        skip_empty: all.take_switch("skip-empty")?,
        directed: all.take_switch("directed")?,
        min_contacts: all.take("min-contacts")?.unwrap_or(0),
    };
    Ok((all.0.len() < before).then_some(binning))
}

fn put_choices(all: &mut UrlParameters, choices: &UserChoices) {
    let UserChoices { query, community, network, paths, .. } = choices;
    let (settings, usual) = (query.settings, UserChoices::new(&[""; 0], 1).query.settings);
    all.put("q", &query.vertices);
    if let Some((name, value)) = settings.question.as_setting() {
        all.put(name, [value]);
    }
    all.put("alpha", [settings.alpha]);
    all.put_switch("one-hop", settings.rules.one_hop);
    all.put("max-wait", settings.rules.max_wait);
    all.put("window", [settings.window]);
    all.put("at", community.window);
    all.put_switch("adapt", choices.adapts);
    for (name, lambda, usual) in
        [("lambda-in", settings.lambda_in, usual.lambda_in), ("lambda-out", settings.lambda_out, usual.lambda_out)]
    {
        all.put(name, (choices.adapts || lambda != usual).then(|| lambda.map_or(0, NonZeroUsize::get)));
    }
    match settings.solver.0 {
        SolverMethod::Paper { depth } => all.put("depth", [depth]),
        SolverMethod::Best { .. } => {
            all.put("budget", settings.solver.budget().filter(|_| settings.solver != usual.solver))
        }
    }
    all.put("vertex", &community.picked_vertex);
    all.put("pair", community.picked_pair.iter().flatten());
    all.put_word("view", &VIEWS, Some(community.view).filter(|&view| view != CommunityView::default()));
    all.put_switch("context", community.shows_context);
    all.put("trace", community.trace_step);
    all.put("selected", network.selection.iter().filter(|_| network.selection.len() <= MOST_SELECTED));
    all.put("between", network.group_pair.iter().flatten());
    all.put_word("overlay", &OVERLAYS, Some(network.overlay));
    all.put("since", (network.overlay == OverlayKind::Spread).then_some(network.spread_since));
    all.put("from", &paths.ends[0]);
    all.put("to", &paths.ends[1]);
    all.put("span", paths.span.map(|[first, last]| format!("{first}-{last}")));
    all.put_word("compare", &ALTERNATIVES, paths.alternative);
    all.put_switch("dummies", paths.shows_dummies);
    all.put("step", paths.search_step);
    put_design(all, &choices.study);
}

fn take_choices(all: &mut UrlParameters) -> Result<UserChoices> {
    let mut query = all.take_all("q");
    let mut seen = std::collections::BTreeSet::new();
    query.retain(|name| seen.insert(name.clone()));
    let mut choices = UserChoices::new(&query, DEFAULT_WINDOW);
    choices.query.settings = take_settings(all)?.apply_to(choices.query.settings)?;
    let mut take_pair = |name, problem| {
        let pair = Some(all.take_all(name)).filter(|pair| !pair.is_empty()).map(<[String; 2]>::try_from);
        pair.transpose().map_err(|_| damaged_link_error(problem))
    };
    let (picked_pair, group_pair) =
        (take_pair("pair", "a pair needs two vertices")?, take_pair("between", "between needs two groups")?);
    let span = |text: &str| {
        let (first, last) = text.split_once('-')?;
        Some([first.parse().ok()?, last.parse().ok()?]).filter(|[first, last]| first <= last)
    };
    let mut ends = [all.take("from")?, all.take("to")?];
    if ends[0].is_none() && ends[1].is_some() {
        return Err(damaged_link_error("it gives to without from"));
    }
    if ends[0] == ends[1] {
        ends[1] = None;
    }
    choices.adapts = all.take_switch("adapt")?;
    choices.community = CommunityChoices {
        window: all.take("at")?,
        picked_vertex: all.take("vertex")?,
        picked_pair,
        view: all.take_word("view", &VIEWS)?.unwrap_or_default(),
        shows_context: all.take_switch("context")?,
        trace_step: all.take("trace")?,
    };
    choices.network = NetworkChoices {
        selection: all.take_all("selected"),
        group_pair,
        overlay: all.take_word("overlay", &OVERLAYS)?.unwrap_or_default(),
        spread_since: all.take("since")?.unwrap_or(0),
    };
    choices.paths = PathChoices {
        ends,
        span: all.take_with("span", span)?,
        alternative: all.take_word("compare", &ALTERNATIVES)?,
        shows_dummies: all.take_switch("dummies")?,
        search_step: all.take("step")?,
    };
    choices.study = take_design(all)?;
    Ok(choices)
}

/// A link names no solver: a depth stands for the paper's, and a budget for the best.
fn take_settings(all: &mut UrlParameters) -> Result<SettingsOverrides> {
    let depth = all.take_with("depth", |text| text.parse().ok().filter(|&depth| Solver::paper(depth).is_ok()))?;
    let is_limit = |&limit: &usize| Question::Connectors(limit).checked().is_ok();
    let connectors = all.take_with("connectors", |text| text.parse().ok().filter(is_limit))?;
    let is_budget = |&budget: &f64| depth.is_none() && Solver::best(budget).is_ok();
    Ok(SettingsOverrides {
        window: all.take("window")?,
        alpha: all.take("alpha")?,
        one_hop: Some(all.take_switch("one-hop")?),
        max_wait: all.take("max-wait")?.map(MaxWait::Snapshots),
        scale: None,
        solver: depth.map(|_| SolverKind::Paper),
        budget: all.take_with("budget", |text| text.parse().ok().filter(is_budget))?,
        depth,
        lambda_in: all.take("lambda-in")?,
        lambda_out: all.take("lambda-out")?,
        community: None,
        connectors,
        circle: all.take_with("circle", |text| text.parse().ok().filter(|_| connectors.is_none()))?,
    })
}
