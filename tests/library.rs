//! The library as another crate sees it.
#![cfg(test)]

mod common;

use std::num::NonZeroUsize;

use throughline::{
    Binning, ContactOutcome, Delimiter, ErrorKind, Importer, NamedUpdate, Network, NetworkBuilder, PathCriterion,
    PathModel, ReadOptions, SettingHint, Solver, StreamTracker, Time, TrackSettings, Tracker, solve,
};

const PLAY: &str = include_str!("../public/samples/romeo-and-juliet.csv");
const QUERY: [&str; 5] = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"];

fn contacts(text: &str) -> impl Iterator<Item = (&str, &str, Time)> {
    text.lines().skip(1).map(|line| {
        let cells: Vec<_> = line.split(',').collect();
        (cells[0], cells[1], cells[2].parse().unwrap())
    })
}

fn built(text: &str, binning: Binning) -> Network {
    let mut builder = NetworkBuilder::default();
    contacts(text).for_each(|(from, to, time)| builder.add_contact(from, to, time).unwrap());
    builder.build(binning).unwrap()
}

fn with_width(width: &str) -> Binning {
    let mut binning = Binning::default();
    binning.width = Some(width.parse().unwrap());
    binning
}

#[test]
fn a_network_built_in_memory_equals_that_of_a_file() {
    let unix_times = "from,to,time\na,b,1614585600\nb,c,1614689000\nc,c,1614689000\nb,a,1614989000";
    for text in [PLAY, unix_times, "from,to,time\nb,a,0.3\na,c,-2.25"] {
        let summary = |network: Network| {
            let window = network.window(0..=network.snapshots().len() - 1).unwrap();
            let contacts = window.contacts().map(|contact| {
                let (times, label) =
                    (network.snapshot_times(contact.snapshot), network.snapshot_label(contact.snapshot));
                ([contact.from, contact.to].map(|vertex| network.name(vertex).to_owned()), times, label)
            });
            contacts.collect::<Vec<_>>()
        };
        assert_eq!(summary(built(text, Binning::default())), summary(Network::read(text.as_bytes()).unwrap()));
    }
}

#[test]
fn a_snapshot_knows_its_times() {
    let mut importer = Importer::default();
    importer.read("dates", "a,b,2021-02-27\nb,c,2021-03-01".as_bytes(), &ReadOptions::default()).unwrap();
    let network = importer.network(with_width("1mo")).unwrap();
    assert_eq!(network.snapshot_times(0), Some(Time::from(1_612_137_600)..Time::from(1_614_556_800)));
    assert_eq!(network.snapshot_label(1).as_deref(), Some("Mar 2021"));
    assert_eq!((network.snapshot_times(2), network.snapshot_label(2)), (None, None));
    assert_eq!(Network::read("from,to\na,b\nb,c".as_bytes()).unwrap().snapshot_times(0), None);
}

#[test]
fn both_trackers_serialise_to_what_the_command_prints() {
    let flags = "-q Juliet -q Mercutio -q Tybalt -q Friar+Laurence -q Paris --window 6 --lambda-in 2 --lambda-out 3";
    let printed = common::run(&format!("track - {flags} --format json"), PLAY).out;
    assert_eq!(printed.lines().count(), 19);
    let mut settings = TrackSettings::new(NonZeroUsize::new(6).unwrap());
    (settings.lambda_in, settings.lambda_out) = (NonZeroUsize::new(2), NonZeroUsize::new(3));
    let line = |update: NamedUpdate| serde_json::to_string(&update).unwrap() + "\n";

    let network = built(PLAY, Binning::default());
    let mut tracker = Tracker::new(&QUERY.map(|name| network.vertex(name).unwrap()), settings);
    let updates = network.snapshots().filter_map(|snapshot| tracker.push(snapshot).unwrap());
    assert_eq!(updates.map(|update| line(NamedUpdate::new(&network, &update))).collect::<String>(), printed);

    let (mut stream, mut live) = (StreamTracker::new(&QUERY, settings, with_width("1")).unwrap(), String::new());
    for contact in contacts(PLAY).map(Some).chain([None]) {
        match contact {
            Some((from, to, time)) => assert!(matches!(
                stream.add_contact(from, to, time).unwrap(),
                ContactOutcome::Kept | ContactOutcome::Held
            )),
            None => stream.finish(),
        }
        live.extend(std::iter::from_fn(|| stream.next_update().unwrap()).map(line));
    }
    assert_eq!((live, stream.next_left_out()), (printed, None));
}

