//! Any bytes give a network or a message. `scripts/fuzz` runs this.
#![no_main]

use std::io::{Cursor, Write};

use throughline::{Binning, DateOrder, Importer, ReadOptions};
use zip::write::{SimpleFileOptions, ZipWriter};

/// Parts of a zip follow each other in the input, each as this mark, its name, a line end and its bytes.
/// A changed byte in a real zip would only ever fail its checksum.
const PART: &str = "\n==> ";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let packed = str::from_utf8(data).ok().and_then(|text| zipped(text.strip_prefix(PART)?));
    let bytes = packed.as_deref().unwrap_or(data);
    let variant = data.len() % 8;

    let mut options = ReadOptions::default();
    match variant {
        1 => options.columns = "1,2,3,4".parse().ok(),
        2 => options.columns = "2,1,3+4".parse().ok(),
        3 => options.date_order = Some(DateOrder::YearFirst),
        4 => options.header = Some(data.len() % 16 < 8),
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
            let report = importer.report();
            let kept = report.rows - report.rejected - report.self_loops;
            assert!((2..=2 * kept).contains(&network.vertices().len()));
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
