//! Reading delimited text.
#![cfg(test)]

use std::io::Write;

use flate2::{Compression, write::GzEncoder};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use throughline::{Binning, Error, Importer, Network, ReadOptions};

fn import(bytes: impl AsRef<[u8]>, columns: Option<&str>) -> Result<Importer, Error> {
    let mut options = ReadOptions::default();
    options.columns = columns.map(|columns| columns.parse().unwrap());
    let mut importer = Importer::default();
    importer.read("file", bytes.as_ref(), &options)?;
    Ok(importer)
}

fn binning(width: &str, skip_empty: bool) -> Binning {
    let mut binning = Binning::default();
    (binning.width, binning.skip_empty, binning.directed) = (Some(width.parse().unwrap()), skip_empty, true);
    binning
}

fn listed(network: &Network) -> String {
    let window = network.window(0..=network.snapshots().len() - 1).unwrap();
    let contacts = window
        .contacts()
        .map(|contact| format!("{}>{}@{}", network.name(contact.from), network.name(contact.to), contact.snapshot));
    contacts.collect::<Vec<_>>().join(" ")
}

fn contacts(bytes: impl AsRef<[u8]>, columns: Option<&str>) -> String {
    let importer = import(bytes, columns).unwrap();
    assert_eq!(importer.report().rejections, []);
    listed(&importer.network(binning("1", false)).unwrap())
}

fn refusal(bytes: impl AsRef<[u8]>, columns: Option<&str>) -> String {
    import(bytes, columns).and_then(|importer| importer.network(Binning::default())).unwrap_err().to_string()
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn one_network_reads_the_same_in_every_spelling() {
    for (quirk, text) in [
        ("commas", "a,b,1\nb,c,1\nc,a,3\n"),
        ("tabs", "a\tb\t1\nb\tc\t1\nc\ta\t3"),
        ("semicolons", "a;b;1\nb;c;1\nc;a;3\n"),
        ("runs of spaces", "  a   b 1\nb c\t1 \nc a    3\n"),
        ("header", "source,target,time\na,b,1\nb,c,1\nc,a,3\n"),
        ("header in another language", "von,nach,Zeit\na,b,1\nb,c,1\nc,a,3\n"),
        ("header in another order", "weight,Time,Target,Source\n7,1,b,a\n8,1,c,b\n2,3,a,c\n"),
        ("time first", "1 a b\n1 b c\n3 c a\n"),
        ("index column", ",x,y,z\n0,a,b,1\n1,b,c,1\n2,c,a,3\n"),
        ("CRLF and a byte-order mark", "\u{feff}a,b,1\r\nb,c,1\r\nc,a,3\r\n"),
        ("CR", "a,b,1\rb,c,1\rc,a,3\r"),
        ("quotes and padding", "\"a\", \"b\" , 1\n b ,c,\"1\"\nc,a,3\n"),
        ("comments and blank rows", "# it's \"odd\n% 3 3 3\n\na,b,1\n,,\nb,c,1\n#end\nc,a,3\n\n"),
        ("trailing delimiter", "from,to,t\na,b,1,\nb,c,1,\nc,a,3,\n"),
        ("repeated rows", "a,b,1\na,b,1.5\nb,c,1\nc,a,3e0\n"),
        ("a cell over two lines", "from,to,t,text\na,b,1,\"hello,\nthere\"\nb,c,1,hi\nc,a,3,\n"),
    ] {
        assert_eq!(contacts(text, None), "a>b@0 b>c@0 c>a@2", "{quirk}");
        assert_eq!(contacts(gzip(text), None), "a>b@0 b>c@0 c>a@2", "{quirk}, gzipped");
    }
}

#[test]
fn every_member_of_a_joined_gzip_is_read() {
    assert_eq!(contacts([gzip("a,b,1\n"), gzip("b,c,2\n")].concat(), None), "a>b@0 b>c@1");
}

#[test]
fn ids_are_text() {
    assert_eq!(contacts("007,7,1\nNA,7.0,1\n", Some("1,2,3")), "007>7@0 NA>7.0@0");
    assert_eq!(contacts("\"Li, \"\"Bo\"\"\",李 白,1\n", None), "Li, \"Bo\">李 白@0");
    assert_eq!(contacts("#rust,#wasm,1\n#go,#rust,2\n", None), "#rust>#wasm@0 #go>#rust@1");
    assert_eq!(contacts("i,j,1\nu,v,2\n", None), "i>j@0 u>v@1");
}

#[test]
fn names_that_look_alike_are_kept_apart_and_pointed_out() {
    let warnings =
        |a: &str, b: &str| import(format!("{a},x,1\n{b},x,2\n"), Some("1,2,3")).unwrap().report().warnings.clone();
    for (a, b) in
        [("Al", "AL"), ("al", "al."), ("Zo\u{e9}", "Zoe\u{301}"), ("A B", "A\u{a0}B"), ("7", "7.0"), ("1", "１")]
    {
        assert!(warnings(a, b)[0].starts_with(&format!("\"{a}\" and \"{b}\" look alike.")), "{a} {b}");
    }
    assert_eq!(warnings("Al", "Ali"), [""; 0]);
}

#[test]
fn columns_are_chosen_by_name_or_position() {
    let text = "When,A,B,C\n1,a,b,c\n";
    assert_eq!(contacts(text, Some("C,a,when")), "c>a@0");
    assert_eq!(contacts(text, Some("3,4,1")), "b>c@0");
    assert!(refusal(text, Some("A,B,5")).contains("from 1 to 4"));
    assert!(refusal(text, Some("A,B,then")).contains("\"When\", \"A\""));
    assert!(refusal(text, Some("A,2,1")).contains("three different columns"));
}

#[test]
fn numeric_ids_are_told_from_a_leading_time_and_from_groups() {
    let row = |n: usize| format!("{} {} {} g{} g{}\n", 1000 + 20 * (n / 4), n % 17, (n * 5 + 3) % 19, n % 2, n % 3 % 2);
    let importer = import((0..200).map(row).collect::<String>(), None).unwrap();
    assert!(importer.report().notes[0].ends_with("source 2, target 3, time 1"), "{:?}", importer.report().notes);
}

#[test]
fn bad_rows_are_reported_with_their_lines() {
    let text = "a,b,soon\r\n\r\na,b,1\r\na,,2\r\nb,c\r\nb,c,2,9\r\n\"b,c,2\r\nc,c,2\r\nb,c,3\r\nb,c,\r\n\"b\"x,c,3\r\nc,a,3\r\n";
    let importer = import(text, None).unwrap();
    let report = importer.report();
    assert_eq!(
        report.rejections.iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "file: line 1: the time \"soon\" is not a plain number",
            "file: line 4: the target is empty",
            "file: line 5: it has 2 cells where most rows have 3",
            "file: line 6: it has 4 cells where most rows have 3",
            "file: line 7: a quote is never closed",
            "file: line 10: the time is empty",
            "file: line 11: there is text after a closing quote",
        ]
    );
    assert_eq!((report.rows, report.rejected, report.self_loops), (11, 7, 1));
    assert_eq!(listed(&importer.network(binning("1", false)).unwrap()), "a>b@0 b>c@2 c>a@2");
}

