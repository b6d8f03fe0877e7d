//! One wrong time costs its own row, and a real pause costs none.

use std::fs;
use std::io::Write;

use crate::common::{finish, run};
use crate::running::{HEADER, HOURLY, Running, folder, hourly_answers, hourly_rows, tracking};

fn with_row_at(rows: &str, index: usize, row: &str) -> String {
    let mut lines: Vec<_> = rows.lines().collect();
    lines.insert(index, row);
    format!("{HEADER}{}\n", lines.join("\n"))
}

#[track_caller]
fn assert_costs_one_row(rows: &str, index: usize, stray: &str, flags: &str) {
    let file_flags = flags.split(" --lateness").next().unwrap();
    let expected = run(&format!("track - {file_flags}"), format!("{HEADER}{rows}")).lines();
    let found = run(&format!("track - --follow {flags}"), with_row_at(rows, index, stray));
    assert!(found.lines() == expected, "{stray} at {index} with {flags}: {}", found.err);
    let warnings: Vec<_> = found.err.lines().filter(|line| line.contains("the row is left out")).collect();
    assert!(matches!(warnings[..], [only] if only.contains(&format!("line {}:", index + 2))), "{}", found.err);
}

#[test]
fn a_time_that_is_years_off_costs_its_row_wherever_it_stands() {
    let rows = hourly_rows(0..6);
    for flags in ["", " --skip-empty", " --lateness 90min"] {
        for stray in ["a,b,2031-03-01 02:00", "a,b,1970-01-01 00:00", "a,b,2020-03-01 02:00"] {
            (0..=18).for_each(|index| assert_costs_one_row(&rows, index, stray, &format!("{HOURLY}{flags}")));
        }
    }
}

#[test]
fn a_time_that_is_hours_ahead_costs_its_row() {
    for (index, stray) in [(0, "03:00"), (1, "01:20"), (4, "02:20"), (6, "04:00"), (8, "23:00"), (17, "23:00")] {
        assert_costs_one_row(&hourly_rows(0..6), index, &format!("a,b,2021-03-01 {stray}"), HOURLY);
    }
}

#[test]
fn a_stray_does_not_decide_what_the_numbers_count() {
    let rows = |first: usize, step: usize| {
        (0..18).map(|row| format!("{},hub,{}\n", ["a", "b", "c"][row % 3], first + row * step)).collect::<String>()
    };
    for index in [0, 1, 9, 18] {
        for stray in ["a,b,0", "a,b,1614556800000", "a,b,18446744073709551615"] {
            assert_costs_one_row(&rows(1_614_556_800, 1200), index, stray, HOURLY);
        }
        assert_costs_one_row(&rows(1_614_556_800_000, 1_200_000), index, "a,b,1614556800", HOURLY);
        for stray in ["a,b,0", "a,b,99999"] {
            assert_costs_one_row(&rows(1990, 1), index, stray, &HOURLY.replace("1h", "1y"));
        }
    }
}

#[test]
fn a_group_is_one_row_and_cannot_confirm_its_own_time() {
    let text = |stray| format!("attendees,time\na;b;x,1\nb;c;x,2\n{stray}a;c;y,3\nb;c;y,4\n");
    let flags = "-q a -q b -q c --window 2 --snapshot 1 --format json";
    let found = run(&format!("track - --follow {flags}"), text("a;b;c;d;e;f;g,90\n"));
    assert_eq!(found.lines(), run(&format!("track - {flags}"), text("")).lines());
    assert!(found.err.contains("line 4: its time, 90, is a stray: it lies 88 snapshots ahead"), "{}", found.err);
}

#[test]
fn a_night_or_a_week_without_rows_gives_the_answers_of_the_file() {
    for pause in [2, 14, 168] {
        let (before, after) = (hourly_rows(0..4), hourly_rows(4 + pause..8 + pause));
        let lone = |rows: &str| rows.lines().next().unwrap().to_owned() + "\n";
        for rows in [before.clone() + &after, lone(&before) + &after, before.clone() + &lone(&after)] {
            for flags in [HOURLY.to_owned(), format!("{HOURLY} --skip-empty"), HOURLY.replace("1h", "5min")] {
                let track = |follow| run(&format!("track - {flags}{follow}"), format!("{HEADER}{rows}"));
                let found = track(" --follow");
                assert!(found.lines() == track("").lines() && !found.err.contains("warning"), "{}", found.err);
            }
        }
    }
}

#[test]
fn the_windows_before_a_pause_come_while_the_pipe_is_open() {
    let text = format!("{HEADER}{}{}", hourly_rows(0..4), hourly_rows(20..21));
    let mut running = Running::new(&format!("- --follow {HOURLY}"), &[]);
    running.0.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    assert_eq!(running.through(19), run(&format!("track - {HOURLY}"), &text).lines()[..19]);
}

#[test]
fn a_row_in_doubt_is_kept_in_the_checkpoint_until_a_later_run_can_judge_it() {
    let start = format!("{HEADER}{}", hourly_rows(0..5));
    for (doubtful, later, is_real) in
        [("a,b,2021-03-09 00:00\n", 5..8, false), ("a,b,2021-03-09 00:00\n", 192..195, true)]
    {
        let checkpoint = folder("held").join("state");
        let follow = |text: &str| {
            finish(&mut tracking(&format!("- --follow {HOURLY} --checkpoint"), &[&checkpoint]), text.as_bytes())
        };
        assert!(follow(&format!("{start}{doubtful}")).err.contains("line 17 jumps ahead, and no row follows"));
        assert!(fs::read_to_string(&checkpoint).unwrap().contains(r#""held":[{"line":17"#));
        let text = format!("{start}{doubtful}{}", hourly_rows(later));
        let (resumed, file) = (follow(&text), run(&format!("track - {HOURLY}"), &text).lines());
        assert_eq!(resumed.lines(), if is_real { file } else { hourly_answers(0..8) }[3..]);
        assert_eq!(resumed.err.contains("line 17: its time, 2021-03-09T00:00:00Z, is a stray"), !is_real);
    }
}

#[test]
fn strict_stops_at_a_stray() {
    let found =
        run(&format!("track - --follow --strict {HOURLY}"), with_row_at(&hourly_rows(0..6), 2, "a,b,2031-03-01 02:00"));
    found.assert_refused(1, "line 4: its time, 2031-03-01T02:00:00Z, is a stray");
}

#[test]
fn an_early_stray_just_after_a_pause_does_not_cost_the_rows_before_it() {
    let rows = hourly_rows(0..4) + &hourly_rows(40..44);
    (13..16).for_each(|index| assert_costs_one_row(&rows, index, "a,b,2021-03-02 00:00", HOURLY));
}
