//! Exports from Scopus, Web of Science and the like, all with invented papers.

use serde_json::json;

use crate::reading::{fields, info, meetings, zip};

/// Three papers: by A, B and C in 2018; by B alone in 2019; and by C and D in 2020.
fn expected(names: [&str; 4]) -> String {
    let [a, b, c, d] = names;
    format!("{a}-{b}@0 {a}-{c}@0 {b}-{c}@0 {c}-{d}@1")
}

#[test]
fn scopus_opens_in_each_of_its_layouts() {
    let rest = "Title,Year,Source title,Volume,Page start,Page end,Cited by,Author Keywords,Funding Text 1,Funding Text 2,Source,EID";
    let ends = [
        "\"Moss, walls\",2018,Moss,4,1999,2004,12,\"moss; wall\",x,y,Scopus,2-s2.0-1",
        "Roofs,2019,Moss,5,2005,2011,7,\"moss; roof\",y,x,Scopus,2-s2.0-2",
        "Ferns,2020,Ferns,6,2012,2020,3,\"fern; moss\",,,Scopus,2-s2.0-3",
    ];
    for (header, rows, names) in [
        (
            "\u{feff}\"Authors\",\"Author full names\",\"Author(s) ID\"",
            [
                r#""Alder A.; Birch B.; Li C.","Alder, Ann (1); Birch, Bo (2); Li, Cy (3)","1; 2; 3""#,
                r#""Birch B.","Birch, Bo (2)","2""#,
                r#""Li C.; Li C.","Li, C. (3); Li, Chen (4)","3; 4""#,
            ],
            ["Alder, Ann", "Birch, Bo", "Li, Cy", "Li, Chen"],
        ),
        (
            "Authors,Author(s) ID",
            [
                r#""Alder A., Birch Jr. B., Cedar C.","1;2;3;""#,
                r#""Birch B.","2;""#,
                r#""Cedar C., van Dyke D.-E.","3;4;""#,
            ],
            ["Alder A.", "Birch Jr. B.", "Cedar C.", "van Dyke D.-E."],
        ),
        (
            "Authors,Author Ids",
            [
                r#""Alder, A., Birch, B., Jr., Cedar, C.","1;2;3;""#,
                "[No author name available],[No author id available]",
                r#""Cedar, C., Dyke, D.E.","3;4;""#,
            ],
            ["Alder, A.", "Birch, B., Jr.", "Cedar, C.", "Dyke, D.E."],
        ),
        (
            "Authors",
            [r#""Alder, A., Birch, B., Cedar, C.""#, r#""Birch, B.""#, r#""Cedar, C., Dyke, D.-E.""#],
            ["Alder, A.", "Birch, B.", "Cedar, C.", "Dyke, D.-E."],
        ),
    ] {
        let text =
            format!("{header},{rest}\n{},{}\n{},{}\n{},{}\n", rows[0], ends[0], rows[1], ends[1], rows[2], ends[2]);
        assert_eq!(meetings(json!({}), &text), expected(names), "{header}");
        let two_exports =
            zip(&[("scopus.csv", text.as_bytes()), ("scopus (1).csv", text.replace("Moss", "7").as_bytes())]);
        assert_eq!(
            fields(&info("", two_exports), ["rows", "vertices", "edges", "alone"]),
            json!([6, 4, 4, 2]),
            "{header}"
        );
    }
}

const FULL_NAMES: [&str; 4] = ["Alder, Ann", "Birch, Bo", "Cedar, Cy", "Dyke, Di"];

#[test]
fn web_of_science_opens_as_a_table_with_its_unbalanced_quotes() {
    let text = "PT\tAU\tBA\tAF\tTI\tSO\tID\tCR\tTC\tPD\tPY\tBP\tEP\tEA\tDA\r\n\
        J\tAlder, A; Birch, B; Cedar, C\t\tAlder, Ann; Birch, Bo; Cedar, Cy\t\"Moss\" on walls\tMOSS\tA; B\tX, 1999; Y, 2001\t4\tJAN 5\t2018\t1\t9\t\t2024-05-01\t\r\n\
        J\tBirch, B\t\tBirch, Bo\t\"Roofs\tMOSS\tA; C\tX, 1999\t0\t\t2019\t10\t19\t\t2024-05-01\t\r\n\
        J\tCedar, C; Dyke, D\t\tCedar, Cy; Dyke, Di\tFerns of 5\"\tFERNS\t\t\t2\t\t\t\t\tDEC 2020\t2024-05-01\t\r\n";
    assert_eq!(meetings(json!({}), text), expected(FULL_NAMES));
    let utf16: Vec<_> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(meetings(json!({}), utf16), expected(FULL_NAMES));
}

#[test]
fn web_of_science_opens_as_tagged_text() {
    let text = "\u{feff}FN Clarivate Analytics Web of Science\nVR 1.0\n\
        PT J\nAU Alder, A\n   Birch, B\n   Cedar, C\nAF Alder, Ann\n   Birch, Bo\n   Cedar, Cy\nTI Moss on\n   ER walls\nCR Xu A, 1999\n   Yi B, 2001\nPY 2018\nER\n\n\
        PT J\nAU [Anonymous]\nTI Roofs\nPY 2019\nER\n\nEF\n\u{feff}FN Thomson Reuters Web of Science™\nVR 1.0\n\
        PT J\nAU Cedar, C\n   Dyke, D\nAF Cedar, Cy\n   Dyke, Di\nTI Ferns\nEA DEC 2020\nDA 2024-05-01\nER\n\nEF";
    assert_eq!(meetings(json!({}), text), expected(FULL_NAMES));
    let cut = info("", text.strip_suffix("ER\n\nEF").unwrap());
    assert!(cut.err.contains("line 26: the record is cut short"), "{}", cut.err);
}

#[test]
fn other_exports_open_too() {
    let ris = "TY  - JOUR\nAU  - Alder, Ann\nAU  - Birch, Bo\nAU  - Cedar, Cy\nTI  - Moss\nPY  - 2018///\nER  - \n\n\
               TY  - JOUR\nA1  - Cedar, Cy\nA1  - Dyke, Di\nT1  - Ferns\nDA  - 2020/05/01\nER  -\n";
    assert_eq!(meetings(json!({}), ris), expected(FULL_NAMES));
    let pubmed = "PMID,Title,Authors,First Author,Publication Year,Create Date\n\
                  9,Moss,\"Alder A, Birch B, Cedar C.\",Alder A,2018,2017/12/30\n5,Ferns,\"Cedar C, Dyke DE.\",Cedar C,2020,2020/01/01\n";
    assert_eq!(meetings(json!({}), pubmed), expected(["Alder A", "Birch B", "Cedar C", "Dyke DE"]));
    let zotero = "Key,Item Type,Publication Year,Author,Title,Date Added\n\
                  K1,book,2018,\"Alder, Ann; Birch, Bo; Cedar, Cy\",Moss,2024-01-01\nK2,book,2020,\"Cedar, Cy; Dyke, Di\",Ferns,2024-02-02\n";
    assert_eq!(meetings(json!({}), zotero), expected(FULL_NAMES));
    let open_alex = "id,display_name,publication_year,updated_date,authorships.author.id,authorships.author.display_name\n\
                     W1,Moss,2018,2024-01-05T10:00:00,A1|A2|A3,Ann|Bo|Cy\nW2,Ferns,2020,2024-01-02T11:00:00,A3|A4,Cy|Di\n";
    assert_eq!(meetings(json!({}), open_alex), expected(["Ann", "Bo", "Cy", "Di"]));
    info("", "@article{a,\n author = {A and B},\n year = {2020},\n}\n").assert_refused(1, "BibTeX");
}

#[test]
fn beside_citations_a_list_of_papers_describes_the_vertices() {
    let papers = b"id,title,authors,year\np1,Moss,a; b,2018\np2,Ferns,b; c,2019\np3,Roofs,a; c,2020\n";
    let run = info("", zip(&[("papers", papers), ("cites", b"source,target,year\np2,p1,2019\np3,p1,2020\n")]));
    assert_eq!(fields(&run, ["vertices", "edges", "labels"]), json!([3, 2, 3]));
}