#[test]
fn empty_snapshots_count_as_time_unless_skipped() {
    let importer = import("a,b,-5\nb,c,31\nc,d,39\n", None).unwrap();
    assert_eq!(listed(&importer.network(binning("10", false)).unwrap()), "a>b@0 b>c@4 c>d@4");
    assert_eq!(listed(&importer.network(binning("10", true)).unwrap()), "a>b@0 b>c@1 c>d@1");
}

#[test]
fn too_many_snapshots_are_refused_before_any_is_made() {
    let importer = import("a,b,0\nb,c,1e20\n", None).unwrap();
    assert!(importer.network(binning("1", false)).unwrap_err().to_string().contains("skip empty snapshots"));
    assert_eq!(importer.network(binning("1", true)).unwrap().snapshots().len(), 2);
}

#[test]
fn what_cannot_be_read_is_refused_with_the_cause() {
    let whole = gzip(&"a,b,1\n".repeat(1000));
    for (bytes, cause) in [
        (&b""[..], "no data rows"),
        (b"source,target,time\n", "no data rows"),
        (b"a,b\nb,c\n", "needs three"),
        (b"a,a,1\n", "1 self-loop"),
        (b"PK\x03\x04rest", "zip"),
        (b"\xff\xfea\0,\0", "UTF-16"),
        (b"\x89PNG\r\n\x1a\n\0\0", "not UTF-8"),
        (b"a,b,1\nJos\xe9,b,2\n", "line 2 is not UTF-8"),
        (b"a,b,2020-01-31,5\nb,c,2020-02-01,2\n", "\"2020-01-31\""),
        (b"source,target,start,end\na,b,1,5\n", "end of an interval"),
        (b"source,target,weight\na,b,5\n", "no column looks like a numeric time"),
        (b"a,b,5,2\nb,c,1,9\nc,a,3,4\n", "either column 3 or column 4"),
        (&whole[..whole.len() - 9], "cut short"),
        (&vec![b'a'; 3 << 20], "longer than 1 MB"),
    ] {
        let message = refusal(bytes, None);
        assert!(message.contains(cause), "{cause}: {message}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_jumble_gives_a_network_or_a_message(text in "([ab é\"#,,;\t0-9.e-]{0,12}[\n\r]|[a-c1-3],[a-c1-3],-?[0-9]{1,25}\n){0,12}") {
        match import(&text, None).and_then(|importer| Ok((importer.network(Binning::default())?, importer))) {
            Ok((network, importer)) => {
                let report = importer.report();
                let edges = network.window(0..=network.snapshots().len() - 1).unwrap().contacts().count();
                prop_assert!((1..=report.rows - report.rejected - report.self_loops).contains(&edges));
            }
            Err(error) => prop_assert!(error.to_string().len() > 20),
        }
    }
}
