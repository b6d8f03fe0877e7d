use std::num::NonZeroUsize;

use proptest::prelude::*;

use super::stream_binner::{ContactOutcome, Cutting, StreamBinner};
use super::stream_tracker::{Standing, StreamTracker};
use crate::community::Solver;
use crate::io::export::{ResultRows, TableRow, merged_row};
use crate::io::import::{Importer, ReadOptions};
use crate::network::{Binning, Clock, Time};
use crate::testing::{alpha, seeded};
use crate::tracking::tracker::{TrackSettings, Tracker};

fn cutting(lateness: &str) -> Cutting {
    Cutting {
        width: "2".parse().unwrap(),
        lateness: lateness.parse().unwrap(),
        skip_empty: false,
        directed: false,
        min_contacts: 1,
    }
}

fn add(cutter: &mut StreamBinner, ends: [&str; 2], time: i64) -> ContactOutcome {
    cutter.add(ends, &[[Time::whole(time); 2]]).unwrap()
}

#[test]
fn a_snapshot_closes_once_the_lateness_has_passed_and_not_before() {
    let mut cutter = StreamBinner::new(cutting("3"), Clock::default());
    let mut closed_after = |time| {
        let fate = add(&mut cutter, ["a", "b"], time);
        (fate, std::iter::from_fn(|| cutter.closed()).map(|(bin, _)| bin).collect::<Vec<_>>())
    };
    assert_eq!(closed_after(2), (ContactOutcome::Kept, vec![]));
    assert_eq!(closed_after(4), (ContactOutcome::Kept, vec![]));
    assert_eq!(closed_after(1), (ContactOutcome::Kept, vec![]));
    assert_eq!(closed_after(5), (ContactOutcome::Kept, vec![0]));
    assert_eq!(closed_after(1), (ContactOutcome::Late, vec![]));
    assert_eq!(closed_after(13), (ContactOutcome::Kept, vec![1, 2, 3, 4]));
    assert!(matches!(closed_after(9_000_000).0, ContactOutcome::Rejected(_)));
    assert_eq!(closed_after(10), (ContactOutcome::Kept, vec![]));
}

#[test]
fn the_state_forgets_vertices_that_have_left_the_window() {
    let standing = Standing {
        id: None,
        query: vec!["v0".to_owned()],
        settings: TrackSettings::new(NonZeroUsize::new(3).unwrap()),
    };
    let mut watch = StreamTracker::new(StreamBinner::new(cutting("0"), Clock::default()), vec![standing]);
    let mut size_after = |times: std::ops::Range<i64>| {
        for time in times {
            add(&mut watch.cutter, [&format!("v{time}"), &format!("w{time}")], time);
            while watch.advance(false).unwrap().is_some() {}
        }
        serde_json::to_string(&watch).unwrap().len()
    };
    assert_eq!(size_after(10_000..12_100), size_after(12_100..19_000));
}

proptest! {
    #![proptest_config(seeded(400))]

    /// Few vertices make many ties, and a tiny budget makes the answer depend on the work counted.
    #[test]
    fn a_stream_that_is_stored_and_restored_at_every_row_has_the_answers_of_its_file(
        mut rows in prop::collection::vec((0..12_u8, 0..12_u8, 0..24_i64, 0..4_i64), 30..90),
        (skip_empty, directed, min_contacts) in (any::<bool>(), any::<bool>(), prop::sample::select(vec![1, 1, 1, 2])),
        (window, lambda_in, lambda_out, thousandths) in (1..5_usize, 0..3_usize, 0..3_usize, 0..=1000_u16),
        solver in prop::sample::select(vec![Solver::default(), Solver::best(2e-7).unwrap(), Solver::paper(1).unwrap()]),
    ) {
        rows.sort_by_key(|&(.., time, delay)| time + delay);
        let text: String = rows.iter().map(|(from, to, time, _)| format!("v{from},v{to},{time}\n")).collect();
        let (mut importer, cutting) = (Importer::default(), Cutting { skip_empty, directed, min_contacts, ..cutting("3") });
        importer.read("test", text.as_bytes(), &ReadOptions { columns: "1,2,3".parse().ok(), ..ReadOptions::default() }).unwrap();
        let Ok(network) = importer.network(Binning { width: Some(cutting.width), skip_empty, directed, min_contacts }) else { return Ok(()) };
        let query: Vec<_> = network.vertices().step_by(3).collect();
        let [lambda_in, lambda_out] = [lambda_in, lambda_out].map(NonZeroUsize::new);
        let settings = TrackSettings { window: NonZeroUsize::new(window).unwrap(), alpha: alpha(thousandths), solver, lambda_in, lambda_out };
        let (mut tracker, printer) = (Tracker::new(&query, settings), ResultRows::for_programs(&network));
        let updates = network.snapshots().filter_map(|snapshot| tracker.push(snapshot).unwrap());
        let expected: Vec<TableRow> = updates.map(|update| merged_row(printer.answer(&update.answer).into_iter().chain([printer.changes(&update)]))).collect();

        let standing = Standing { id: None, query: network.titles(&query), settings };
        let (mut watch, mut found) = (StreamTracker::new(StreamBinner::new(cutting, Clock::default()), vec![standing]), Vec::new());
        for row in rows.iter().map(Some).chain([None]) {
            match row {
                Some((from, to, time, _)) => prop_assert_ne!(add(&mut watch.cutter, [&format!("v{from}"), &format!("v{to}")], *time), ContactOutcome::Late),
                None => watch.cutter.finish(None),
            }
            found.extend(std::iter::from_fn(|| watch.advance(false).unwrap()).flatten());
            watch = serde_json::from_str(&serde_json::to_string(&watch).unwrap()).unwrap();
        }
        prop_assert_eq!(found, expected);
    }
}
