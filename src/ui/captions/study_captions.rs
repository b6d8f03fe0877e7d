//! A study's findings as sentences, and the charts that go with them.

use crate::experiments::{MeanEstimate, QuerySampling, StudyKind, StudyMeasure, StudyResults};
use crate::text::with_commas;

/// Formats a share as a percentage. Only exactly all is 100%, and only exactly none is 0%.
fn percent(share: f64) -> String {
    match 100.0 * share {
        value if value <= 0.0 || value >= 100.0 => format!("{value:.0}%"),
        value if !(9.95..=99.0).contains(&value) => format!("{:.1}%", value.clamp(0.1, 99.9)),
        value => format!("{value:.0}%"),
    }
}

/// The headline, and a line to go under it. Returns `None` until every kind of query has been run once.
pub(crate) fn study_headline(study_results: &StudyResults) -> Option<(String, String)> {
    let (design, samplings) = (study_results.plan.design, study_results.plan.design.samplings());
    let mean = |draw, measure| study_results.estimate(draw, measure, None).map(|estimate| estimate.mean);
    let advice = "Try a longer window, larger queries, or queries from one group.";
    Some(match design.kind {
        StudyKind::Alpha => {
            let (whole, [one, other]) = (study_results.estimate(0, StudyMeasure::Jaccard, None)?, design.alphas);
            let opening = format!("At α = {one} and {other} the answers are {} alike", percent(whole.mean));
            match study_results.estimate(0, StudyMeasure::AddedJaccard, None) {
                None => (format!("{opening}: neither adds a vertex."), format!("That says little about α. {advice}")),
                Some(added) => (
                    format!("{opening}, and the vertices that they add {}.", percent(added.mean)),
                    format!(
                        "Both answers hold the query, so what they add tells more. {} of {} queries gain a vertex under either α.",
                        added.count, whole.count
                    ),
                ),
            }
        }
        StudyKind::Sizes => {
            let ending = |(place, draw): (usize, &QuerySampling)| {
                let size = study_results.estimate(place, StudyMeasure::Query, Some(study_results.windows - 1))?.mean;
                Some(format!("{size:.1} ({})", draw.description()))
            };
            let endings: Vec<_> = samplings.iter().enumerate().take(3).map(ending).collect::<Option<_>>()?;
            let isolation = (0..samplings.len()).find_map(|draw| {
                let [planted, main] = [mean(draw, StudyMeasure::OutlierIsolated)?, mean(draw, StudyMeasure::MainIsolated)?].map(percent);
                Some(format!("A planted outlier, put in from another group, is left isolated in {planted} of windows, and a member of the main group in {main}."))
            });
            (
                format!("A query of {} ends at a mean size of {}.", samplings[0].size(), endings.join(", ")),
                isolation.unwrap_or_default(),
            )
        }
        StudyKind::Solvers => {
            let [helped, better, proved] =
                [mean(0, StudyMeasure::Helped)?, mean(0, StudyMeasure::Better)?, mean(0, StudyMeasure::Proved)?];
            let verdict = mean(0, StudyMeasure::Gain).map_or(
                "The paper's solver does as well as the best in every window.".to_owned(),
                |gain| {
                    format!(
                        "The best solver beats the paper's in {} of windows, by {gain:.2} on average.",
                        percent(better)
                    )
                },
            );
            let scope = match helped > 0.0 {
                true => format!("A connector helps in {} of windows.", percent(helped)),
                false => format!("No connector ever helps, so neither has a choice to make. {advice}"),
            };
            (verdict, format!("The best solver proves {} of its answers. {scope}", percent(proved)))
        }
    })
}

#[derive(Debug, PartialEq)]
pub(crate) struct StudyChart {
    pub(crate) title: String,
    /// What its terms mean, where the title does not say.
    pub(crate) explanation: String,
    pub(crate) is_share: bool,
    /// Each line's name, and its estimate for each window.
    pub(crate) lines: Vec<(String, Vec<Option<MeanEstimate>>)>,
}

