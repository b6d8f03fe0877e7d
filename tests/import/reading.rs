//! Ways to read a file and to say what came of it.

use std::io::{Cursor, Write};

use flate2::{Compression, write::GzEncoder};
use serde_json::Value;
use throughline::{Binning, Error, Importer, Network, ReadOptions};
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::common::{self, Run};

pub fn import(bytes: impl AsRef<[u8]>, columns: Option<&str>) -> Result<Importer, Error> {
    let mut options = ReadOptions::default();
    options.columns = columns.map(|columns| columns.parse().unwrap());
    let mut importer = Importer::default();
    importer.read("file", bytes.as_ref(), &options)?;
    Ok(importer)
}

pub fn binning(width: &str, skip_empty: bool) -> Binning {
    let mut binning = Binning::default();
    (binning.width, binning.skip_empty, binning.directed) = (Some(width.parse().unwrap()), skip_empty, true);
    binning
}

pub fn listed(network: &Network) -> String {
    let window = network.window(0..=network.snapshots().len() - 1).unwrap();
    let contacts = window
        .contacts()
        .map(|contact| format!("{}>{}@{}", network.name(contact.from), network.name(contact.to), contact.snapshot));
    contacts.collect::<Vec<_>>().join(" ")
}

pub fn contacts(bytes: impl AsRef<[u8]>, columns: Option<&str>) -> String {
    let importer = import(bytes, columns).unwrap();
    assert_eq!(importer.report().rejections, []);
    listed(&importer.network(binning("1", false)).unwrap())
}

pub fn refusal(bytes: impl AsRef<[u8]>, columns: Option<&str>) -> String {
    import(bytes, columns).and_then(|importer| importer.network(Binning::default())).unwrap_err().to_string()
}

pub fn info(flags: &str, bytes: impl AsRef<[u8]>) -> Run {
    common::run(format!("info - --format json {flags}").trim_end(), bytes)
}

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        writer.start_file(*name, SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// The contacts that these options give, sorted as `a>b@0`. The options are written as their JSON.
pub fn contacts_with(options: Value, bytes: impl AsRef<[u8]>) -> String {
    listed(&import_with(options, bytes).unwrap().network(binning("1", true)).unwrap())
}

pub fn import_with(options: Value, bytes: impl AsRef<[u8]>) -> Result<Importer, Error> {
    let mut importer = Importer::default();
    importer.read("file", bytes.as_ref(), &serde_json::from_value(options).unwrap())?;
    Ok(importer)
}

/// The undirected contacts as `a-b@0`, each vertex by its label if it has one.
pub fn meetings(options: Value, bytes: impl AsRef<[u8]>) -> String {
    let importer = import_with(options, bytes).unwrap();
    assert_eq!(importer.report().rejections, []);
    let mut binning = binning("1", true);
    binning.directed = false;
    let network = importer.network(binning).unwrap();
    let name = |vertex| network.label(vertex).unwrap_or(network.name(vertex));
    let window = network.window(0..=network.snapshots().len() - 1).unwrap();
    window
        .contacts()
        .map(|contact| format!("{}-{}@{}", name(contact.from), name(contact.to), contact.snapshot))
        .collect::<Vec<_>>()
        .join(" ")
}

/// The fields of `info` with these names.
pub fn fields<const N: usize>(run: &Run, names: [&str; N]) -> Value {
    names.iter().map(|name| run.lines()[0][name].clone()).collect()
}
