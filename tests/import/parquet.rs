//! Parquet files. Those in `tests/forms` cover the compressions and the types of time.

use serde_json::json;

use crate::common::shapes;
use crate::reading::{import, info, meetings};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(shapes().join(name)).unwrap()
}

#[test]
fn a_repeated_column_is_a_list() {
    assert_eq!(
        meetings(json!({}), fixture("author-structs.parquet")),
        "Alder, A-Birch \"B\"@0 Alder, A-Cedar@0 Birch \"B\"-Cedar@0 Cedar-Dyke@1"
    );
}

#[test]
fn a_compression_that_is_not_built_in_is_named() {
    info("", fixture("brotli.parquet")).assert_refused(1, "packed with Brotli");
}

#[test]
fn any_one_damaged_byte_gives_a_network_or_a_message() {
    for name in ["three-edges.parquet", "author-structs.parquet"] {
        let whole = fixture(name);
        for (place, byte) in (4..whole.len()).flat_map(|place| [0, 0x7f, 0xff].map(|byte| (place, byte))) {
            let mut damaged = whole.clone();
            damaged[place] = byte;
            if let Err(error) = import(&damaged, None) {
                assert!(error.to_string().contains(". "), "no way out: {error}");
            }
        }
        info("", &whole[..whole.len() - 9]).assert_refused(1, "the Parquet file is damaged");
    }
}
