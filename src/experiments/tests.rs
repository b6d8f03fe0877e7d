use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZeroUsize;

use super::confidence_interval::{MeanEstimate, RunningSums};
use super::random_queries::random_queries;
use super::study_design::{GroupMix, QuerySampling, StudyDesign, StudyKind, StudyPlan};
use super::study_measure::StudyMeasure;
use super::study_results::StudyResults;
use super::study_runner::StudyRunner;
use crate::io::import::{Importer, ReadOptions};
use crate::network::{Binning, Network};
use crate::testing::network;
use crate::tracking::TrackSettings;
use crate::ui::Lesson;

/// Builds a network from rows like `a b 0`. A vertex's group is the first letter of its name.
fn grouped(rows: &str) -> Network {
    let row = |row: &str| {
        let cells: Vec<_> = row.split_whitespace().collect();
        format!("{},{},{}\n", cells.join(","), &cells[0][..1], &cells[1][..1])
    };
    let text =
        "source,target,time,source_group,target_group\n".to_owned() + &rows.split(';').map(row).collect::<String>();
    let mut importer = Importer::default();
    let options = ReadOptions { groups: Some("4,5".into()), ..ReadOptions::default() };
    importer.read("test", text.as_bytes(), &options).unwrap();
    importer.network(Binning { width: "1".parse().ok(), ..Binning::default() }).unwrap()
}

/// A network whose groups a to d have 6, 6, 3 and 1 vertices.
fn classes() -> Network {
    let sizes = [('a', 6), ('b', 6), ('c', 3)];
    let rows = sizes
        .into_iter()
        .flat_map(|(group, size)| (0..size).map(move |member| format!("{group}{member} d0 {}", member % 3)));
    grouped(&rows.collect::<Vec<_>>().join(";"))
}

fn drawn(mix: &str, seed: u32, runs: usize) -> Vec<Vec<String>> {
    let network = classes();
    random_queries(&network, QuerySampling::Groups(mix.parse().unwrap()), seed, runs)
        .unwrap()
        .iter()
        .map(|query| network.titles(query))
        .collect()
}

fn plan(design: StudyDesign, window: usize) -> StudyPlan {
    StudyPlan::new(design, TrackSettings::new(NonZeroUsize::new(window).unwrap()))
}

fn found(network: &Network, plan: StudyPlan, tasks: impl Iterator<Item = usize>) -> StudyResults {
    let last = network.snapshots.len() - 1;
    let (study, mut study_results) =
        (StudyRunner::new(network, 0..=last, plan).unwrap(), StudyResults::new(plan, [0, last]));
    tasks.for_each(|task| study_results.add(&study.run(network, task).unwrap()));
    study_results
}

/// Each window's mean and then that of all, for a mix that can be drawn in only one way.
fn means(
    network: &Network,
    kind: StudyKind,
    mix: &str,
    window: usize,
) -> impl Fn(StudyMeasure) -> Vec<Option<f64>> + use<> {
    let study_results = found(
        network,
        plan(StudyDesign { kind, mix: mix.parse().ok(), runs: 3, ..StudyDesign::default() }, window),
        0..3,
    );
    move |measure| {
        let windows = (0..study_results.windows).map(Some).chain([None]);
        windows.map(|window| Some((study_results.estimate(0, measure, window)?.mean * 1e4).round() / 1e4)).collect()
    }
}

#[test]
fn a_query_has_n_of_one_group_and_m_spread_evenly_over_k_others() {
    for (mix, main, others) in [
        ("6,0,0", 6, vec![]),
        ("5,1,1", 5, vec![1]),
        ("3,3,1", 3, vec![3]),
        ("2,5,2", 2, vec![2, 3]),
        ("1,3,3", 1, vec![1; 3]),
    ] {
        for query in drawn(mix, 7, 200) {
            let mut counts = BTreeMap::new();
            query.iter().for_each(|name| *counts.entry(&name[..1]).or_insert(0) += 1);
            assert_eq!(query.iter().collect::<BTreeSet<_>>().len(), query.len());
            assert!(query[..main].iter().all(|name| name[..1] == query[0][..1]));
            assert_eq!(counts.remove(&query[0][..1]), Some(main));
            let mut rest: Vec<_> = counts.into_values().collect();
            rest.sort_unstable();
            assert_eq!(rest, others, "{mix}");
        }
    }
}

