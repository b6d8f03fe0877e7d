//! Seeded properties: any spelling gives the network that was written, and any damage gives a network or a message.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use jiff::civil::date;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use throughline::Binning;

use crate::common::{entries, forms, shapes};
use crate::reading::{binning, gzip, import, listed, zip};

const NAMES: [&str; 9] = ["007", "7", "NA", "a b", "x,y;z", "say \"hi\"", "Zoë", "李白", "=1+1"];

/// A contact on each day from the first, for so many days. With 0 it is an instant.
#[derive(Clone, Debug)]
struct Row {
    ends: [&'static str; 2],
    day: i64,
    days: i64,
}

#[derive(Clone, Debug)]
struct Spelling {
    /// Empty for JSON Lines.
    delimiter: &'static str,
    line_end: &'static str,
    order: Vec<usize>,
    /// A pattern for `strftime`.
    time: &'static str,
    top: &'static str,
    packing: u8,
}

fn rows() -> impl Strategy<Value = Vec<Row>> {
    let row = ([select(&NAMES[..]), select(&NAMES[..])], 0..8_i64, 0..4_i64);
    prop::collection::vec(row.prop_map(|(ends, day, days)| Row { ends, day, days }), 1..30)
}

fn spellings() -> impl Strategy<Value = Spelling> {
    let times =
        ["%F", "%FT%T+00:00", "%d/%m/%Y", "%-m/%-d/%y %-I:%M %p", "%-d %B %Y", "%Y%m%d", "%s", "%s000", "%s000000000"];
    let parts = (
        select(&[",", ";", "\t", "|", "  ", ""][..]),
        select(&["\n", "\r\n", "\r"][..]),
        Just(vec![0, 1, 2, 3]).prop_shuffle(),
        select(times.to_vec()),
        select(&["", "\u{feff}", "# a comment\n\n", "Contacts\n"][..]),
        0..4_u8,
    );
    parts.prop_map(|(delimiter, line_end, order, time, top, packing)| Spelling {
        delimiter,
        line_end,
        order,
        time,
        top,
        packing,
    })
}

fn written(rows: &[Row], spelling: &Spelling) -> Vec<u8> {
    let header = ["source", "target", "start", "end"];
    // From the 13th on, so that the order of day and month shows.
    let time = |day: i64| {
        let midnight = date(2021, 3, 13 + day as i8).to_datetime(jiff::civil::Time::midnight());
        let seconds = jiff::tz::Offset::UTC.to_timestamp(midnight).unwrap().as_second();
        midnight.strftime(&spelling.time.replace("%s", &seconds.to_string())).to_string()
    };
    let line = |cells: [String; 4]| {
        let order = spelling.order.iter();
        if spelling.delimiter.is_empty() {
            let members: Vec<_> = order.map(|&column| format!("{:?}: {:?}", header[column], cells[column])).collect();
            return format!("{{{}}}{}", members.join(", "), spelling.line_end);
        }
        let quoted = |cell: &String| {
            if cell.contains([' ', ',', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() }
        };
        order.map(|&column| quoted(&cells[column])).collect::<Vec<_>>().join(spelling.delimiter) + spelling.line_end
    };
    let mut text = if spelling.delimiter.is_empty() {
        String::new()
    } else {
        spelling.top.to_owned() + &line(header.map(str::to_owned))
    };
    text.extend(
        rows.iter().map(|row| line([row.ends[0].into(), row.ends[1].into(), time(row.day), time(row.day + row.days)])),
    );
    match spelling.packing {
        0 => text.into_bytes(),
        1 => gzip(text),
        2 => zip(&[("edges", text.as_bytes())]),
        _ => format!("\u{feff}{}", text.trim_start_matches('\u{feff}'))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
    }
}

/// The edges, found day by day.
fn expected(rows: &[Row], fewest: usize) -> String {
    let mut counts = BTreeMap::new();
    for row in rows.iter().filter(|row| row.ends[0] != row.ends[1]) {
        (row.day..row.day + row.days.max(1)).for_each(|day| *counts.entry((day, row.ends)).or_insert(0) += 1);
    }
    let first = counts.keys().next().map_or(0, |&(day, _)| day);
    let edges = counts.iter().filter(|&(_, &count)| count >= fewest);
    edges.map(|((day, [from, to]), _)| format!("{from}>{to}@{}", day - first)).collect::<Vec<_>>().join(" ")
}

static FORMS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let paths = entries(&forms()).into_iter().flat_map(|folder| entries(&folder));
    paths
        .chain(entries(&shapes()))
        .filter(|path| path.is_file() && path.metadata().unwrap().len() < 20_000)
        .map(|path| std::fs::read(path).unwrap())
        .collect()
});

