use super::*;
use crate::Binning;
use crate::testing::{PLAY, frames, open, open_engine, play_request, request, send};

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

fn rebin(engine: &mut Engine, width: &str) -> Overview {
    let reply = send(engine, Command::Rebin(Binning { width: width.parse().ok(), ..Binning::default() }));
    let Some(Reply::Opened(outcome)) = reply else { panic!("{reply:?}") };
    outcome.unwrap()
}

#[test]
fn a_refused_file_leaves_the_open_network_and_every_file_is_previewed() {
    let mut engine = open_engine(PLAY);
    let refusal = open(&mut engine, &["a,b,5,2\nb,c,1,9\nc,a,3,4", "a,c,7\nc,a,8"], Binning::default()).unwrap_err();
    assert_eq!((refusal.input, refusal.report.previews.len()), (Some(0), 2));
    assert_eq!(refusal.report.previews[0].rows[0].cells, ["a", "b", "5", "2"]);
    open(&mut engine, &["a,a,1"], Binning::default()).unwrap_err();

    let overview = rebin(&mut engine, "5");
    assert_eq!((overview.vertices, overview.axis.len()), (20, 5));
}

#[test]
fn contacts_outlast_a_width_that_does_not_suit_them() {
    let mut engine = Engine::default();
    let too_fine = Binning { width: "1".parse().ok(), ..Binning::default() };
    assert_eq!(open(&mut engine, &["a,b,0\nb,c,1\nc,a,9000000"], too_fine).unwrap_err().input, None);
    assert_eq!(rebin(&mut engine, "3000000").activity, [2, 0, 0, 1]);
}

#[test]
fn vertices_are_shown_by_distinct_labels_and_found_by_id_too() {
    let mut engine = Engine::default();
    let files = ["id,label,class\n1,Ada,x\n2,Bo,x\n3,Bo,y\n4,1,y\n5,,y", "1,2,0\n1,3,0\n1,4,0\n4,5,0"];
    open(&mut engine, &files, Binning::default()).unwrap();
    let members = frames(&mut engine, &request(&["Ada", "2", "Bo (3)", "4", "5"], 1)).remove(0).members;
    assert_eq!(
        members.iter().map(|member| &member.name).collect::<Vec<_>>(),
        ["Ada", "Bo (2)", "Bo (3)", "1 (4)", "5"]
    );
    assert_eq!(members[2].group.as_deref(), Some("y"));
    assert_eq!(
        send(&mut engine, Command::Pick("1".to_owned())),
        Some(Reply::Picked("1".to_owned(), Some("Ada".to_owned())))
    );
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