#[test]
fn groups_are_equally_likely_and_so_are_the_members_of_each() {
    let queries = drawn("3,1,1", 1, 9000);
    let share = |places: std::ops::Range<usize>, name: &str| {
        queries.iter().filter(|query| query[places.clone()].iter().any(|known| known == name)).count() as f64 / 9000.0
    };
    // a, b or c is the main group, and each of the three left supplies the outlier.
    for (found, expected) in [
        (share(0..3, "a0"), 1.0 / 6.0),
        (share(0..3, "b5"), 1.0 / 6.0),
        (share(0..3, "c1"), 1.0 / 3.0),
        (share(3..4, "d0"), 1.0 / 3.0),
        (share(3..4, "a2"), 1.0 / 27.0),
    ] {
        assert!((found - expected).abs() < 0.015, "{found} against {expected}");
    }
}

/// Released links rely on these very draws.
#[test]
fn a_seed_fixes_the_queries() {
    assert_eq!(drawn("2,1,1", 1, 2), [["a0", "a5", "c2"], ["a0", "a1", "c0"]]);
    assert_eq!(drawn("2,1,1", 1, 50)[..2], drawn("2,1,1", 1, 2));
    assert_ne!(drawn("2,1,1", 2, 50), drawn("2,1,1", 1, 50));
}

#[test]
fn a_draw_that_the_data_cannot_supply_says_what_it_has() {
    let refusal = |network: &Network, draw| random_queries(network, draw, 1, 1).unwrap_err().to_string();
    assert!(
        refusal(&classes(), QuerySampling::Groups("7,0,0".parse().unwrap()))
            .contains("4 groups, of at most 6 vertices")
    );
    assert!(refusal(&classes(), QuerySampling::Groups("4,8,2".parse().unwrap())).contains("another mix"));
    assert!(refusal(&classes(), QuerySampling::Uniform(17)).contains("has 16 vertices"));
    assert!(
        refusal(&network("a b 1", false), QuerySampling::Groups("2,0,0".parse().unwrap()))
            .contains("columns id and group")
    );
    for mix in ["5,1", "0,2,1", "1,0,0", "5,1,0", "5,1,2", "5,-1,1", "200,1,1"] {
        assert!(mix.parse::<GroupMix>().is_err(), "{mix}");
    }
}

/// The intervals are SciPy's `stats.t.interval(0.95, n - 1, mean, sem)`.
#[test]
fn intervals_are_students() {
    let long: Vec<_> = (0..100).map(|index| 1e6 + f64::from(index % 7)).collect();
    for (values, expected) in [
        (&[20.0, 21.0][..], [14.146_898, 26.853_102]),
        (&[2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0], [3.212_512, 6.787_488]),
        (&long, [1_000_002.548_796, 1_000_003.351_204]),
    ] {
        let mut tally = RunningSums::default();
        values.iter().for_each(|&value| tally.add(value));
        let [low, high]: [f64; 2] = expected;
        let found = tally.estimate(f64::MAX).unwrap().interval.unwrap();
        assert!((found[0] - low).abs() < 1e-4 && (found[1] - high).abs() < 1e-4, "{found:?}");
    }
    let mut tally = RunningSums::default();
    assert_eq!(tally.estimate(1.0), None);
    tally.add(1.0);
    assert_eq!(tally.estimate(1.0), Some(MeanEstimate { count: 1, mean: 1.0, interval: None }));
    tally.add(0.0);
    assert_eq!(tally.estimate(1.0).unwrap().interval, Some([0.0, 1.0]));
}

