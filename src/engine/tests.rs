use super::*;
use crate::testing::{PLAY, open_engine, play_request, send};
use crate::{Binning, ReadOptions};

/// Takes single steps until there are windows to tell of.
fn next_progress(engine: &mut Engine) -> Option<Progress> {
    while engine.is_busy() {
        if let Some(Reply::Progress(progress)) = engine.advance(|| false) {
            return Some(progress);
        }
    }
    None
}

#[test]
fn windows_arrive_one_by_one_when_there_is_no_time_to_spare() {
    let mut engine = open_engine(PLAY);
    send(&mut engine, Command::Track(1, play_request()));
    let batches: Vec<_> = std::iter::from_fn(|| next_progress(&mut engine)).collect();
    assert_eq!(batches.iter().map(|progress| progress.frames.len()).collect::<Vec<_>>(), [1; 19]);
    assert_eq!(batches[3].frames[0].named(Role::Connector), ["Romeo"]);
    assert_eq!(batches[4].frames[0].named(Role::Adopted), ["Romeo"]);
}

#[test]
fn a_new_request_replaces_the_running_job() {
    let mut engine = open_engine(PLAY);
    send(&mut engine, Command::Track(1, play_request()));
    next_progress(&mut engine);
    send(&mut engine, Command::Track(2, play_request()));
    let progress = next_progress(&mut engine).unwrap();
    assert_eq!((progress.job, progress.frames[0].first), (2, 0));
    send(&mut engine, Command::Stop);
    assert_eq!(engine.advance(|| true), None);
}

#[test]
fn a_refused_file_leaves_the_open_network_and_offers_its_columns() {
    let mut engine = open_engine(PLAY);
    let file = ("unclear".to_owned(), "a,b,5,2\nb,c,1,9\nc,a,3,4".as_bytes());
    let reply = engine.handle(Command::Open(ReadOptions::default(), Binning::default()), [file].into_iter());
    let Some(Reply::Opened(Err(refusal))) = reply else { panic!("{reply:?}") };
    assert_eq!(refusal.column_titles, ["a", "b", "5", "2"]);

    let reply = send(&mut engine, Command::Rebin(Binning { width: "5".parse().ok(), ..Binning::default() }));
    let Some(Reply::Opened(Ok(overview))) = reply else { panic!("{reply:?}") };
    assert_eq!((overview.vertices, overview.axis.len()), (20, 5));
}

#[test]
fn search_puts_the_closest_name_first_and_else_the_querys_contacts() {
    let mut engine = open_engine("Anna,Joan,1\nAnna,Joan,2\nAnna,Joan,3\nAn,Bo,1\nBo,Joan,1\nBo,An,2");
    let mut search = |text: &str, query: &[&str]| {
        let query = query.iter().map(ToString::to_string).collect();
        let Some(Reply::Matches(matches)) = send(&mut engine, Command::Search { text: text.to_owned(), query }) else {
            panic!()
        };
        matches.names
    };
    assert_eq!(search("an", &[]), ["An", "Anna", "Joan"]);
    assert_eq!(search("", &[]), ["Joan", "Anna", "Bo", "An"]);
    assert_eq!(search("", &["Bo"]), ["An", "Joan", "Anna"]);
    assert_eq!(send(&mut engine, Command::Pick("zed".to_owned())), Some(Reply::Picked("zed".to_owned(), None)));
}
