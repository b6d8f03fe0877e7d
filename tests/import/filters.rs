//! Which rows and ids count, and which names are one vertex.

use serde_json::json;
use throughline::Network;

use crate::common::run;
use crate::reading::{contacts, contacts_with, fields, info, meetings};

#[test]
fn a_filter_compares_numbers_dates_and_text() {
    let text = "source,target,t,weight,kind,seen\na,b,1,0,call,31/01/2020\nb,c,2,1e-12,sms,01/02/2020\nc,d,3,10,call,02/03/2020\nd,e,4,,a=b,\n";
    for (filters, kept) in [
        (vec!["weight>0"], "bc"),
        (vec!["weight >= 9"], "c"),
        (vec!["weight=10.0"], "c"),
        (vec!["weight!=0"], "bcd"),
        (vec!["4<=0"], "a"),
        (vec!["kind=call", "t<3"], "a"),
        (vec!["kind = \"a=b\""], "d"),
        (vec!["weight="], "d"),
        (vec!["seen>=2020-02-01"], "bc"),
    ] {
        let contacts = contacts_with(json!({"filters": filters, "columns": ["1", "2", "3"]}), text);
        assert_eq!(contacts.split(' ').map(|contact| &contact[..1]).collect::<String>(), kept, "{filters:?}");
    }
    assert_eq!(
        fields(
            &info("--where time>2020-09-13T12:30", "source,target,time\na,b,1600000000\nb,c,1600009999\n"),
            ["filtered", "edges"]
        ),
        json!([1, 1])
    );
}

#[test]
fn a_filter_that_cannot_work_says_why() {
    let text = "source,target,t,weight,seen\na,b,1,2,01/02/2020\nb,c,2,heavy,03/02/2020\n";
    let with = |filter: &str| info(&format!("--columns 1,2,3 --where {filter}"), text);
    with("weight").assert_refused(2, "is no condition");
    with("size>1").assert_refused(2, "in the filter size>1: there is no column");
    with("seen>2020-02-02").assert_refused(1, "--date-order");
    with("seen>2020").assert_refused(2, "Write it as in 2020-12-31");
    with("t>5").assert_refused(1, "the filters and the ignored ids leave none");
    assert!(with("weight>1").err.contains("line 3: the filter needs a number, and \"heavy\" is none"));
}

#[test]
fn filters_hold_past_the_rows_that_detection_looks_at() {
    let text = format!("source,target,time,weight\n{}", "a,b,1,1\nb,c,2,0\n-1,c,3,1\n".repeat(10_000));
    assert_eq!(
        fields(&info("--where weight>0 --ignore -1", text), ["rows", "filtered", "pairs"]),
        json!([30_000, 20_000, 1])
    );
}

#[test]
fn an_ignored_id_leaves_the_rest_of_its_list() {
    assert_eq!(meetings(json!({"ignore": ["?"]}), "members,t\na;?;b,1\n?;c,2\n"), "a-b@0");
    assert_eq!(contacts_with(json!({"ignore": ["all"]}), "from,to,t\na,all;b,1\nall,a;b,2\nb,all,3\n"), "a>b@0");
}

#[test]
fn names_that_no_reader_can_tell_apart_are_one_vertex_that_either_spelling_finds() {
    for spellings in
        [["Zo\u{e9}", "Zoe\u{301}"], ["Zoe\u{301}", "Zo\u{e9}"], ["A\u{a0}B", "A B"], ["A B", "A\u{202f}B"]]
    {
        let network =
            Network::read(format!("source,target,t\n{},x,1\n{},y,2\n", spellings[0], spellings[1]).as_bytes()).unwrap();
        assert_eq!(network.vertices().len(), 3);
        assert_eq!(spellings.map(|spelling| network.name(network.vertex(spelling).unwrap())), [spellings[0]; 2]);
    }
    let labelled = "a,b,la,lb,t\n1,2,Zoe\u{301},Al,1\n";
    assert_eq!(
        run("path - --columns 1,2,5 --labels 3,4 --from Zo\u{e9} --to Al --format json", labelled).lines()[0]["from"],
        "1"
    );
}

#[test]
fn names_that_differ_in_case_or_spacing_are_merged_only_on_request() {
    let text = "source,target,t\nAnn Lee,Bo,1\nann  lee,Cy,2\nBO,ANN LEE,3\n";
    assert!(info("", text).err.contains("(--merge-similar)"));
    assert_eq!(contacts(text, None), "Ann Lee>Bo@0 ann  lee>Cy@1 BO>ANN LEE@2");
    assert_eq!(contacts_with(json!({"merge_similar": true}), text), "Ann Lee>Bo@0 Ann Lee>Cy@1 Bo>Ann Lee@2");
}