/// h halves the three pairs' cost at first, and is adopted. Then a3 meets nobody.
#[test]
fn sizes_follow_an_adopted_connector_and_an_isolated_member() {
    let means = means(&grouped("a1 h 0; a2 h 0; a3 h 0; a1 h 1; a2 h 1; a1 a2 1"), StudyKind::Sizes, "3,0,0", 1);
    assert_eq!(means(StudyMeasure::Query), [3.0, 4.0, 3.5].map(Some));
    assert_eq!(means(StudyMeasure::Members), [4.0; 3].map(Some));
    assert_eq!(means(StudyMeasure::Contacts), [3.0; 3].map(Some));
    assert_eq!(means(StudyMeasure::MainIsolated), [0.0, 0.3333, 0.1667].map(Some));
    assert_eq!(means(StudyMeasure::OutlierIsolated), [None; 3]);
}

#[test]
fn a_planted_outlier_is_counted_apart_from_the_main_group() {
    let means = means(&grouped("a1 a2 0; a1 a2 1; a2 b 1; a1 a2 2; a1 a2 3"), StudyKind::Sizes, "2,1,1", 1);
    assert_eq!(means(StudyMeasure::OutlierIsolated), [1.0, 0.0, 1.0, 1.0, 0.75].map(Some));
    assert_eq!(means(StudyMeasure::MainIsolated), [0.0; 5].map(Some));
}

/// By enumerating paths: the three score 2 alone, 1.667 with h at either α, and with g 1.930 at α = 0.1 and 1.538 at
/// 0.9.
#[test]
fn similarity_is_of_whole_answers_and_of_what_they_add() {
    let differing = means(&grouped("a2 h 0; a2 g 0; a1 a2 0; a3 h 0; a1 g 1; a3 g 2"), StudyKind::Alpha, "3,0,0", 3);
    assert_eq!(differing(StudyMeasure::Jaccard), [Some(3.0 / 5.0); 2]);
    assert_eq!(differing(StudyMeasure::AddedJaccard), [Some(0.0); 2]);

    // Nothing is added at first, and the adopted h still counts as added at the end.
    let agreeing = means(&grouped("a1 a2 0; a1 h 1; a2 h 1; a3 h 1; a1 a2 2"), StudyKind::Alpha, "3,0,0", 1);
    assert_eq!(agreeing(StudyMeasure::Jaccard), [Some(1.0); 4]);
    assert_eq!(agreeing(StudyMeasure::AddedJaccard), [None, Some(1.0), Some(1.0), Some(1.0)]);
}

/// By enumerating paths: the greedy Fay scores 39/8, and Eve 53/12.
#[test]
fn the_solvers_are_compared_on_the_lesson_where_greed_fails() {
    let drawing = Lesson::Search.drawing();
    let name = |vertex: usize| match &drawing.vertices[vertex].id {
        id if id.as_str() < "E" => format!("q{id}"),
        id => id.clone(),
    };
    let rows: Vec<_> =
        drawing.contacts.iter().map(|&[day, from, to]| format!("{} {} {day}", name(from), name(to))).collect();
    let network = grouped(&rows.join(";"));
    let means = means(&network, StudyKind::Solvers, "4,0,0", 3);
    for measure in [StudyMeasure::Helped, StudyMeasure::Better, StudyMeasure::Proved] {
        assert_eq!(means(measure), [Some(1.0); 2]);
    }
    assert_eq!(means(StudyMeasure::Gain), [Some(0.4583); 2]);
}

#[test]
fn the_order_of_the_runs_changes_no_bit() {
    let (network, plan) =
        (classes(), plan(StudyDesign { kind: StudyKind::Sizes, size: Some(4), runs: 20, ..StudyDesign::default() }, 2));
    let [forward, shuffled] = [1, 37].map(|stride| found(&network, plan, (0..60).map(|task| task * stride % 60)));
    assert!(forward.is_complete());
    assert_eq!(format!("{forward:?}"), format!("{shuffled:?}"));
}
