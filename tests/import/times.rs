//! Dates, intervals and snapshots.

use crate::common::run;
use crate::reading::{binning, contacts, import, info, listed};

#[test]
fn empty_snapshots_count_as_time_unless_skipped() {
    let importer = import("a,b,-5\nb,c,31\nc,d,39\n", None).unwrap();
    assert_eq!(listed(&importer.network(binning("10", false)).unwrap()), "a>b@0 b>c@4 c>d@4");
    assert_eq!(listed(&importer.network(binning("10", true)).unwrap()), "a>b@0 b>c@1 c>d@1");
}

#[test]
fn dates_with_no_day_above_12_are_asked_about() {
    let text = "a,b,01/02/2020\nb,c,03/02/2020\n";
    info("", text).assert_refused(1, "(--date-order dmy|mdy)");
    let last = |order| info(&format!("--snapshot 1d --date-order {order}"), text).lines()[0]["last_time"].clone();
    assert_eq!([last("dmy"), last("mdy")], ["2020-02-03T00:00:00Z", "2020-03-02T00:00:00Z"]);
}

#[test]
fn the_last_row_of_a_long_file_can_show_the_order() {
    let text = "a,b,01/02/2020\n".repeat(30_000) + "b,c,01/13/2020\n";
    let info = &info("--snapshot 1d", text).lines()[0];
    assert_eq!((&info["first_time"], &info["rows"]), (&"2020-01-02T00:00:00Z".into(), &30_001.into()));
}

#[test]
fn what_else_can_be_read_in_two_ways_names_its_flag() {
    for (text, flag, value, first_time) in [
        ("a,b,13/01/2020\nb,c,01/14/2020\n", "--date-order", "dmy", "2020-01-13T00:00:00Z"),
        ("a,b,20-01-15\nb,c,20-01-16\n", "--date-order", "ymd", "2020-01-15T00:00:00Z"),
        ("a;b;1.234\nb;c;1.235\n", "--decimal", "comma", "1234"),
        ("a\tb\t1,234\nb\tc\t1,235\n", "--decimal", "point", "1234"),
        ("a,b,1600000000\nb,c,1600000001000\n", "--time-unit", "plain", "1600000000"),
    ] {
        info("", text).assert_refused(1, &format!("({flag}"));
        let width = if first_time.contains('T') { "1d" } else { "1" };
        assert_eq!(
            info(&format!("{flag} {value} --skip-empty --snapshot {width}"), text).lines()[0]["first_time"],
            first_time
        );
    }
}

#[test]
fn guesses_about_numbers_and_brackets_can_be_overridden() {
    let first = |flags, text| info(flags, text).lines()[0]["first_time"].clone();
    assert_eq!(first("--time-unit excel --snapshot 1h", "a,b,43831.3333333333\n"), "2020-01-01T08:00:00Z");
    assert_eq!(first("--time-unit plain", "a,b,20200131\nb,c,20200201\n"), "20200131");
    assert_eq!(first("--time-unit ms --snapshot 1s", "a,b,1500\n"), "1000");
    let edges = |flags| info(flags, "a,b,\"<[1, 4]>\"\n").lines()[0]["edges"].clone();
    assert_eq!([edges(""), edges("--brackets timestamps")], [4, 2]);
}

#[test]
fn an_offset_moves_the_days_and_the_dates_that_have_no_zone() {
    let text = "a,b,2020-01-01T23:30:00Z\nb,c,2020-01-02 00:30\n";
    assert_eq!(info("--snapshot 1d", text).lines()[0]["snapshots"], 2);
    let ahead = &info("--snapshot 1d --utc-offset=CET", text).lines()[0];
    assert_eq!((&ahead["snapshots"], &ahead["first_time"]), (&1.into(), &"2020-01-02T00:00:00+01:00".into()));
    assert_eq!(info("--snapshot 1d --utc-offset -05:00", text).lines()[0]["first_time"], "2020-01-01T00:00:00-05:00");
}

#[test]
fn since_and_until_take_times_as_the_file_spells_them() {
    let window = |flags: &str, text| {
        let answer = run(&format!("solve - -q a --snapshot 1d --format json {flags}"), text).lines().remove(0);
        [answer["first"].clone(), answer["last"].clone()]
    };
    assert_eq!(window("--since 02/01/2020 --until 2020-01-04", "a,b,01/01/2020\nb,c,20/01/2020\n"), [1, 3]);
    assert_eq!(window("--since 2020-09-14 --until 1600200000000", "a,b,1600000000000\nb,c,1600900000000\n"), [1, 2]);
    run("solve - -q a --since soon", "a,b,1\n").assert_refused(2, "\"soon\" is not a time");
}

