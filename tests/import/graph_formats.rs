//! What the specifications of GEXF and GraphML say.

use serde_json::json;

use crate::common::run;
use crate::reading::{contacts, contacts_with, info};

#[test]
fn gexf_weights_give_times_and_can_be_filtered() {
    let text = r#"<gexf><graph><edges>
        <edge source="a" target="b"><attvalues>
            <attvalue for="weight" value="2" start="1" end="2"/><attvalue for="weight" value="0" start="3" end="3"/>
        </attvalues></edge>
        <edge source="b" target="c" start="4" end="4" weight="0"/>
        <edge source="c" target="d" start="5" end="5"><attvalues><attvalue for="weight" value="2" start="1"/></attvalues></edge>
    </edges></graph></gexf>"#;
    assert_eq!(contacts(text, None), "a>b@0 a>b@1 a>b@2 b>c@3 c>d@4");
    assert_eq!(contacts_with(json!({"filters": ["weight>0"]}), text), "a>b@0 a>b@1 c>d@2");
    assert_eq!(contacts_with(json!({"ignore": ["b"]}), text), "c>d@0");
    info("--where size>0", text).assert_refused(2, "no attribute \"size\"");
    info("--duration weight", text).assert_refused(2, "a GEXF edge is one pair");
}

#[test]
fn a_gexf_edge_has_the_default_type_unless_it_has_its_own() {
    let text = r#"<gexf><graph defaultedgetype="undirected"><edge source="a" target="b"/><edge source="b" target="c" type="directed"/></graph></gexf>"#;
    assert_eq!(contacts(text, None), "a>b@0 b>a@0 b>c@0");
}

const GRAPHML: &str = r#"<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
    <key id="n" for="node" attr.name="name"/><key id="g" for="node" attr.name="class"><default>1A</default></key>
    <key id="w" for="edge" attr.name="weight"><default>1</default></key>
    <key id="s" for="edge" attr.name="start"/><key id="e" for="edge" attr.name="end"/>
    <graph edgedefault="directed">
        <node id="n0"><data key="n">Ann &amp; &#66;o</data><data key="g">2B</data></node>
        <edge source="n0" target="n1"><data key="e">3</data><data key="s">1</data></edge>
        <node id="n1"><data key="n"><![CDATA[<Cy>]]></data><graph edgedefault="directed"><node id="n2"/></graph></node>
        <edge source="n1" target="n2" directed="false"><data key="s">3</data><data key="e">4</data><data key="w">0</data></edge>
    </graph></graphml>"#;

#[test]
fn graphml_has_defaults_directions_labels_and_nested_graphs() {
    assert_eq!(contacts(GRAPHML, None), "n0>n1@0 n0>n1@1 n1>n2@2 n2>n1@2");
    assert_eq!(contacts_with(json!({"filters": ["weight>0"]}), GRAPHML), "n0>n1@0 n0>n1@1");
    assert_eq!(run("vertices - --format csv", GRAPHML).out, "vertex,label,group\nn0,Ann & Bo,2B\nn1,<Cy>,1A\nn2,,1A\n");
    assert!(info("", GRAPHML).err.contains("calls its edges directed"));
}

#[test]
fn graphml_that_cannot_be_read_whole_is_refused() {
    info("", &GRAPHML[..GRAPHML.len() - 30]).assert_refused(1, "the XML is broken or cut short");
    info("", "<graphml><graph><hyperedge><endpoint node='a'/></hyperedge></graph></graphml>")
        .assert_refused(1, "a hyperedge");
}
