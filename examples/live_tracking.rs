//! Follows a community through contacts as they arrive, and lets the query adapt.
//!
//! Run it with `cargo run --example live_tracking`.

use std::num::NonZeroUsize;

use throughline::{Binning, ContactOutcome, Error, StreamTracker, TrackSettings};

/// This is 08:00 UTC on 1 March 2021, in Unix seconds.
const START: i64 = 1_614_585_600;

/// Who called whom, and how many minutes after the start. Two calls arrive out of order.
const CALLS: [(&str, &str, i64); 10] = [
    ("Ada", "Eve", 5),
    ("Ben", "Eve", 20),
    ("Ada", "Eve", 65),
    ("Cal", "Eve", 58),
    ("Ben", "Eve", 80),
    ("Cal", "Eve", 95),
    ("Ada", "Ben", 140),
    ("Dan", "Eve", 30),
    ("Ada", "Eve", 150),
    ("Ben", "Eve", 170),
];

fn main() -> Result<(), Error> {
    let mut settings = TrackSettings::new(NonZeroUsize::MIN);
    settings.lambda_in = NonZeroUsize::new(2);
    let mut binning = Binning::default();
    binning.width = Some("1h".parse()?);
    let mut tracker = StreamTracker::new(&["Ada", "Ben", "Cal"], settings, binning)?.with_lateness("10min".parse()?);

    for (from, to, minute) in CALLS {
        if tracker.add_contact(from, to, START + 60 * minute)? == ContactOutcome::Late {
            println!("The call from {from} to {to} came too late");
        }
        print_updates(&mut tracker)?;
    }
    tracker.finish();
    print_updates(&mut tracker)
}

fn print_updates(tracker: &mut StreamTracker) -> Result<(), Error> {
    while let Some(update) = tracker.next_update()? {
        let (answer, joined) = (update.answer, update.joined);
        let connectors: Vec<_> = answer.connectors().collect();
        println!(
            "{}: connectors {connectors:?}, outliers {:?}, adopted {joined:?}",
            answer.time_label(),
            answer.outliers
        );
    }
    Ok(())
}