#[test]
fn an_interval_leaves_out_its_end_unless_its_format_includes_it() {
    assert_eq!(contacts("s,t,start,end\na,b,0,2\nb,c,2,2\nc,d,1,\n", None), "a>b@0 a>b@1 c>d@1 b>c@2 c>d@2");
    assert_eq!(contacts("s,t,timeset\na,b,\"[0, 1]\"\nb,c,\"[0, 1)\"\n", None), "a>b@0 b>c@0 a>b@1");
    let backwards = import("s,t,start,end\na,b,0,2\nb,c,5,3\nb,c,,\n", None).unwrap();
    let reasons: Vec<_> = backwards.report().rejections.iter().map(|rejection| &rejection.reason).collect();
    assert_eq!(reasons, ["it ends at \"3\", before it starts at \"5\"", "the time is empty"]);
}

#[test]
fn every_row_is_kept_merged_below_the_minimum_a_self_loop_or_rejected() {
    let text = "a,b,1\nb,a,1\na,b,1\nb,c,1\nc,c,2\nc,,2\nc,d,5\n";
    let fields = ["rows", "kept", "merged", "below_min_contacts", "self_loops", "rejected", "vertices", "snapshots"];
    let counts = |flags| {
        let info = info(flags, text).lines().remove(0);
        fields.map(|field| info[field].clone())
    };
    assert_eq!(counts(""), [7, 3, 2, 0, 1, 1, 4, 5]);
    assert_eq!(counts("--min-contacts 2"), [7, 1, 2, 2, 1, 1, 2, 5]);
    assert_eq!(counts("--min-contacts 2 --directed --skip-empty"), [7, 1, 1, 3, 1, 1, 2, 1]);
    info("--min-contacts 4", text).assert_refused(1, "(--min-contacts)");
}

#[test]
fn points_that_could_mark_thousands_are_pointed_out() {
    assert!(info("", "a,b,31.220\nb,c,32.440\n").err.contains("If it marks thousands"));
    assert!(!info("", "a,b,31.220\nb,c,0.440\n").err.contains("thousands"));
}

#[test]
fn a_spreadsheets_days_are_dates_in_a_column_named_so() {
    let first = |name| info("", format!("from,to,{name}\na,b,43831\nb,c,43835\n")).lines()[0]["first_time"].clone();
    assert_eq!([first("Date"), first("time")], ["2020-01-01T00:00:00Z", "43831"]);
}

#[test]
fn a_calendar_width_counts_the_unit_that_the_times_count() {
    for (column, [first, last], width, snapshots, first_time) in [
        ("year", [1975, 2015], "10y", 5, "1970"),
        ("time", [1999, 2005], "1y", 7, "1999"),
        ("year", [1066, 1215], "24mo", 75, "1066"),
        ("month", [0, 30], "1y", 3, "0"),
        ("day", [8, 30], "1w", 4, "7"),
        ("time", [1520, 1700], "1min", 4, "1500"),
        ("timestep", [20, 7300], "1h", 3, "0"),
    ] {
        let text = format!("from,to,{column}\na,b,{first}\nb,c,{last}\n");
        let info = info(&format!("--snapshot {width}"), text).lines().remove(0);
        assert_eq!(
            (&info["snapshots"], &info["first_time"]),
            (&snapshots.into(), &first_time.into()),
            "{column} at {width}"
        );
    }
}

#[test]
fn a_calendar_width_is_refused_where_the_times_are_evidently_no_seconds() {
    for (column, [first, last], width, message) in [
        ("year", [1975, 2015], "1mo", "a snapshot width of 1mo does not suit times that count years"),
        ("year", [1975, 2015], "20s", "times that count years"),
        ("time", [1975, 2015], "1d", "times that look like years"),
        ("day", [1, 90], "1mo", "give a number of days"),
        ("book", [1, 5], "1y", "times that count books"),
        ("time", [1, 24], "1h", "these run only from 1 to 24"),
    ] {
        let text = format!("from,to,{column}\na,b,{first}\nb,c,{last}\n");
        info(&format!("--snapshot {width}"), &text).assert_refused(1, message);
        assert_eq!(info(&format!("--snapshot {width} --time-unit s"), &text).code, Some(0));
    }
    run("solve - -q a --until 1999-12-31", "a,b,1999\nb,c,2005\n").assert_refused(2, "is not a time");
}

#[test]
fn a_calendar_width_that_merges_what_may_be_seconds_is_pointed_out() {
    assert!(info("--snapshot 1y", "a,b,20\nb,c,900000\n").err.contains("give a plain number such as 1"));
}
