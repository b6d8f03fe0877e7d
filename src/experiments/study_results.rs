//! Adding up the measurements of a study's queries into means and confidence intervals.

use super::confidence_interval::{MeanEstimate, RunningSums};
use super::study_design::StudyPlan;
use super::study_measure::StudyMeasure;
use super::study_runner::QueryMeasurements;
use crate::tracking::window_count;

/// What the runs of a study add up to, so far.
#[derive(Clone, Debug)]
pub(crate) struct StudyResults {
    pub(crate) plan: StudyPlan,
    /// The position at which the first window starts.
    pub(crate) first: usize,
    pub(crate) windows: usize,
    pub(crate) tasks_done: usize,
    /// The sums are laid out by draw, then measure, then window. Each series ends with an entry for all windows
    /// together.
    tallies: Vec<RunningSums>,
}

impl StudyResults {
    /// Empty results for the snapshots from `first` to `last`, which must hold a window.
    pub(crate) fn new(plan: StudyPlan, [first, last]: [usize; 2]) -> Self {
        let (design, windows) = (plan.design, window_count(last + 1 - first, plan.settings.window));
        let tallies = vec![RunningSums::default(); design.samplings().len() * design.measures().len() * (windows + 1)];
        Self { plan, first, windows, tasks_done: 0, tallies }
    }

    /// Adds one query's measurements. Its windows depend on each other, so in the figure for all windows together it
    /// counts once, with its own mean.
    pub(crate) fn add(&mut self, run: &QueryMeasurements) {
        let measures = self.plan.design.measures().len();
        for (measure, tallies) in
            self.tallies.chunks_mut(self.windows + 1).skip(run.draw * measures).take(measures).enumerate()
        {
            let values = || run.values.iter().skip(measure).step_by(measures).copied();
            let count = values().flatten().count();
            let mean = (count > 0).then(|| values().flatten().sum::<f64>() / count as f64);
            for (tally, value) in tallies.iter_mut().zip(values().chain([mean])) {
                value.into_iter().for_each(|value| tally.add(value));
            }
        }
        self.tasks_done += 1;
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.tasks_done == self.plan.design.tasks()
    }

    /// The mean of a measure in one window, or in all windows together if `window` is `None`.
    pub(crate) fn estimate(&self, draw: usize, measure: StudyMeasure, window: Option<usize>) -> Option<MeanEstimate> {
        let measures = self.plan.design.measures();
        let series = draw * measures.len() + measures.iter().position(|&known| known == measure)?;
        let tally = self.tallies.get(series * (self.windows + 1) + window.unwrap_or(self.windows))?;
        tally.estimate(if measure.is_share() { 1.0 } else { f64::MAX })
    }

    /// A window's first and last snapshot.
    pub(crate) fn span(&self, window: usize) -> [usize; 2] {
        [self.first + window, self.first + window + self.plan.settings.window.get() - 1]
    }
}
