//! Answers in the user's own names and times. Their serialised fields are those that the command line prints.

use foldhash::HashSet;
use serde::Serialize;

use super::adaptive_query::Update;
use crate::community::{Answer, Question};
use crate::network::{Network, VertexId};

/// An [`Answer`] with names and times, so that it needs no network. It serialises to the fields of
/// `throughline solve --format json`.
///
/// ```
/// use throughline::{NamedAnswer, Network, solve};
///
/// let network = Network::read("a,hub,1\nb,hub,1\nc,hub,1".as_bytes())?;
/// let query = [network.vertex("a")?, network.vertex("b")?, network.vertex("c")?];
/// let answer = solve(&network.window(0..=0)?, Default::default(), &query, Default::default())?;
/// let json = serde_json::to_string(&NamedAnswer::new(&network, &answer))?;
/// assert!(json.contains(r#""members":["a","b","c","hub"]"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NamedAnswer {
    /// The position of the window's first snapshot.
    pub first: usize,
    /// The position of its last snapshot, inclusive.
    pub last: usize,
    /// When the first snapshot begins: a number as the data has it, or else ISO 8601. `None` if the data has no times.
    pub first_time: Option<String>,
    /// When the last snapshot begins.
    pub last_time: Option<String>,
    /// The vertices asked about.
    pub query: Vec<String>,
    /// The query, and its connectors or its circle.
    pub members: Vec<String>,
    /// The query vertices with no contact to another member.
    pub outliers: Vec<String>,
    /// The number of contacts among the members.
    pub edges: usize,
    /// The members' temporal inefficiency.
    pub inefficiency: f64,
    /// As [`Answer::lower_bound`].
    pub lower_bound: Option<f64>,
    /// Whether the solver proved that no set is better, or wins a tie with this one.
    pub optimal: bool,
    /// As [`Answer::separation`].
    pub separation: Option<f64>,
    /// As [`Answer::separation_floor`].
    pub separation_floor: Option<f64>,
    /// The others in a circle, closest first. It is `None` for the other questions.
    pub scores: Option<Vec<NamedScore>>,
    /// The question that this answers. It is not serialised.
    #[serde(skip)]
    pub question: Question,
    #[serde(skip)]
    time_label: String,
}

/// One vertex of a circle.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NamedScore {
    /// Its name.
    pub vertex: String,
    /// Its share of the random walk from the query.
    pub score: f64,
}

/// An [`Update`] with names and times, so that it needs no network. It serialises to the fields of
/// `throughline track --format json`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NamedUpdate {
    /// The community in this window.
    #[serde(flatten)]
    pub answer: NamedAnswer,
    /// The connectors that are in the query from the next window on.
    pub joined: Vec<String>,
    /// The outliers that are out of the query from the next window on.
    pub left: Vec<String>,
}

/// Either [`Network::name`], for programs, or [`Network::title`], for people.
pub(crate) type VertexNaming = fn(&Network, VertexId) -> &str;

fn names(network: &Network, vertices: &[VertexId], name: VertexNaming) -> Vec<String> {
    vertices.iter().map(|&vertex| name(network, vertex).to_owned()).collect()
}

impl NamedAnswer {
    /// Looks up the names and times of an answer.
    ///
    /// # Panics
    /// May panic if the answer comes from another network.
    pub fn new(network: &Network, answer: &Answer) -> Self {
        Self::with_naming(network, answer, Network::name)
    }

    pub(crate) fn with_naming(network: &Network, answer: &Answer, name: VertexNaming) -> Self {
        let Answer { first, last, edges, inefficiency, lower_bound, optimal, separation, question, .. } = *answer;
        let named = |&(vertex, score): &(VertexId, f64)| NamedScore { vertex: name(network, vertex).to_owned(), score };
        Self {
            first,
            last,
            first_time: network.axis.exact_start(first),
            last_time: network.axis.exact_start(last),
            query: names(network, &answer.query, name),
            members: names(network, &answer.members, name),
            outliers: names(network, &answer.outliers, name),
            edges,
            inefficiency,
            lower_bound,
            optimal,
            separation,
            separation_floor: answer.separation_floor(),
            scores: question.is_circle().then(|| answer.scores.iter().map(named).collect()),
            question,
            time_label: network.axis.range_label(first, last),
        }
    }

    /// The members outside the query.
    pub fn connectors(&self) -> impl Iterator<Item = &str> {
        let query: HashSet<_> = self.query.iter().collect();
        self.members.iter().filter(move |member| !query.contains(member)).map(String::as_str)
    }

    /// The window's time for people to read, such as `1 Oct 2009 08:00–11:00`. Its wording may change.
    pub fn time_label(&self) -> &str {
        &self.time_label
    }
}

impl NamedUpdate {
    /// Looks up the names and times of an update.
    ///
    /// # Panics
    /// May panic if the update comes from another network.
    pub fn new(network: &Network, update: &Update) -> Self {
        Self::with_naming(network, update, Network::name)
    }

    pub(crate) fn with_naming(network: &Network, update: &Update, name: VertexNaming) -> Self {
        Self {
            answer: NamedAnswer::with_naming(network, &update.answer, name),
            joined: names(network, &update.joined, name),
            left: names(network, &update.left, name),
        }
    }
}
