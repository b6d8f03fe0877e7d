//! The line under an exported figure that lists its data and settings.

use crate::community::{Question, SolverMethod};
use crate::experiments::{StudyKind, StudyPlan};
use crate::io::export::ShownResult;
use crate::io::permalink::{OverlayKind, UserChoices};
use crate::network::{Binning, TimeAxis};
use crate::text::{counted, shortened, with_commas};

const MOST_NAMED: usize = 20;

/// Names the data and the settings behind a picture, for a reader who has only the picture.
pub(crate) fn settings_sentence(
    title: &str,
    binning: Binning,
    choices: &UserChoices,
    asked: ShownResult,
    (axis, unit): (&TimeAxis, &str),
) -> String {
    let (study, mut settings) = (choices.study, choices.settings_in_force());
    let subject = match asked {
        ShownResult::Paths([first, last]) => format!("window {}", axis.range_label(first, last)),
        ShownResult::Activity(..) => "force-directed layout over all of time".to_owned(),
        ShownResult::Community => {
            settings = choices.shown_settings();
            let mut names: Vec<_> =
                choices.query.vertices.iter().take(MOST_NAMED).map(|name| shortened(name, 40)).collect();
            names.extend(
                choices
                    .query
                    .vertices
                    .len()
                    .checked_sub(MOST_NAMED + 1)
                    .map(|more| format!("and {} more", with_commas(more + 1))),
            );
            format!("query: {}", names.join(", "))
        }
        ShownResult::Study => {
            settings = StudyPlan::new(study, settings).settings;
            let draw = match &study.samplings()[..] {
                [draw] => format!("of {} {}", draw.size(), draw.description()),
                _ => "of each kind".to_owned(),
            };
            format!("{} queries {draw}, seed {}", with_commas(study.runs), study.seed)
        }
    };
    let is_tracked = matches!(asked, ShownResult::Community | ShownResult::Study);
    let uses_paths = !matches!(asked, ShownResult::Activity(..)) || choices.network.overlay != OverlayKind::Selection;
    let effort = match settings.solver.budget() {
        Some(0.0) => ", without proof".to_owned(),
        Some(budget) if budget != 1.0 => format!(", at {budget} times the usual limit on work"),
        _ => String::new(),
    };
    let is_study_of = |kind| matches!(asked, ShownResult::Study) && study.kind == kind;
    let question = if matches!(asked, ShownResult::Community) { settings.question } else { Question::Community };
    let method = match (question, settings.solver.0) {
        (Question::Circle(size), _) => format!("circle of {} by personalised PageRank", with_commas(size)),
        (Question::NaturalCircle, _) => "circle of natural size by personalised PageRank".to_owned(),
        (Question::Connectors(limit), _) => {
            format!("at most {}{effort}", counted(limit, "connector"))
        }
        (_, SolverMethod::Paper { depth }) => format!("Steiner trees of depth {depth}, then peeling"),
        (_, SolverMethod::Best { .. }) => {
            format!(
                "{}{effort}",
                if settings.solver.budget() == Some(0.0) { "local search" } else { "branch and bound" }
            )
        }
    };
    let parts = [
        Some(shortened(title, 80)),
        Some(subject),
        is_tracked.then(|| format!("window of {}", counted(settings.window.get(), unit))),
        settings.lambda_in.filter(|_| is_tracked).map(|lambda| format!("λ in = {lambda}")),
        settings.lambda_out.filter(|_| is_tracked).map(|lambda| format!("λ out = {lambda}")),
        is_tracked.then_some(method),
        (uses_paths && !is_study_of(StudyKind::Alpha) && !question.is_circle())
            .then(|| format!("α = {}", settings.alpha)),
        (uses_paths && !settings.rules.are_default() && !question.is_circle()).then(|| settings.rules.describe(unit)),
        binning.width.map(|width| format!("snapshot width {width}")),
        binning.skip_empty.then(|| "empty snapshots skipped".to_owned()),
        binning.directed.then(|| "directed".to_owned()),
        (binning.min_contacts > 1).then(|| format!("{} rows to an edge", binning.min_contacts)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ") + "."
}
