//! Times that come from elsewhere than one cell: names of files, durations, day and hour columns, and time zones.

use serde_json::json;

use crate::common::run;
use crate::reading::{contacts, contacts_with, fields, info, zip};

/// An archive whose files hold the edges a–b, b–c and c–d.
fn snapshots(names: [&str; 3]) -> Vec<u8> {
    zip(&[
        (names[0], b"source,target\na,b\n"),
        (names[1], b"source,target\nb,c\nb,c\n"),
        (names[2], b"source,target\nc,d\n"),
    ])
}

#[test]
fn a_file_is_timed_by_its_name_or_else_by_its_order() {
    for (names, expected) in [
        (["g10.csv", "g2.csv", "g1.csv"], "c>d@0 b>c@1 a>b@2"),
        (["v2/net_2021_03.csv.txt", "v2/net_2020_12.csv", "v2/net_2021_01.csv"], "b>c@0 c>d@1 a>b@2"),
        (["Mar 2020", "Jan 2020", "Feb 2020"], "b>c@0 c>d@1 a>b@2"),
        (["13.01.2020.csv", "02.01.2020.csv", "01.02.2020.csv"], "b>c@0 a>b@1 c>d@2"),
        (["s2e1", "s1e10", "s1e2"], "c>d@0 b>c@1 a>b@2"),
        (["1999/edges", "1997/edges", "1998/edges"], "b>c@0 c>d@1 a>b@2"),
        (["spring", "summer", "autumn"], "a>b@0 b>c@1 c>d@2"),
    ] {
        assert_eq!(contacts_with(json!({"time_from": "File"}), snapshots(names)), expected, "{names:?}");
    }
}

#[test]
fn only_names_that_must_be_times_are_taken_unasked() {
    assert_eq!(
        fields(&info("", snapshots(["week1", "week2", "week10"])), ["snapshots", "first_time"]),
        json!([10, "1"])
    );
    assert_eq!(info("--time-from rows", snapshots(["2019", "2020", "2021"])).lines()[0]["snapshots"], 1);
    let parts = info("", snapshots(["part1", "part2", "part3"]));
    assert_eq!(parts.lines()[0]["snapshots"], 1);
    assert_eq!(parts.err.matches("(--time-from file)").count(), 1, "{}", parts.err);
    assert_eq!(
        contacts_with(json!({"trusts_first_guess": true}), snapshots(["2019", "2020", "2021"])),
        "a>b@0 b>c@0 c>d@0"
    );
}

#[test]
fn graph_files_can_be_snapshots_too() {
    let gexf = b"<gexf><graph><edge source='a' target='b'/></graph></gexf>";
    let graphml = b"<graphml><graph><edge source='b' target='c'/></graph></graphml>";
    assert_eq!(
        contacts_with(json!({"time_from": "File"}), zip(&[("7.gexf", gexf), ("3.graphml", graphml)])),
        "b>c@0 a>b@1"
    );
}

#[test]
fn a_duration_is_in_the_unit_that_its_cell_or_its_name_gives() {
    for (name, cell, minutes) in [
        ("duration", "180", 3),
        ("duration", "181", 4),
        ("duration", "0", 1),
        ("duration", "", 1),
        ("duration", "0:05:00", 5),
        ("duration", "1h 30min", 90),
        ("duration", "PT2M", 2),
        ("duration_min", "2.5", 3),
        ("hours", "2", 120),
    ] {
        for start in ["2020-01-01 10:00", "1577872800"] {
            let run = info(
                &format!("--duration {name} --snapshot 1min"),
                format!("source,target,start,{name}\na,b,{start},{cell}\n"),
            );
            assert_eq!(run.lines()[0]["edges"], minutes, "{name} {cell} {start}");
        }
    }
    let negative = info("--duration d", "source,target,t,d\na,b,1,-3\nb,c,1,2\n");
    assert!(negative.err.contains("line 2: the duration \"-3\" is not a length of time"), "{}", negative.err);
}

