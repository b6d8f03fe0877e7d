//! `throughline activity`.
#![cfg(test)]

mod common;

use common::run;

const CHAIN: &str = "source,target,time\na,b,1\na,b,2\nb,c,3\n";

#[test]
fn each_vertex_has_its_partners_contacts_and_times() {
    let table = run("activity - --format csv", CHAIN).out;
    assert_eq!(
        table,
        "vertex,label,group,partners,contacts,first_seen,last_seen\na,,,1,2,1,2\nb,,,2,3,1,3\nc,,,1,1,3,3\n"
    );
    assert!(run("activity - --format csv --until 2", CHAIN).out.ends_with("\nc,,,0,0,,\n"));
}

/// From a, b is one hop away, and c two hops and one snapshot of waiting: (1 + 1/3) / 2.
#[test]
fn reach_and_closeness_come_on_request_and_follow_the_rules() {
    let from_a = |flags: &str| {
        let row = run(&format!("activity - --format json --reach{flags}"), CHAIN).lines().remove(0);
        (row["reaches"].as_u64().unwrap(), row["closeness"].as_f64().unwrap())
    };
    assert_eq!([from_a(""), from_a(" --max-wait 0")], [(2, 0.666_666_667), (1, 0.5)]);
}
