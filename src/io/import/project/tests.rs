use std::io::Read;
use std::path::Path;

use flate2::read::GzDecoder;

use super::writer::drawing_as_project;
use crate::io::import::importer::Importer;
use crate::io::import::read_options::ReadOptions;
use crate::io::project_file::ProjectMetadata;
use crate::network::{Binning, EditableNetwork, Network, NetworkEdit};
use crate::testing::{ROMEO_AND_JULIET, whole_window};

fn opened(bytes: &[u8]) -> Result<Importer, String> {
    let mut importer = Importer::default();
    importer.read("test", bytes, &ReadOptions::default()).map_err(|error| error.to_string())?;
    Ok(importer)
}

fn unpacked(bytes: &[u8]) -> String {
    let mut text = String::new();
    GzDecoder::new(bytes).read_to_string(&mut text).unwrap();
    text
}

fn described(network: &Network) -> String {
    let vertices: Vec<_> =
        network.vertices().map(|id| (network.name(id), network.label(id), network.group(id))).collect();
    let contacts: Vec<_> = whole_window(network).contacts().collect();
    format!("{vertices:?} {contacts:?} {:?}", network.axis)
}

#[test]
fn every_form_gives_the_same_networks_after_a_trip_through_a_project() {
    let folders = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/forms")).unwrap();
    let files =
        folders.flat_map(|folder| std::fs::read_dir(folder.unwrap().path()).unwrap()).map(|file| file.unwrap().path());
    let files: Vec<_> = files.filter(|file| file.is_file()).collect();
    assert!(files.len() > 80);
    for file in files {
        let original = opened(&std::fs::read(&file).unwrap()).unwrap();
        let restored = opened(&original.project(&ProjectMetadata::default()).unwrap()).unwrap();
        for (width, min_contacts) in [("", 0), ("1d", 0), ("7200", 2)] {
            let binning =
                Binning { width: width.parse().ok(), min_contacts, directed: true, skip_empty: !width.is_empty() };
            let [before, after] = [&original, &restored]
                .map(|importer| importer.network(binning).ok().map(|network| described(&network)));
            assert_eq!(before, after, "{file:?} at {width}");
        }
    }
}

#[test]
fn a_drawing_keeps_what_has_no_contact() {
    let drawing = EditableNetwork::blank(["\"A\"\n", "B", "Ω"], 4)
        .edited(&NetworkEdit::Toggle(["B".into(), "Ω".into()], 1))
        .unwrap();
    let importer = opened(&drawing_as_project(&drawing, &ProjectMetadata::default())).unwrap();
    let again = opened(&importer.project(&ProjectMetadata::default()).unwrap()).unwrap();
    assert_eq!(EditableNetwork::from_network(&again.network(Binning::default()).unwrap()), Some(drawing));
}

/// The first page has only the small worker, which reads nothing but projects.
#[test]
fn the_opening_sample_is_the_project_of_its_two_tables() {
    let mut importer = opened(ROMEO_AND_JULIET.as_bytes()).unwrap();
    let groups = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/public/samples/romeo-and-juliet-vertices.csv"));
    importer.read_vertices("groups", groups.as_bytes(), &ReadOptions::default()).unwrap();
    let metadata = ProjectMetadata {
        title: "Romeo and Juliet".to_owned(),
        unit: Some("scene".to_owned()),
        ..ProjectMetadata::default()
    };
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("public/samples/romeo-and-juliet.throughline");

    assert_eq!(std::fs::read_to_string(path).unwrap(), unpacked(&importer.project(&metadata).unwrap()));
}