#[test]
fn days_hours_and_minutes_make_one_time_that_keeps_the_days_numbers() {
    let text = "source,target,day,hour,minute\na,b,1,23,30\nb,c,2,0,5\n";
    assert_eq!(info("--snapshot 5min", text).lines()[0]["snapshots"], 8);
    assert_eq!(contacts("a,b,study_day,hour_of_day\nx,y,1,0\ny,z,1,0\n", Some("1,2,3+4")), "x>y@0 y>z@0");
    assert!(run("path - --from a --to c --snapshot 1h", text).out.contains("day 1 23:00"));
    let stored =
        contacts_with(json!({"trusts_first_guess": true}), "source,target,day,hour\na,b,7,5\nb,c,7,6\nc,d,8,2\n");
    assert_eq!(stored, "a>b@0 b>c@0 c>d@1");
}

#[test]
fn a_named_zone_has_its_summer_time() {
    let berlin = |flags: &str, times: &[&str]| {
        let rows: String = times.iter().map(|time| format!("a,b,{time}\n")).collect();
        fields(
            &info(&format!("--time-zone Europe/Berlin {flags}"), rows),
            ["snapshots", "edges", "first_time", "last_time"],
        )
    };
    assert_eq!(
        berlin("--snapshot 1d", &["2021-01-01 00:30", "2021-07-01 00:30"]),
        json!([182, 2, "2021-01-01T00:00:00+01:00", "2021-07-01T00:00:00+02:00"])
    );
    // The clocks skip 02:00 in March, and show it twice in October.
    assert_eq!(
        berlin("--snapshot 1h", &["2021-03-28 01:30", "2021-03-28 03:30"]),
        json!([2, 2, "2021-03-28T01:00:00+01:00", "2021-03-28T03:00:00+02:00"])
    );
    assert_eq!(
        berlin("--snapshot 15min", &["2021-10-31 02:50", "2021-10-31T01:05Z"]),
        json!([2, 2, "2021-10-31T02:45:00+02:00", "2021-10-31T02:00:00+01:00"])
    );
    // These Unix times are 23:30 on 30 June and 00:30 on 1 July there.
    assert_eq!(berlin("--snapshot 1mo", &["1625088600", "1625092200"]), json!([2, 2, "1622498400", "1625090400"]));
}

#[test]
fn a_zone_may_be_named_in_a_cell_or_in_gexf() {
    let first = |text: &str| info("--snapshot 1h", text).lines()[0]["first_time"].clone();
    assert_eq!(first("a,b,2021-07-01 09:00 America/New_York\n"), "2021-07-01T13:00:00Z");
    assert_eq!(first("a,b,2021-01-01T09:00[Asia/Tokyo]\n"), "2021-01-01T00:00:00Z");
    assert_eq!(
        first(
            "<gexf><graph timezone='Europe/Paris'><edge source='a' target='b' timestamp='2021-07-01T09:00'/></graph></gexf>"
        ),
        "2021-07-01T09:00:00+02:00"
    );
    assert_eq!(first("a\tb\tThu Apr 15 10:30:00 2004 -0700\n"), "2004-04-15T17:00:00Z");
    assert_eq!(first("a,b,2009-03-01+02:00\n"), "2009-03-01T00:00:00Z");
}

#[test]
fn iso_fractions_belong_to_the_last_unit() {
    for (time, expected) in
        [("T10.5", "10:30:00"), ("T10:30.5", "10:30:30"), ("T1030.25", "10:30:15"), ("T103001.5", "10:30:01")]
    {
        assert_eq!(
            info("--snapshot 1s", format!("a,b,2004-04-15{time}\n")).lines()[0]["first_time"],
            format!("2004-04-15T{expected}Z")
        );
    }
}

#[test]
fn pages_are_never_a_time() {
    assert_eq!(contacts("author1,author2,page_start,page_end,year\na,b,5,19,1\nb,c,63,80,2\n", None), "a>b@0 b>c@1");
}
