//! Driving the worker's engine without a browser.

use std::io::Cursor;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;

use crate::io::import::{ReadOptions, sketch_project};
use crate::io::project_file::Cover;
use crate::network::{Binning, Sketch};
use crate::tracking::{Frame, TrackSettings};
use crate::worker::{
    Command, Detail, Engine, Inspection, Journey, Kit, Overview, Refusal, Reply, Request, Retracing, Survey, Trace,
};

pub(crate) const PLAY: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/public/samples/romeo-and-juliet.csv"));
pub(crate) const SIX: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/public/samples/six-vertices.csv"));

pub(crate) fn request(query: &[&str], window: usize) -> Request {
    Request {
        query: query.iter().map(ToString::to_string).collect(),
        settings: TrackSettings::new(NonZeroUsize::new(window).unwrap()),
    }
}

pub(crate) fn play_request() -> Request {
    let mut request = request(&["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"], 6);
    (request.settings.lambda_in, request.settings.lambda_out) = (NonZeroUsize::new(2), NonZeroUsize::new(3));
    request
}

pub(crate) fn open(engine: &mut Engine, files: &[&str], binning: Binning) -> Result<Overview, Refusal> {
    let command = Command::Open(vec![ReadOptions::default(); files.len()], binning);
    let reply = engine.handle(command, |index| (format!("file {index}"), Box::new(Cursor::new(files[index]))));
    let Some(Reply::Opened(outcome)) = reply else { panic!("{reply:?}") };
    *outcome
}

pub(crate) fn open_engine(text: &str) -> Engine {
    let mut engine = Engine::new(Kit::FULL);
    open(&mut engine, &[text], Binning::default()).unwrap();
    engine
}

pub(crate) fn draw(engine: &mut Engine, sketch: &Sketch) -> Overview {
    open(engine, &[&String::from_utf8(sketch_project(sketch, &Cover::default())).unwrap()], Binning::default()).unwrap()
}

pub(crate) fn send(engine: &mut Engine, command: Command) -> Option<Reply> {
    engine.handle(command, |_| unreachable!())
}

pub(crate) fn frames(engine: &mut Engine, request: &Request) -> Vec<Frame> {
    send(engine, Command::Track(0, request.clone()));
    let progress =
        || if let Reply::Progress(progress) = engine.advance(|| true)? { Some(progress.frames) } else { None };
    std::iter::from_fn(progress).flatten().collect()
}

pub(crate) fn detail(text: &str, request: &Request, window: usize) -> Detail {
    explained(text, request, window, None)
}

pub(crate) fn explained(text: &str, request: &Request, window: usize, vertex: Option<&str>) -> Detail {
    let mut engine = open_engine(text);
    let inspection = Inspection {
        frame: frames(&mut engine, request).remove(window),
        alpha: request.settings.alpha,
        pair: None,
        vertex: vertex.map(str::to_owned),
        asked: request.query.clone(),
    };
    let Some(Reply::Detail(detail)) = send(&mut engine, Command::Inspect(inspection)) else { panic!() };
    *detail
}

pub(crate) fn trace(text: &str, request: &Request, window: usize) -> Trace {
    let mut engine = open_engine(text);
    let (frame, TrackSettings { alpha, solver, .. }) = (frames(&mut engine, request).remove(window), request.settings);
    send(&mut engine, Command::Retrace(Retracing { frame, alpha, solver }));
    let Some(Reply::Traced(trace)) = engine.advance(|| true) else { panic!() };
    *trace
}

/// An empty name leaves that end open.
pub(crate) fn journey(from: &str, to: &str, span: RangeInclusive<usize>) -> Journey {
    Journey {
        ends: [from, to].map(|name| (!name.is_empty()).then(|| name.to_owned())),
        span: span.into_inner().into(),
        alpha: None,
        alternative: None,
        draws_all: false,
        records_search: false,
    }
}

pub(crate) fn survey(engine: &mut Engine, journey: Journey) -> Survey {
    let Some(Reply::Surveyed(outcome)) = send(engine, Command::Survey(journey)) else { panic!() };
    outcome.unwrap()
}
