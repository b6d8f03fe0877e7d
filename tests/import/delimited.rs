//! Reading delimited text.

use encoding_rs::{EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251};

use crate::reading::{binning, contacts, gzip, import, info, listed, refusal};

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
    for (a, b) in [("Al", "AL"), ("al", "al."), ("A B", "A  B"), ("7", "7.0"), ("1", "１")] {
        assert!(warnings(a, b)[0].starts_with(&format!("\"{a}\" and \"{b}\" look alike.")), "{a} {b}");
    }
    assert_eq!(warnings("Al", "Ali"), [""; 0]);
}

#[test]
fn bad_rows_are_reported_with_their_lines() {
    let text = "a,b,soon\r\n\r\na,b,1\r\na,,2\r\nb,c\r\nb,c,2,9\r\n\"b,c,2\r\nc,c,2\r\nb,c,3\r\nb,c,\r\n\"b\"x,c,3\r\nc,a,3\r\n";
    let importer = import(text, None).unwrap();
    let report = importer.report();
    assert_eq!(
        report.rejections.iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "file: line 1: the time \"soon\" is not a number",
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
fn a_bad_first_row_is_neither_a_title_nor_a_header() {
    for first in ["x,y,", "x,y,NA", "x,y,31/02/2020", "a,y", "a,y,1,2", "\"a,y,1"] {
        let importer = import(format!("{first}\na,b,1\nb,c,2\nc,a,3\n"), None).unwrap();
        assert_eq!(
            importer.report().rejections.iter().map(|rejection| rejection.line).collect::<Vec<_>>(),
            [1],
            "{first}"
        );
    }
}

#[test]
fn two_stray_quotes_swallow_no_rows() {
    let importer = import("s,t,time,note\na,b,1,\"5 inch\nb,c,2,x\nc,a,3,7\"\n", None).unwrap();
    assert_eq!((importer.report().rows, importer.report().rejected), (3, 1));
}

#[test]
fn free_text_at_the_end_may_be_missing_or_have_delimiters() {
    assert_eq!(contacts("a,b,1,hi\nb,c,2\nc,a,3,oh, well\na,c,3,ok\n", None), "a>b@0 b>c@1 a>c@2 c>a@2");
}

#[test]
fn a_first_line_that_counts_the_rest_is_skipped() {
    let rows: String = (0..40).map(|row| format!("{} {} {}\n", row % 7 + 1, (row + 2) % 7 + 1, row / 4)).collect();
    for counts in ["7", "7 40", "7 40 10", "7 7 40"] {
        let info = &info("", format!("{counts}\n{rows}")).lines()[0];
        assert_eq!([&info["rows"], &info["vertices"], &info["rejected"]], [40, 7, 0], "{counts}");
    }
    assert_eq!(info("", format!("7 3 10\n{rows}")).lines()[0]["rows"], 41);
    assert_eq!(info("", format!("7 3\n{rows}")).lines()[0]["rejected"], 1);
    assert_eq!(info("--skip-lines 1", format!("7 3 10\n{rows}")).lines()[0]["rows"], 40);
}

#[test]
fn names_with_spaces_are_not_cut_even_with_no_time() {
    assert_eq!(contacts("Ada King,Bo Li\nBo Li,Cy Young\n", None), "Ada King>Bo Li@0 Bo Li>Cy Young@0");
    assert_eq!(contacts("Room 1\tRoom 2\nRoom 2\tRoom 3\n", None), "Room 1>Room 2@0 Room 2>Room 3@0");
}

#[test]
fn code_pages_are_guessed_with_a_warning_however_late_they_show() {
    let ascii = "a,b,1\n".repeat(300_000);
    for (encoding, names) in [
        (WINDOWS_1251, "Наташа Ростова,Андрей Болконский"),
        (WINDOWS_1250, "Łukasz Żółkiewski,Małgorzata Świątek"),
        (GBK, "贾宝玉和薛宝钗,林黛玉的朋友"),
        (SHIFT_JIS, "やまだ太郎,すずき花子"),
        (EUC_KR, "김민준 선생님,이서연 학생"),
    ] {
        let text = format!("{ascii}{names},2\n");
        let bytes = encoding.encode(&text).0;
        assert_eq!(contacts(&bytes, None), format!("a>b@0 {}@1", names.replace(',', ">")));
        assert!(import(&bytes, None).unwrap().report().warnings[0].contains(encoding.name()));
    }
}

#[test]
fn an_encoding_can_be_chosen_and_a_stray_byte_is_never_replaced() {
    let mac = crate::common::run("vertices - --encoding macintosh --format json", b"Jos\x8e,b,1\n");
    assert_eq!(mac.lines()[0]["vertex"], "José");
    let mixed = ["Zoë,Müller,1\n".as_bytes(), b"Jos\xe9,b,2\n"].concat();
    assert!(refusal(&mixed, None).contains("line 2: it is not UTF-8"));
    info("", &mixed).assert_refused(1, "--encoding");
    info("--encoding klingon", &mixed).assert_refused(2, "no known encoding");
}

#[test]
fn a_long_quoted_cell_may_have_quotes_on_every_line() {
    let body = "she said \"\"hello, there\"\" and left\n".repeat(20_000);
    assert_eq!(contacts(format!("source,target,time,body\na,b,1,\"{body}\"\nb,c,2,x\n"), None), "a>b@0 b>c@1");
}
