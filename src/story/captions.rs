use crate::community::Method;
use crate::import::Binning;
use crate::keep::Question;
use crate::text::{counted, grouped, shortened};

const MOST_NAMED: usize = 20;

/// What a picture is of, for a reader who has only the picture. `span` names the window if it is of paths.
pub(crate) fn settings_sentence(
    title: &str,
    binning: Binning,
    question: &Question,
    span: Option<String>,
    unit: &str,
) -> String {
    let settings = question.settings_in_force();
    let community = || {
        let mut names: Vec<_> = question.query.iter().take(MOST_NAMED).map(|name| shortened(name, 40)).collect();
        names.extend(
            question.query.len().checked_sub(MOST_NAMED + 1).map(|more| format!("and {} more", grouped(more + 1))),
        );
        let parts = [
            Some(format!("query: {}", names.join(", "))),
            Some(format!("window of {}", counted(settings.window.get(), unit))),
            settings.lambda_in.map(|lambda| format!("λ in = {lambda}")),
            settings.lambda_out.map(|lambda| format!("λ out = {lambda}")),
            Some(match settings.solver.0 {
                Method::Paper { depth } => format!("the paper's solver at depth {depth}"),
                Method::Best { .. } => format!("best solver, budget {}", settings.solver.budget().unwrap_or_default()),
            }),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
    };
    let parts = [
        Some(shortened(title, 80)),
        Some(span.unwrap_or_else(community)),
        Some(format!("α = {}", settings.alpha)),
        binning.width.map(|width| format!("snapshot width {width}")),
        binning.skip_empty.then(|| "empty snapshots skipped".to_owned()),
        binning.directed.then(|| "directed".to_owned()),
        (binning.min_contacts > 1).then(|| format!("{} rows to an edge", binning.min_contacts)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ") + "."
}
