//! Any bytes give a network or a message. `scripts/fuzz` runs this.
#![no_main]

use std::io::{Cursor, Write};

use throughline::{Binning, DateOrder, Importer, ReadOptions, TimeSource};
use zip::write::{SimpleFileOptions, ZipWriter};

/// Parts of a zip follow each other in the input, each as this mark, its name, a line end and its bytes.
/// A changed byte in a real zip would only ever fail its checksum.
const PART: &str = "\n==> ";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let packed = str::from_utf8(data).ok().and_then(|text| zipped(text.strip_prefix(PART)?));
    let bytes = packed.as_deref().unwrap_or(data);
    let variant = data.len() % 13;

    let mut options = ReadOptions::default();
    match variant {
        1 => options.columns = "1,2,3,4".parse().ok(),
        2 => options.columns = "2,1,3+4".parse().ok(),
        3 => options.date_order = Some(DateOrder::YearFirst),
        4 => options.header = Some(data.len() % 16 < 8),
        7 => (options.members, options.max_group) = (Some("1".to_owned()), Some(9)),
        8 => (options.members, options.event) = (Some("2".to_owned()), Some("1".to_owned())),
        9 => (options.duration, options.filters) = (Some("4".to_owned()), "3>1".parse().into_iter().collect()),
        10 => (options.time_from, options.merge_similar) = (Some(TimeSource::File), true),
        11 => options.time_zone = Some("Australia/Lord_Howe".to_owned()),
        _ => {}
    }
    let mut importer = Importer::default();
    let mut outcome = importer.read("fuzz", bytes, &options);
    if variant == 5 {
        outcome = outcome.and_then(|()| importer.read_vertices("again", bytes, &options));
    }
    let mut binning = Binning::default();
    if variant == 6 {
        (binning.width, binning.skip_empty, binning.min_contacts) = ("1y".parse().ok(), true, 2);
    }

    match outcome.and_then(|()| importer.network(binning)) {
        Ok(network) => {
            assert!((2..=2 * importer.report().contacts).contains(&network.vertices().len()));
            assert!(network.vertices().all(|vertex| network.vertex(network.name(vertex)).ok() == Some(vertex)));
        }
        Err(error) => assert!(error.to_string().contains(". "), "no way out: {error}"),
    }
});

fn zipped(parts: &str) -> Option<Vec<u8>> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts.split(PART).filter_map(|part| part.split_once('\n')) {
        writer
            .start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .ok()?;
        writer.write_all(content.as_bytes()).ok()?;
    }
    Some(writer.finish().ok()?.into_inner())
}