#[test]
fn a_project_that_is_damaged_or_newer_is_refused_and_never_misread() {
    let packed = opened(b"a,b,1\nb,c,25\nc,d,300").unwrap().project(&ProjectMetadata::default()).unwrap();
    let text = unpacked(&packed);
    for length in 31..text.len() {
        assert!(opened(&text.as_bytes()[..length]).unwrap_err().contains("cut short"), "{length}");
    }
    for index in 10..packed.len() {
        let mut flipped = packed.clone();
        flipped[index] ^= 0x10;
        let is_misread = opened(&flipped).is_ok_and(|importer| {
            importer.report().metadata.is_some() && importer.project(&ProjectMetadata::default()).unwrap() != packed
        });
        assert!(!is_misread, "{index}");
    }
    for (good, bad, message) in [
        ("\"version\":1", "\"version\":3,\"more\":1", "newer Throughline (format 3"),
        ("\"per_second\":1", "\"per_second\":0", "line 1: this is no header"),
        ("[\"b\"", "[\"a\"", "line 3: this is no vertex"),
        ("1 2 25", "1 9 25", "line 7: this is no contact"),
        ("1 2 25", "1 2 25..3", "line 7: this is no contact"),
        ("\"drawn\":null", "\"drawn\":{\"width\":\"1\",\"starts\":[\"1\"]}", "line 7: this is no contact"),
        ("\"drawn\":null", "\"drawn\":{\"width\":\"1\",\"starts\":[]}", "line 1: this is no header"),
        ("\"rows\":3", "\"rows\":2", "does not end where"),
    ] {
        let error = opened(text.replace(good, bad).as_bytes()).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn contacts_can_be_added_to_a_project_if_their_times_are_of_its_kind() {
    let drawing = drawing_as_project(
        &EditableNetwork::blank(["a", "b", "idle"], 3)
            .edited(&NetworkEdit::Toggle(["a".into(), "b".into()], 0))
            .unwrap(),
        &ProjectMetadata::default(),
    );
    let joined = |more: &[u8]| {
        let mut importer = opened(&drawing).unwrap();
        importer.read("more", more, &ReadOptions::default()).map(|()| importer).map_err(|error| error.to_string())
    };
    for (more, counts) in [("source,target,time\nb,c,2", [4, 2, 3]), ("source,target,start,end\nb,c,4,6.5", [4, 4, 6])]
    {
        let importer = joined(more.as_bytes()).unwrap();
        for importer in [&opened(&importer.project(&ProjectMetadata::default()).unwrap()).unwrap(), &importer] {
            let network = importer.network(Binning::default()).unwrap();
            assert_eq!([network.vertices().len(), network.edge_count(), network.snapshots.len()], counts);
            assert!(importer.network(Binning { width: "0.1".parse().ok(), ..Binning::default() }).is_ok());
        }
    }
    assert!(joined(b"source,target,time\nb,c,2020-01-13").unwrap_err().contains("not the project's kind of time"));
    assert!(joined(&drawing).unwrap_err().contains("no second one"));
}

#[test]
fn a_project_remembers_what_its_times_count() {
    let decades = Binning { width: "10y".parse().ok(), ..Binning::default() };
    for (text, label) in [("from,to,year\na,b,1066\nb,c,1087", "1060–1089"), ("a,b,1975\nb,c,1991", "1970–1999")] {
        let original = opened(text.as_bytes()).unwrap();
        let drawing = EditableNetwork::from_network(&original.network(Binning::default()).unwrap()).unwrap();
        let metadata = ProjectMetadata::default();
        for project in [original.project(&metadata).unwrap(), drawing_as_project(&drawing, &metadata)] {
            assert_eq!(opened(&project).unwrap().network(decades).unwrap().axis.range_label(0, 2), label);
        }
    }
}

#[test]
fn a_project_that_was_saved_with_days_of_years_opens_in_years() {
    let metadata =
        ProjectMetadata { settings: Some("#/community?snapshot=1d&v=1".to_owned()), ..ProjectMetadata::default() };
    let project = opened(&opened(b"a,b,1975\nb,c,1991").unwrap().project(&metadata).unwrap()).unwrap();
    let bin = |width: &str| project.bin(Binning { width: width.parse().ok(), ..Binning::default() });
    let binned = bin("1d").unwrap();
    assert_eq!(binned.network.axis.len(), 17);
    assert_eq!(binned.warnings, ["the project's snapshot width of 1d does not suit its times, so 1 is used"]);
    assert!(bin("1mo").is_err());
}
