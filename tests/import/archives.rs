//! Tar archives, and padded gzip.

use crate::reading::{contacts, gzip, info};

fn tar(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    for (name, bytes) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        builder.append_data(&mut header, name, *bytes).unwrap();
    }
    builder.into_inner().unwrap()
}

#[test]
fn a_tar_archive_opens_as_a_zip_does() {
    let long_name = format!("{}/edges.gz", "folder".repeat(30));
    let archive = tar(&[
        ("._edges", b"x,y,9\n"),
        ("README", b"About this"),
        ("nodes.csv", b"id,label\na,Ann\nb,Bo\n"),
        (&long_name, &gzip("a,b,1\nb,c,2\n")),
    ]);
    for bytes in [archive.clone(), gzip(&archive)] {
        assert_eq!(contacts(&bytes, None), "a>b@0 b>c@1");
        assert_eq!(info("", &bytes).lines()[0]["labels"], 2);
    }
}

#[test]
fn a_tar_archive_that_is_cut_short_is_refused() {
    let archive = tar(&[("edges", "a,b,1\n".repeat(500).as_bytes())]);
    info("", &archive[..2000]).assert_refused(1, "damaged or cut short");
}

#[test]
fn only_zeros_may_follow_a_gzip_stream() {
    assert_eq!(contacts([gzip("a,b,1\n"), vec![0; 70_000], gzip("b,c,2\n"), vec![0; 3]].concat(), None), "a>b@0 b>c@1");
    info("", [gzip("a,b,1\n"), b"\0\0b,c,2 and some more\n".to_vec()].concat())
        .assert_refused(1, "damaged or cut short");
}
