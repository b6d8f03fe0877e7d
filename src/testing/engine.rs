//! Driving the worker's engine without a browser.

use std::num::NonZeroUsize;

use crate::engine::{Command, Detail, Engine, Frame, Inspection, Reply, Request};
use crate::{Binning, ReadOptions, TrackSettings};

pub(crate) const PLAY: &str = include_str!("../../public/samples/romeo-and-juliet.csv");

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

pub(crate) fn open_engine(text: &str) -> Engine {
    let mut engine = Engine::default();
    let reply = engine.handle(
        Command::Open(ReadOptions::default(), Binning::default()),
        [("test".to_owned(), text.as_bytes())].into_iter(),
    );
    assert!(matches!(reply, Some(Reply::Opened(Ok(_)))), "{reply:?}");
    engine
}

pub(crate) fn send(engine: &mut Engine, command: Command) -> Option<Reply> {
    engine.handle(command, std::iter::empty::<(String, &[u8])>())
}

pub(crate) fn frames(engine: &mut Engine, request: &Request) -> Vec<Frame> {
    send(engine, Command::Track(0, request.clone()));
    let Some(Reply::Progress(progress)) = engine.advance(|| true) else { panic!() };
    progress.frames
}

pub(crate) fn detail(text: &str, request: &Request, window: usize) -> Detail {
    let mut engine = open_engine(text);
    let inspection =
        Inspection { frame: frames(&mut engine, request).remove(window), alpha: request.settings.alpha, pair: None };
    let Some(Reply::Detail(detail)) = send(&mut engine, Command::Inspect(inspection)) else { panic!() };
    detail
}