proptest! {
    #![proptest_config(ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_jumble_gives_a_network_or_a_message(text in "([ab é\"#,,;\t0-9.e-]{0,12}[\n\r]|[a-c1-3],[a-c1-3],-?[0-9]{1,25}\n){0,12}") {
        match import(&text, None).and_then(|importer| Ok((importer.network(Binning::default())?, importer))) {
            Ok((network, importer)) => {
                let report = importer.report();
                let edges = network.window(0..=network.snapshots().len() - 1).unwrap().contacts().count();
                prop_assert!((1..=report.contacts).contains(&edges));
            }
            Err(error) => prop_assert!(error.to_string().len() > 20),
        }
    }

    #[test]
    fn any_spelling_gives_the_network_that_was_written(rows in rows(), spelling in spellings(), fewest in 1..3_usize) {
        let importer = import(written(&rows, &spelling), None).unwrap();
        let (report, loops) = (importer.report(), rows.iter().filter(|row| row.ends[0] == row.ends[1]).count());
        prop_assert_eq!((report.rows, report.rejected, report.self_loops), (rows.len(), 0, loops));
prop_assert_eq!(report.contacts, rows.len() - loops);
        let mut binning = binning("1d", false);
        binning.min_contacts = fewest;
        prop_assert_eq!(importer.network(binning).map(|network| listed(&network)).unwrap_or_default(), expected(&rows, fewest));
    }

    #[test]
    fn any_damage_to_a_form_gives_a_network_or_a_message(form: Index, splices: [(Index, Index, u8); 2]) {
        let mut bytes = form.get(&FORMS).clone();
        for (to, from, length) in splices {
            let piece: Vec<_> = bytes[from.index(bytes.len())..].iter().take(usize::from(length % 8)).copied().collect();
            let at = to.index(bytes.len());
            bytes.splice(at..=at, piece);
        }
        match import(&bytes, None).and_then(|importer| Ok((importer.network(Binning::default())?, importer))) {
            Ok((network, importer)) => {
                let report = importer.report();
                prop_assert!(network.vertices().len() <= 2 * report.contacts);
            }
            Err(error) => prop_assert!(error.to_string().contains(". "), "no way out: {error}"),
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..ProptestConfig::default() })]

    /// Past the rows that detection looks at, plain ones take a short cut.
    #[test]
    fn a_row_reads_the_same_early_and_late_in_a_file(
        rows in "((#|% | )?[ab7é]{0,2}( |,|,|,|, |\t)(c|7|\"c\"|c d|c!),(-?[0-9]|\\+2|1\\.5|x|)(,|,9| )?(\n|\n|\r\n|\r)){200}",
        delimiter in select(&[",", " ", "\t"][..]),
    ) {
        let padding = "p,q,0\n".repeat(20_100);
        let read = |before: &str, after: &str| {
            let text = format!("{}{before}{rows}\n{after}", &padding[..6000]).replace(',', delimiter);
            let importer = import(text, Some("1,2,3")).unwrap();
            let (report, shift) = (importer.report(), before.lines().count());
            let rejections: Vec<_> = report.rejections.iter().map(|each| (each.line - shift, each.reason.clone())).collect();
            (report.rows, report.self_loops, rejections, listed(&importer.network(binning("1", false)).unwrap()))
        };
        prop_assert_eq!(read("", &padding), read(&padding, ""));
    }
}
