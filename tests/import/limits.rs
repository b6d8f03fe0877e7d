//! What is refused, and that the refusal names its cause.

use std::io::{self, Read};

use throughline::{Importer, ReadOptions};

use crate::reading::{binning, gzip, import, refusal, zip};

#[test]
fn too_many_snapshots_are_refused_before_any_is_made() {
    let importer = import("a,b,0\nb,c,1e20\n", None).unwrap();
    assert!(importer.network(binning("1", false)).unwrap_err().to_string().contains("skip empty snapshots"));
    assert_eq!(importer.network(binning("1", true)).unwrap().snapshots().len(), 2);
}

#[test]
fn too_many_contacts_from_intervals_are_refused_before_any_is_made() {
    let importer = import("s,t,start,end\n".to_owned() + &"a,b,0,900000\n".repeat(30), None).unwrap();
    assert!(importer.network(binning("1", true)).unwrap_err().to_string().contains("into 27,000,000 contacts"));
    assert_eq!(importer.network(binning("9000", true)).unwrap().snapshots().len(), 100);
}

#[test]
fn what_cannot_be_read_is_refused_with_the_cause() {
    let (packed, archive) = (gzip("a,b,1\n".repeat(1000)), zip(&[("a", b"a,b,1\n")]));
    let mut boastful = archive.clone();
    let directory = boastful.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    boastful[directory + 24..directory + 28].copy_from_slice(&4_200_000_000_u32.to_le_bytes());
    let mut unusual = archive.clone();
    (unusual[8], unusual[directory + 10]) = (12, 12);
    let prose =
        "It was late.\nNobody had come to the door that day, or called.\nSo\nthey all went home again.\nThe end\n";
    for (bytes, cause) in [
        (&b""[..], "the file is empty"),
        (b"\n \n# nothing\n", "no data rows"),
        (b"source,target,time\n", "no data rows"),
        (b"a\nb\n", "1 column"),
        (b"a,a,1\n", "1 self-loop"),
        (prose.as_bytes(), "as prose has"),
        (b"\x89PNG\r\n\x1a\n\0\0", "binary data"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Save it as xlsx"),
        (b"*Vertices 2\n1 \"a\"\n", "Pajek"),
        (b"graph [\n  node [\n", "GML"),
        (b",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "a matrix"),
        (b"(1, 2, 1)\n(2, 3, 2)\n", "in parentheses"),
        (b"BZh91AY&SY", "bzip2"),
        (b"<!DOCTYPE html><html>", "not GEXF"),
        (b"<gexf><graph><edge source='a' target='b'/>", "cut short"),
        (b"[{\"source\": \"a\", \"target\": \"b\"}, {\"source\"", "cut short"),
        (b"{\"source\": {\"0\": \"a\"}, \"target\": {\"0\": \"b\"}}", "orient=\"records\""),
        (&packed[..packed.len() - 9], "cut short"),
        (&archive[..archive.len() - 9], "cut short"),
        (&zip(&[]), "it is empty"),
        (&unusual, "Unpack it first"),
        (&boastful, "more than 4 GB"),
        (&gzip(gzip(gzip(&packed))), "more than 3 archives"),
        ("[".repeat(100_000).as_bytes(), "more than 64 levels"),
        ("{\"a\":".repeat(100_000).as_bytes(), "more than 64 levels"),
        (("<gexf>".to_owned() + &"<a>".repeat(100_000)).as_bytes(), "more than 64 levels"),
    ] {
        let message = refusal(bytes, None);
        assert!(message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn an_endless_line_tag_or_value_is_refused() {
    for start in ["", "a,b,1\n\"", "[{\"a\":\"", "{\"a\":1}\n{\"a\":\"", "<gexf><node id='", "<gexf>"] {
        let endless = start.as_bytes().chain(io::repeat(b'x'));
        let message = Importer::default().read("file", endless, &ReadOptions::default()).unwrap_err().to_string();
        assert!(message.contains("longer than 1 MB"), "{start}: {message}");
    }
}
