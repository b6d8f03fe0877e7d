use std::num::NonZeroUsize;

use proptest::prelude::*;

use super::contact_outcome::ContactOutcome;
use super::stream_binner::StreamBinner;
use super::stream_tracker::StreamTracker;
use crate::community::{Question, Solver};
use crate::io::checkpoint::SparkCheckpoint;
use crate::io::import::{Importer, ReadOptions};
use crate::network::{Binning, Clock, Time};
use crate::paths::PathRules;
use crate::testing::{alpha, seeded};
use crate::tracking::named_answer::NamedUpdate;
use crate::tracking::query::TrackSettings;
use crate::tracking::tracker::Tracker;

fn binning() -> Binning {
    Binning { width: "2".parse().ok(), ..Binning::default() }
}

/// The tracker after a trip through a checkpoint, and the checkpoint's size.
fn stored_and_restored(tracker: StreamTracker) -> (StreamTracker, usize) {
    let text = SparkCheckpoint { late: 0, rejected: 0, tracker }.encode().unwrap();
    // The header's checksum has no fixed number of digits.
    (SparkCheckpoint::decode(&text).unwrap().tracker, text.lines().last().unwrap().len())
}

#[test]
fn a_snapshot_closes_once_the_lateness_has_passed_and_not_before() {
    let mut binner = StreamBinner::new(binning(), "3".parse().unwrap(), Clock::default()).unwrap();
    let mut closed_after = |time| {
        let outcome = binner.add([["a", "b"]], &[[Time::whole(time); 2]]).unwrap();
        (outcome, std::iter::from_fn(|| binner.take_closed()).map(|(bin, _)| bin).collect::<Vec<_>>())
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
    let mut tracker =
        StreamTracker::new(&["v0"], TrackSettings::new(NonZeroUsize::new(3).unwrap()), binning()).unwrap();
    let mut size_after = |times: std::ops::Range<i64>| {
        for time in times {
            let expected = if time == 10_000 { ContactOutcome::Held } else { ContactOutcome::Kept };
            assert_eq!(tracker.add_contact(&format!("v{time}"), &format!("w{time}"), time).unwrap(), expected);
            while tracker.next_update().unwrap().is_some() {}
        }
        stored_and_restored(tracker.clone()).1
    };
    assert_eq!(size_after(10_000..12_100), size_after(12_100..19_000));
}

#[test]
fn a_contact_for_a_finished_snapshot_is_late_however_often_the_stream_was_finished() {
    let mut tracker = StreamTracker::new(&["a"], TrackSettings::new(NonZeroUsize::MIN), binning()).unwrap();
    assert_eq!(tracker.add_contact("a", "b", 4).unwrap(), ContactOutcome::Held);
    for updates in [1, 0] {
        tracker.finish();
        assert_eq!(std::iter::from_fn(|| tracker.next_update().unwrap()).count(), updates);
        assert_eq!(tracker.add_contact("a", "b", 5).unwrap(), ContactOutcome::Late);
    }
    let mut tracker = tracker.with_lateness("10".parse().unwrap());
    assert_eq!(
        [7, 5].map(|time| tracker.add_contact("a", "b", time).unwrap()),
        [ContactOutcome::Kept, ContactOutcome::Late]
    );
}

#[test]
fn a_stray_is_named_by_its_number_once_later_contacts_have_refuted_it() {
    let mut tracker = StreamTracker::new(&["a"], TrackSettings::new(NonZeroUsize::MIN), binning()).unwrap();
    let outcomes = [4, 5, 900, 5, 6].map(|time| tracker.add_contact("a", "b", time).unwrap());
    let (kept, held) = (|| ContactOutcome::Kept, || ContactOutcome::Held);
    assert_eq!(outcomes, [held(), kept(), held(), held(), kept()]);
    assert!(matches!(tracker.next_left_out(), Some((3, ContactOutcome::Rejected(_)))));
    assert_eq!(tracker.next_left_out(), None);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn rows_in_order_are_all_kept_whatever_their_pauses_and_few_are_ever_held(
        gaps in prop::collection::vec(prop::sample::select(vec![0, 0, 1, 2, 5, 30, 1900, 50_000]), 0..80),
    ) {
        let skipping = Binning { skip_empty: true, ..binning() };
        let mut tracker = StreamTracker::new(&["a"], TrackSettings::new(NonZeroUsize::MIN), skipping).unwrap();
        let mut time = 0_i64;
        // Only a lone row at either end is judged by the size of its gap.
        for gap in [0, 0].into_iter().chain(gaps).chain([0]) {
            time += gap;
            let outcome = tracker.add_contact("a", "b", time).unwrap();
            prop_assert!(matches!(outcome, ContactOutcome::Kept | ContactOutcome::Held) && tracker.stray_filter.held.len() <= 11);
        }
        tracker.finish();
        prop_assert_eq!((tracker.next_left_out(), tracker.binner.latest), (None, Some(Time::whole(time))));
    }

    /// Few vertices make many ties, and a tiny budget makes the answer depend on the work counted.
    #[test]
    fn a_stream_that_is_stored_and_restored_at_every_row_has_the_answers_of_its_file(
        mut rows in prop::collection::vec((0..12_u8, 0..12_u8, 0..24_i64, 0..4_i64), 30..90),
        (skip_empty, directed, min_contacts) in (any::<bool>(), any::<bool>(), prop::sample::select(vec![1, 1, 1, 2])),
        (window, lambda_in, lambda_out, thousandths) in (1..5_usize, 0..3_usize, 0..3_usize, 0..=1000_u16),
        (one_hop, max_wait) in (prop::bool::weighted(0.2), prop::option::weighted(0.2, 0..3_u32)),
        solver in prop::sample::select(vec![Solver::default(), Solver::best(2e-7).unwrap(), Solver::paper(1).unwrap()]),
        question in prop::sample::select(vec![Question::Community, Question::Community, Question::Connectors(2), Question::Circle(3), Question::NaturalCircle]),
    ) {
        rows.sort_by_key(|&(.., time, delay)| time + delay);
        let text: String = rows.iter().map(|(from, to, time, _)| format!("v{from},v{to},{time}\n")).collect();
        let (mut importer, binning) = (Importer::default(), Binning { skip_empty, directed, min_contacts, ..binning() });
        importer.read("test", text.as_bytes(), &ReadOptions { columns: "1,2,3".parse().ok(), ..ReadOptions::default() }).unwrap();
        let Ok(network) = importer.network(binning) else { return Ok(()) };
        let query: Vec<_> = network.vertices().step_by(3).collect();
        let [lambda_in, lambda_out] = [lambda_in, lambda_out].map(NonZeroUsize::new);
        let settings = TrackSettings { window: NonZeroUsize::new(window).unwrap(), alpha: alpha(thousandths), solver, lambda_in, lambda_out, question, rules: PathRules { one_hop, max_wait } };
        let mut tracker = Tracker::new(&query, settings);
        let updates = network.snapshots().filter_map(|snapshot| tracker.push(snapshot).unwrap());
        let expected: Vec<_> = updates.map(|update| NamedUpdate::new(&network, &update)).collect();

        let mut stream = StreamTracker::new(&network.titles(&query), settings, binning).unwrap().with_lateness("3".parse().unwrap());
        let mut found = Vec::new();
        for row in rows.iter().map(Some).chain([None]) {
            match row {
                Some((from, to, time, _)) => prop_assert_ne!(stream.add_contact(&format!("v{from}"), &format!("v{to}"), *time).unwrap(), ContactOutcome::Late),
                None => stream.finish(),
            }
            found.extend(std::iter::from_fn(|| stream.next_update().unwrap()));
            stream = stored_and_restored(stream).0;
        }
        prop_assert_eq!((found, stream.next_left_out()), (expected, None));
    }
}
