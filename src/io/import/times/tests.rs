use super::time_format_detection::TimeColumnContext;
use super::time_reader::{TimeCells, TimeReadError, TimeReader};
use super::time_span::TimeSpan;
use crate::io::import::read_options::ReadOptions;

/// The first cell as it is read in a column of these.
fn read(cells: &[&str]) -> String {
    let mut reader = TimeReader::detect(cells, &ReadOptions::default(), TimeColumnContext::default());
    let mut spans = Vec::new();
    for cell in cells {
        let _ = reader.read(TimeCells::At(cell), &mut spans);
    }
    spans.clear();
    match reader.read(TimeCells::At(cells[0]), &mut spans) {
        Ok(()) => {
            let spell = |span: &TimeSpan| span.spelled(|time| reader.clock().exact(time).unwrap());
            spans.iter().map(spell).collect::<Vec<_>>().join("; ")
        }
        Err(TimeReadError::Row(reason)) => format!("rejected: {reason}"),
        Err(TimeReadError::Undecided) => "undecided".to_owned(),
        Err(TimeReadError::File(error)) => format!("asks: {error}"),
    }
}

#[test]
fn one_moment_reads_the_same_in_every_spelling() {
    for text in [
        "2004-04-15T14:56:00Z",
        "2004-04-15 14:56",
        "2004-04-15T16:56:00.000+02:00",
        "2004-04-15T16:56+02:00[Europe/Paris]",
        "2004-04-15 09:56:00-05",
        "20040415T145600Z",
        "2004-W16-4T14:56",
        "2004/4/15 14:56:00 UTC",
        "2004年4月15日 14:56",
        "4/15/04 2:56 PM",
        "4/15/2004, 2:56:00\u{202f}p.m.",
        "15.04.2004 14:56",
        "15/04/2004 14h56",
        "14:56 15-04-2004",
        "15-APR-04 14:56",
        "April 15th, 2004 at 2:56pm",
        "15. Apr. 2004 14:56",
        "15 de abril de 2004 14:56",
        "Thu, 15 Apr 2004 07:56:00 -0700 (PDT)",
        "Thu Apr 15 14:56:00 +0000 2004",
        "Thu Apr 15 10:56:00 EDT 2004",
        "Thu Apr 15 2004 16:56:00 GMT+0200 (Central European Summer Time)",
        "[15/Apr/2004:14:56:00 +0000]",
    ] {
        assert_eq!(read(&[text]), "2004-04-15T14:56:00Z", "{text}");
    }
}

#[test]
fn each_kind_of_time_gets_its_value() {
    for (cells, value) in [
        (&["1872-11-30"][..], "1872-11-30T00:00:00Z"),
        (&["1/13/70 12:05 AM"], "1970-01-13T00:05:00Z"),
        (&["13/1/68 12 pm"], "2068-01-13T12:00:00Z"),
        (&["2020-12-31 24:00"], "2021-01-01T00:00:00Z"),
        (&["2020-01-01 10:00:00,25"], "2020-01-01T10:00:00.25Z"),
        (&["März 2020"], "2020-03-01T00:00:00Z"),
        (&["2020-Q3"], "2020-07-01T00:00:00Z"),
        (&["1999", "2001-05"], "1999-01-01T00:00:00Z"),
        (&["20200131", "20200201"], "2020-01-31T00:00:00Z"),
        (&["20200131", "20200299"], "20200131"),
        (&["03/04/2020", "13/04/2020"], "2020-04-03T00:00:00Z"),
        (&["03/04/2020", "04/13/2020"], "2020-03-04T00:00:00Z"),
        (&["04/04/2020"], "2020-04-04T00:00:00Z"),
        (&["03/04/2020"], "undecided"),
        (&["2:05 pm"], "14:05:00"),
        (&["1 days 01:30:00"], "25:30:00"),
        (&["1,5"], "1.5"),
        (&["1.234", "2,5"], "1234"),
        (&["1,234", "2.5"], "1234"),
        (&["\u{2212}1 234,5"], "-1234.5"),
        (&["1.234"], "1.234"),
        (&["[1, 5]"], "1 through 5"),
        (&["<[1, 5); (7, Infinity]>"], "1 until 5; after 7 to the end"),
        (&["<[1, 5]>", "<[1, 2, 3]>"], "1; 5"),
        (&["[3, 3)"], "3"),
    ] {
        assert_eq!(read(cells), value, "{cells:?}");
    }
}

#[test]
fn what_is_no_time_is_rejected_and_what_is_unclear_is_asked() {
    for text in [
        "2021-02-29",
        "2020-13-01",
        "31/31/2020",
        "2020-01-01 25:00",
        "2020-01-01 10:61",
        "2020-01-01 13:00 PM",
        "2020-01-01 10:00 IST",
        "2020-01-01 10:00.5",
        "2020-01-01 5",
        "jui 2020",
        "Jan-20",
        "10:00",
        "7",
        "[2020-02-01, 2020-01-01]",
    ] {
        assert!(read(&[text, "2020-01-01", "2020-01-02"]).starts_with("rejected"), "{text}");
    }
    for cells in [&["1,234"][..], &["1.500", "999"], &["04/13/2020", "13/04/2020"]] {
        let mut reversed = cells.to_vec();
        reversed.reverse();
        let mut reader = TimeReader::detect(&reversed, &ReadOptions::default(), TimeColumnContext::default());
        let asks = reversed
            .iter()
            .any(|cell| matches!(reader.read(TimeCells::At(cell), &mut Vec::new()), Err(TimeReadError::File(_))));
        assert!(asks, "{cells:?}");
    }
}
