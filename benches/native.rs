//! Times the library on one file of cases, on one thread, and prints a line of JSON. `scripts/bench` runs it.

use std::error::Error;
use std::fs::{self, File};
use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use serde_json::json;
use throughline::{
    Alpha, Binning, Importer, Network, PathModel, PathRules, Question, ReadOptions, Solver, TrackSettings, Tracker, ask,
};

#[derive(Deserialize)]
struct Case {
    query: Vec<String>,
    alpha: Alpha,
    first: usize,
    last: usize,
    #[serde(flatten)]
    rules: PathRules,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let [file, columns, width, cases, repeats, track_every, question @ ..] = &arguments[..] else {
        return Err(
            "run scripts/bench, which gives this: FILE COLUMNS WIDTH CASES REPEATS TRACK_EVERY [QUESTION]".into()
        );
    };
    let network = read(file, columns, width)?;
    let (repeats, track_every): (usize, usize) = (repeats.parse()?, track_every.parse()?);
    let question: Option<Question> = question.first().map(|text| serde_json::from_str(text)).transpose()?;
    let (mut solve_ms, mut source_ms, mut proved) = (Vec::new(), Vec::new(), Vec::new());
    let mut track_ms = Vec::new();
    for (index, line) in fs::read_to_string(cases)?.lines().enumerate() {
        let case: Case = serde_json::from_str(line)?;
        let query: Vec<_> = case.query.iter().map(|name| network.vertex(name)).collect::<Result<_, _>>()?;
        let (window, model) =
            (|| network.window(case.first..=case.last), PathModel::new(case.alpha).with_rules(case.rules));

        let (milliseconds, answer) = quickest(if track_every > 0 { 1 } else { repeats }, || {
            ask(&window()?, model, &query, question.unwrap_or_default(), Solver::default())
        });
        solve_ms.push(milliseconds);
        proved.push(answer?.optimal);

        if index.checked_rem(track_every) == Some(0) {
            let mut settings = TrackSettings::new((case.last - case.first + 1).try_into()?);
            settings.alpha = case.alpha;
            let (milliseconds, outcome) = quickest(repeats, || {
                let mut tracker = Tracker::new(&query, settings);
                network.snapshots().try_for_each(|snapshot| tracker.push(snapshot).map(drop))
            });
            outcome?;
            track_ms.push(milliseconds);
        }

        // As for the peers, the window is made ready once, outside the timing.
        let window = window()?;
        model.distances_from(&window, query[0]);
        let searches = || query.iter().for_each(|&source| drop(black_box(model.distances_from(&window, source))));
        source_ms.push(quickest(repeats, searches).0 / query.len() as f64);
    }
    println!("{}", json!({ "solve_ms": solve_ms, "source_ms": source_ms, "track_ms": track_ms, "proved": proved }));
    Ok(())
}

fn read(file: &str, columns: &str, width: &str) -> Result<Network, Box<dyn Error>> {
    let (mut options, mut binning) = (ReadOptions::default(), Binning::default());
    (options.columns, binning.width, binning.skip_empty) = (Some(columns.parse()?), Some(width.parse()?), true);
    let mut importer = Importer::default();
    importer.read(file, File::open(file)?, &options)?;
    Ok(importer.network(binning)?)
}

/// The least time of several runs in milliseconds, since noise only ever adds; and the result.
fn quickest<T>(repeats: usize, run: impl Fn() -> T) -> (f64, T) {
    let timed = || {
        let start = Instant::now();
        let result = black_box(run());
        (start.elapsed().as_secs_f64() * 1000.0, result)
    };
    (1..repeats).fold(timed(), |(least, result), _| (least.min(timed().0), result))
}
