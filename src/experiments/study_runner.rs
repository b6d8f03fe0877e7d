//! Solving one random query through every window, and measuring its answers.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::random_queries::random_queries;
use super::study_design::{QuerySampling, StudyKind, StudyPlan};
use super::study_measure::StudyMeasure;
use crate::community::Answer;
use crate::error::{Error, Result};
use crate::network::{Network, VertexId};
use crate::text::counted;
use crate::tracking::{TrackSettings, Tracker, window_count};

/// Scores closer than this are equal, as they are to the solvers.
const TOLERANCE: f64 = 1e-9;

/// One query's measures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct QueryMeasurements {
    /// The index in `StudyDesign::draws` of the way that this query was drawn.
    pub(crate) draw: usize,
    /// Every measure for the first window, then for the next, and so on. A value is `None` where it is undefined.
    pub(crate) values: Vec<Option<f64>>,
}

/// A plan with its queries drawn. Its tasks can be run in any order, anywhere.
pub(crate) struct StudyRunner {
    pub(crate) plan: StudyPlan,
    positions: RangeInclusive<usize>,
    samplings: Vec<(QuerySampling, Vec<Vec<VertexId>>)>,
}

impl StudyRunner {
    pub(crate) fn new(network: &Network, positions: RangeInclusive<usize>, plan: StudyPlan) -> Result<Self> {
        let (design, window, snapshots) = (plan.design, plan.settings.window, positions.clone().count());
        if window_count(snapshots, window) == 0 {
            return Err(Error::usage(format!(
                "a window of {window} does not fit in {}. Shorten it",
                counted(snapshots, "snapshot")
            )));
        }
        let samplings = design
            .samplings()
            .into_iter()
            .map(|draw| Ok((draw, random_queries(network, draw, design.seed, design.runs)?)));
        Ok(Self { plan, positions, samplings: samplings.collect::<Result<_>>()? })
    }

    /// Tracks and measures one query. Consecutive tasks cycle through the draws, so that the results of all draws fill
    /// in together.
    pub(crate) fn run(&self, network: &Network, task: usize) -> Result<QueryMeasurements> {
        let (design, settings, index) = (self.plan.design, self.plan.settings, task % self.samplings.len());
        let (draw, queries) = &self.samplings[index];
        let (query, mut values) = (&queries[task / self.samplings.len()], Vec::new());
        let second = match design.kind {
            StudyKind::Alpha => Some(TrackSettings { alpha: design.alphas[1], ..settings }),
            StudyKind::Sizes => None,
            StudyKind::Solvers => Some(TrackSettings { solver: settings.solver.other_solver(), ..settings }),
        };
        let mut trackers: Vec<_> =
            [settings].into_iter().chain(second).map(|settings| Tracker::new(query, settings)).collect();
        for snapshot in &network.snapshots[self.positions.clone()] {
            let mut answers = Vec::new();
            for tracker in &mut trackers {
                answers.extend(tracker.push(snapshot.clone())?.map(|update| update.answer));
            }
            if let Some(pair) = answers.first().zip(answers.last()) {
                values.extend(design.measures().iter().map(|&measure| value(measure, *draw, query, pair)));
            }
        }
        Ok(QueryMeasurements { draw: index, values })
    }
}

/// The value of one measure, from the two answers for a window. A study of sizes has only one answer, and passes it
/// twice.
fn value(
    measure: StudyMeasure,
    draw: QuerySampling,
    query: &[VertexId],
    (one, other): (&Answer, &Answer),
) -> Option<f64> {
    let ratio = |part: usize, whole: usize| (whole > 0).then(|| part as f64 / whole as f64);
    let jaccard = |left_out: &[VertexId]| {
        let [one, other] = [one, other]
            .map(|answer| answer.members.iter().filter(|member| !left_out.contains(member)).collect::<Vec<_>>());
        let shared = one.iter().filter(|member| other.contains(member)).count();
        ratio(shared, one.len() + other.len() - shared)
    };
    let is_isolated = |vertex: &&VertexId| one.outliers.contains(vertex) || !one.members.contains(vertex);
    let isolated = |vertices: &[VertexId]| ratio(vertices.iter().filter(is_isolated).count(), vertices.len());
    let (main, planted) = query.split_at(draw.mix().main);
    let (best, paper) = if one.lower_bound.is_some() { (one, other) } else { (other, one) };
    let gain = Some(paper.inefficiency - best.inefficiency).filter(|&gain| gain > TOLERANCE);
    match measure {
        StudyMeasure::Jaccard => jaccard(&[]),
        StudyMeasure::AddedJaccard => jaccard(query),
        StudyMeasure::Query => Some(one.query.len() as f64),
        StudyMeasure::Members => Some(one.members.len() as f64),
        StudyMeasure::Contacts => Some(one.edges as f64),
        StudyMeasure::OutlierIsolated => isolated(planted).filter(|_| draw.mix().plants_outliers()),
        StudyMeasure::MainIsolated => isolated(main),
        StudyMeasure::Helped => Some(best.connectors().next().is_some().into()),
        StudyMeasure::Better => Some(gain.is_some().into()),
        StudyMeasure::Gain => gain,
        StudyMeasure::Proved => Some(best.optimal.into()),
    }
}