impl StudyChart {
    /// How many queries its points rest on. A measure that only some queries have rests on fewer than were run.
    pub(crate) fn basis(&self) -> String {
        let counts = || self.lines.iter().flat_map(|(_, line)| line.iter().flatten()).map(|estimate| estimate.count);
        match counts().min().zip(counts().max()) {
            None => "No query has a value.".to_owned(),
            Some((_, 1)) => "Each point is one query, which gives no confidence band.".to_owned(),
            Some((least, most)) if least == most => format!("Each point is a mean of {} queries.", with_commas(most)),
            Some((least, most)) => {
                format!(
                    "Each point is a mean of {} to {} queries: those that have a value there.",
                    with_commas(least),
                    with_commas(most)
                )
            }
        }
    }
}

fn explanation(study_results: &StudyResults, measure: StudyMeasure) -> String {
    match measure {
        StudyMeasure::Jaccard => {
            let adoption = study_results.plan.design.lambda_in.map(|_| {
                " A decline over time comes from adoption: each α adopts its own connectors, so the two queries drift apart. Set λ in to never to see α alone."
            });
            format!(
                "The vertices that two answers share, divided by those in either: 1 if they are the same, and 0 if they share none.{}",
                adoption.unwrap_or_default()
            )
        }
        StudyMeasure::MainIsolated => {
            "A planted outlier is a vertex from another group, put into the query on purpose. It is isolated if it meets no member, or has left the query.".to_owned()
        }
        StudyMeasure::Gain => "The paper's inefficiency less the best solver's, for the queries on which they differ.".to_owned(),
        _ => String::new(),
    }
}

pub(crate) fn study_charts(study_results: &StudyResults) -> Vec<StudyChart> {
    let (design, samplings) = (study_results.plan.design, study_results.plan.design.samplings());
    let chart = |title: String, lines: Vec<(String, usize, StudyMeasure)>| StudyChart {
        title,
        explanation: lines.first().map(|&(.., measure)| explanation(study_results, measure)).unwrap_or_default(),
        is_share: lines.iter().all(|(.., measure)| measure.is_share()),
        lines: (lines.into_iter())
            .map(|(name, draw, measure)| {
                (
                    name,
                    (0..study_results.windows)
                        .map(|window| study_results.estimate(draw, measure, Some(window)))
                        .collect(),
                )
            })
            .collect(),
    };
    let of_measures = |title: &str, measures: &[StudyMeasure]| {
        chart(title.to_owned(), measures.iter().map(|&measure| (measure.names().1.to_owned(), 0, measure)).collect())
    };
    let of_size = |places: &[usize]| {
        let title = |name: &str| format!("{name}, from a query of {}", samplings[places[0]].size());
        let sizes = [
            ("Query |Q|", StudyMeasure::Query),
            ("Members |S|", StudyMeasure::Members),
            ("Contacts among them", StudyMeasure::Contacts),
        ]
        .map(|(name, measure)| {
            chart(title(name), places.iter().map(|&place| (samplings[place].description(), place, measure)).collect())
        });
        let isolation = places.iter().find(|&&place| samplings[place].mix().plants_outliers()).map(|&place| {
            let lines =
                [("main group", StudyMeasure::MainIsolated), ("planted outlier", StudyMeasure::OutlierIsolated)];
            chart(title("Share left isolated"), lines.map(|(name, measure)| (name.to_owned(), place, measure)).into())
        });
        sizes.into_iter().chain(isolation).collect::<Vec<_>>()
    };
    match design.kind {
        StudyKind::Alpha => vec![of_measures("Jaccard similarity", design.measures())],
        StudyKind::Sizes => {
            let places: Vec<_> = (0..samplings.len()).collect();
            places.chunk_by(|&one, &other| samplings[one].size() == samplings[other].size()).flat_map(of_size).collect()
        }
        StudyKind::Solvers => vec![
            of_measures("Share of queries", &[StudyMeasure::Helped, StudyMeasure::Better, StudyMeasure::Proved]),
            chart("Inefficiency saved".to_owned(), vec![("where best beats paper".to_owned(), 0, StudyMeasure::Gain)]),
        ],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_all_is_100_percent_and_only_none_is_0() {
        assert_eq!([0.0, 0.0001, 0.031, 0.5, 0.9999, 1.0].map(percent), ["0%", "0.1%", "3.1%", "50%", "99.9%", "100%"]);
    }
}
