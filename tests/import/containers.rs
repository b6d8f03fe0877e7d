//! Archives, workbooks, JSON, GEXF, and several files together.

use throughline::{Binning, ReadOptions};

use crate::common::{forms, run};
use crate::reading::{contacts, import, info, zip};

fn rejections(text: &str) -> Vec<String> {
    import(text, None).unwrap().report().rejections.iter().map(ToString::to_string).collect()
}

#[test]
fn what_an_archive_holds_besides_edges_is_left_out_with_a_warning() {
    let archive =
        zip(&[("logo", b"\x89PNG\0\0\0\0"), ("notes", b"Seen in 2020"), ("edges", b"s,t,time\na,b,1\nb,c,2\n")]);
    assert_eq!(contacts(&archive, None), "a>b@0 b>c@1");
    let warnings = import(&archive, None).unwrap().report().warnings.join("\n");
    assert!(warnings.contains("left out logo: this is binary") && warnings.contains("left out notes"), "{warnings}");
}

#[test]
fn a_question_about_one_file_of_an_archive_is_not_passed_over() {
    let archive = zip(&[("one", b"s,t,time\na,b,1\nb,c,2\n"), ("two", b"a;b;1.234\nb;c;1.5e\n")]);
    info("", &archive).assert_refused(1, "two: line 1");
    assert_eq!(info("--part one", &archive).lines()[0]["rows"], 2);
    info("--part three", &archive).assert_refused(2, "Choose among \"one\", \"two\"");
}

#[test]
fn a_summary_beside_the_edges_is_left_out_whichever_comes_first() {
    let summary = b"time,nodes,links\n1,2,1\n2,3,2\n3,3,1\n4,2,1\n5,2,2\n";
    assert_eq!(
        contacts(zip(&[("summary", summary), ("edges", b"source,target,time\n1,2,1\n2,3,2\n")]), None),
        "1>2@0 2>3@1"
    );
}

#[test]
fn a_part_with_no_header_follows_the_part_before() {
    assert_eq!(
        contacts(zip(&[("one", b"t,i,j\n1,1,2\n2,2,3\n"), ("two", b"3,1,3\n4,2,4\n")]), None),
        "1>2@0 2>3@1 1>3@2 2>4@3"
    );
}

#[test]
fn one_sheet_can_be_chosen() {
    let workbook = std::fs::read(forms().join("width-1/workbook-with-title-and-other-sheets.xlsx")).unwrap();
    let groups = |flags| info(flags, &workbook).lines()[0]["groups"].clone();
    assert_eq!([groups(""), groups("--part Contacts")], [2, 0]);
}

#[test]
fn files_whose_times_cannot_share_an_axis_are_refused() {
    for (second, cause) in [("b,c,7\n", "plain numbers, where file has dates"), ("b,c\nb,a\n", "no time column, where")]
    {
        let mut importer = import("a,b,2020-01-01\n", None).unwrap();
        let message = importer.read("second", second.as_bytes(), &ReadOptions::default()).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_later_file_has_the_date_order_of_an_earlier_one() {
    let mut importer = import("a,b,31/01/2020\n", None).unwrap();
    importer.read("second", "b,c,03/02/2020\n".as_bytes(), &ReadOptions::default()).unwrap();
    assert_eq!(importer.network(Binning::default()).unwrap().snapshots().len(), 4);
}

#[test]
fn json_numbers_are_ids_as_they_are_spelled() {
    let text = r#"[{"from": 12345678901234567890123, "to": 7.0, "t": 1}, {"from": 7, "to": "a\"\u00e9", "t": 2}]"#;
    assert_eq!(contacts(text, None), "12345678901234567890123>7.0@0 7>a\"é@1");
}

#[test]
fn a_bad_json_row_is_rejected_with_its_line() {
    let rows = [
        r#"{"from":"a","to":"b","t":1}"#,
        r#"{"from":"a","to":"b""#,
        r#"{"from":"a","to":null,"t":1}"#,
        r#"{"from":"a","to":"b","t":"soon"}"#,
    ];
    assert_eq!(
        rejections(&rows.join("\n")),
        [
            "file: line 2: it is not valid JSON: EOF while parsing an object",
            "file: line 3: the target is empty",
            "file: line 4: the time \"soon\" is not a number",
        ]
    );
    assert_eq!(rejections(&format!("[\n{},\n\n{}]", rows[0], rows[2])), ["file: line 4: the target is empty"]);
}

#[test]
fn json_may_follow_a_comment_or_a_code_fence() {
    let text = "```json\n// exported today\n{\"from\":\"a\",\"to\":\"b\",\"t\":1}\n{\"from\":\"b\",\"t\":2}";
    assert_eq!(rejections(text), ["file: line 4: the target is empty"]);
}

#[test]
fn nodes_with_no_ids_are_counted_as_d3_does() {
    let text = r#"{"nodes": [{"name": "Ada", "group": 1}, {"name": "Bo", "group": 2}], "links": [{"source": 1, "target": 0}]}"#;
    assert_eq!(run("vertices - --format csv", text).out, "vertex,label,group\n0,Ada,1\n1,Bo,2\n");
}

#[test]
fn a_gexf_edge_with_no_time_lasts_while_its_nodes_do() {
    let nodes = r#"<node id="a" start="0" end="1"/><node id="b" start="1"/><node id="c" start="2" end="2"/><node id="d"/><node id="e"/>"#;
    let edges = r#"<edge source="a" target="b"/><edge source="d" target="e"/><edge source="c" target="d"/>"#;
    assert_eq!(contacts(format!("<gexf><graph>{nodes}{edges}</graph></gexf>"), None), "a>b@0 d>e@0 c>d@1 d>e@1");
    assert_eq!(
        rejections(&format!(
            "<gexf>{nodes}\n<edge source='a' target='c'/>\n<edge source='a' target='b' end='x'/></gexf>"
        )),
        [
            "file: line 2: in the edge from \"a\" to \"c\", its two vertices never exist at the same time",
            "file: line 3: in the edge from \"a\" to \"b\", the time \"x\" is not a number",
        ]
    );
}

#[test]
fn gexf_slices_are_snapshots() {
    let slice = |time, target| {
        format!("<gexf><graph mode='slice' timestamp='{time}'><edge source='a' target='{target}'/></graph></gexf>")
    };
    assert_eq!(
        contacts(zip(&[("one", slice(5, "b").as_bytes()), ("two", slice(7, "c").as_bytes())]), None),
        "a>b@0 a>c@2"
    );
}