#[test]
fn errors_have_kinds() {
    let network = built(PLAY, Binning::default());
    let settings = TrackSettings::new(NonZeroUsize::MIN);
    let star: String = (0..2002).map(|leaf| format!("\nhub,v{leaf},1")).collect();
    let star = built(&star, Binning::default());
    let everyone: Vec<_> = star.vertices().collect();
    let too_large = solve(&star.window(0..=0).unwrap(), Default::default(), &everyone, Solver::default());
    let mut stream = StreamTracker::new(&QUERY, settings, with_width("1")).unwrap();
    for (error, kind) in [
        (network.vertex("Hamlet").err(), ErrorKind::UnknownVertex),
        (network.window(0..=99).err(), ErrorKind::InvalidArgument),
        (too_large.err(), ErrorKind::TooCostly),
        (Network::read("".as_bytes()).err(), ErrorKind::InvalidData),
        (NetworkBuilder::default().build(Binning::default()).err(), ErrorKind::InvalidData),
        (NetworkBuilder::default().add_contact("a", "", 1).err(), ErrorKind::InvalidData),
        (stream.add_contact("", "b", 1).err(), ErrorKind::InvalidData),
        (Time::try_from(f64::NAN).err(), ErrorKind::InvalidData),
        (Time::try_from(1e300).err(), ErrorKind::InvalidData),
        (StreamTracker::new(&[""; 0], settings, with_width("1")).err(), ErrorKind::InvalidArgument),
        (StreamTracker::new(&QUERY, settings, Binning::default()).err(), ErrorKind::InvalidArgument),
    ] {
        assert_eq!(error.as_ref().map(|error| error.kind()), Some(kind), "{error:?}");
    }
}

#[test]
fn the_delimiter_that_an_error_asks_for_can_be_set() {
    let read = |options: &ReadOptions| {
        let mut importer = Importer::default();
        importer.read("edges", "sep=;\nfrom|to|time\na|b|1\nb|c|2".as_bytes(), options)?;
        importer.network(Binning::default())
    };
    let mut options = ReadOptions::default();
    assert_eq!(read(&options).unwrap_err().setting_hint(), Some(SettingHint::Delimiter));
    options.delimiter = Some(Delimiter::Bar);
    assert_eq!(read(&options).unwrap().vertices().len(), 3);
}

#[test]
fn a_vertex_reaches_itself_by_the_empty_path_of_every_kind() {
    let network = built(PLAY, Binning::default());
    let (window, paris, model) =
        (network.window(0..=0).unwrap(), network.vertex("Paris").unwrap(), PathModel::default());
    for criterion in [PathCriterion::EarliestArrival, PathCriterion::LatestDeparture, PathCriterion::Fastest] {
        assert_eq!(model.classic_path(&window, criterion, paris, paris).unwrap().steps, []);
    }
    let winners = model.winning_paths(&window, paris, paris);
    assert_eq!(winners.iter().map(|winner| (winner.path.steps.len(), winner.alpha_to)).collect::<Vec<_>>(), [(0, 1.0)]);
}

/// Programs may move these between threads, so no private field may take that away.
#[test]
fn the_public_types_can_be_shared_between_threads() {
    let (importer, builder, network) =
        (Importer::default(), NetworkBuilder::default(), built(PLAY, Binning::default()));
    let counts = std::thread::scope(|scope| {
        let counts = || (importer.report().rows, builder.build(Binning::default()).is_err(), network.snapshots().len());
        scope.spawn(counts).join().unwrap()
    });
    assert_eq!(counts, (0, true, 24));
}
