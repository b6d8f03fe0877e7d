//! Resuming from a checkpoint, and refusing one that does not fit.

use std::fs::{self, File};
use std::io::Write;

use crate::common::{finish, run};
use crate::running::{ASKED, PLAY, Running, first_row_of, folder, tracking, wait_until, whole_play};

#[test]
fn a_run_that_is_killed_in_mid_stream_resumes_to_the_same_answers() {
    let (folder, expected) = (folder("killed"), whole_play());
    let (stream, checkpoint) = (folder.join("play.csv"), folder.join("state"));
    let mut file = File::create(&stream).unwrap();
    let start = || Running::new(&format!("--follow {ASKED} --checkpoint"), &[&checkpoint, &stream]);

    // The last line is half written: it would read as scene 1. Romeo is one window into his streak.
    let [closing, half] = [first_row_of(9) + 1, first_row_of(10) - 1];
    let running = start();
    file.write_all(&PLAY.as_bytes()[..closing]).unwrap();
    assert_eq!(running.through(7), expected[..3]);
    file.write_all(&PLAY.as_bytes()[closing..half]).unwrap();
    wait_until(|| fs::read_to_string(&checkpoint).is_ok_and(|state| state.contains(r#""position":8"#)));
    drop(running);

    let running = start();
    file.write_all(&PLAY.as_bytes()[half..=first_row_of(17)]).unwrap();
    assert_eq!(running.through(15), expected[3..11]);
    drop(running);

    // That kill came at once, so windows may be repeated, but none is lost.
    writeln!(file, "{}x,y,25", &PLAY[first_row_of(17) + 1..]).unwrap();
    let rest = start().through(23);
    assert!((8..=16).contains(&rest.len()) && expected.ends_with(&rest));
}
/// It stands for the checkpoints that users hold, so never edit the fixture.
#[test]
fn a_checkpoint_of_format_1_resumes_and_one_that_does_not_fit_is_left_alone() {
    let (checkpoint, kept) = (folder("kept").join("state"), include_str!("../kept/1/play.checkpoint"));
    let resume = |state: &str, flags: &str, input: &str| {
        fs::write(&checkpoint, state).unwrap();
        let run =
            finish(&mut tracking(&format!("- --follow {ASKED} {flags}--checkpoint"), &[&checkpoint]), input.as_bytes());
        assert!(run.code == Some(0) || fs::read_to_string(&checkpoint).unwrap() == state);
        run
    };
    assert_eq!(resume(kept, "", PLAY).lines(), whole_play()[3..]);
    resume(kept, "", &PLAY.replacen("Abraham", "Ibrahim", 1)).assert_refused(1, "does not begin as");
    resume(kept, "--alpha 0.1 ", PLAY).assert_refused(2, "made with other queries");
    resume(kept, "--lateness 1 ", PLAY).assert_refused(2, "another lateness");
    resume(&kept.replace("Romeo", "Rimeo"), "", PLAY).assert_refused(1, "damaged");
    resume(&kept[..kept.len() / 2], "", PLAY).assert_refused(1, "damaged");
    resume(&kept.replace(r#""version":1"#, r#""version":2"#), "", PLAY).assert_refused(1, "newer Throughline");
}
const PAPERS: &str = "author1,author2,year\na,hub,1975\nb,hub,1979\na,b,1981\nb,c,1978\na,c,1994\na,b,2003\n";
const DECADES: &str = "- -q a -q b --window 1 --snapshot 10y --format json";

#[test]
fn a_stream_of_years_is_cut_into_decades_and_resumes_in_them() {
    let expected = run(&format!("track {DECADES}"), PAPERS).lines();
    assert_eq!(
        expected.iter().map(|answer| &answer["first_time"]).collect::<Vec<_>>(),
        ["1970", "1980", "1990", "2000"]
    );
    let checkpoint = folder("decades").join("checkpoint");
    let follow = |text: &str| {
        finish(
            &mut tracking(&format!("{DECADES} --follow --lateness 5y --checkpoint"), &[&checkpoint]),
            text.as_bytes(),
        )
    };
    assert_eq!(follow(PAPERS).lines(), expected);
    let resumed = follow(&format!("{PAPERS}a,b,2011\n"));
    assert_eq!(resumed.lines().last().unwrap()["first_time"], "2010");
    assert!(resumed.err.contains("resuming") && !resumed.err.contains("seconds"), "{}", resumed.err);

    for (flags, message) in
        [("--snapshot 1d", "a snapshot width of 1d"), ("--snapshot 1 --lateness 1w", "a lateness of 1w")]
    {
        run(&format!("track - -q a --window 1 --follow {flags}"), PAPERS).assert_refused(1, message);
    }
}
#[test]
fn a_checkpoint_that_took_years_for_seconds_resumes_with_a_warning() {
    let checkpoint = folder("years-as-seconds").join("checkpoint");
    fs::copy("tests/checkpoints/years-as-seconds.checkpoint", &checkpoint).unwrap();
    let (flags, text) =
        (format!("{DECADES} --follow --checkpoint"), format!("author1,author2,year\n{}", "a,b,1975\n".repeat(201)));
    let resumed = finish(&mut tracking(&flags, &[&checkpoint]), text.as_bytes());
    assert_eq!(resumed.lines().len(), 1);
    assert!(resumed.err.contains("the checkpoint took the times as seconds"), "{}", resumed.err);
}
#[test]
fn a_checkpoint_of_groups_in_a_time_zone_resumes() {
    let checkpoint = folder("kept-groups").join("state");
    fs::write(&checkpoint, include_str!("../kept/2/groups.checkpoint")).unwrap();
    let days = (24..=30).map(|day| format!("Ann;Bo;Cy,2021-03-{day} 00:30\nCy;Di,2021-03-{day} 23:30\n"));
    let text = format!("attendees,start\n{}", days.collect::<String>());
    let asked = "-q Ann -q Bo -q Di --window 2 --snapshot 1d --time-zone Europe/Berlin --format json";
    let resumed =
        finish(&mut tracking(&format!("- --follow {asked} --checkpoint"), &[&checkpoint]), text.as_bytes()).lines();
    assert_eq!(resumed, run(&format!("track - {asked}"), &text).lines()[3..]);
    assert_eq!(resumed[2]["last_time"], "2021-03-30T00:00:00+02:00");
}
