use std::collections::BTreeSet;

use proptest::prelude::*;

use super::drawn_part::DrawnPart;
use super::force_layout::ForceLayout;
use super::group_palette::RgbColour;
use super::messages::*;
use super::network_handler::NetworkHandler;
use super::painting::{LineLayer, NetworkPainting, VertexDisc, clipped};
use super::pair_table::PairTable;
use crate::community::vertex_reach;
use crate::io::import::{Importer, ReadOptions};
use crate::network::{Binning, Network, vertex_activity};
use crate::paths::{PathModel, PathRules};
use crate::testing::{brute_force, cases, network, seeded, under_rules};

/// Two classes that a1 and b1 link at times 2 and 3, and a2 and b1 at time 3.
fn classes() -> Network {
    let rows = "a1 a2 1;a1 a3 1;a2 a3 1;b1 b2 1;b1 b3 1;b2 b3 1;a1 b1 2;a1 b1 3;a2 b1 3;b1 b2 4";
    let row = |row: &str| format!("{},{},{}\n", row.replace(' ', ","), &row[..1], &row[3..4]);
    let text =
        "source,target,time,source_group,target_group\n".to_owned() + &rows.split(';').map(row).collect::<String>();
    let mut importer = Importer::default();
    importer
        .read("test", text.as_bytes(), &ReadOptions { groups: Some("4,5".into()), ..ReadOptions::default() })
        .unwrap();
    importer.network(Binning::default()).unwrap()
}

fn request(span: [usize; 2]) -> FrameRequest {
    let view = FrameView {
        size: [400.0, 300.0],
        corners: [[50.0, 40.0], [350.0, 260.0]],
        pixel_ratio: Some(1.0),
        is_dark: false,
    };
    let (query, selection, group_pair) = Default::default();
    FrameRequest {
        span,
        unit: "day".to_owned(),
        query,
        selection,
        group_pair,
        overlay: NetworkOverlay::Selection,
        view,
    }
}

fn settled_frame(handler: &mut NetworkHandler, network: &Network, request: FrameRequest) -> NetworkFrame {
    loop {
        match handler.respond(network, &NetworkRequest::Frame(request.clone().into())).unwrap() {
            NetworkResponse::Frame(frame) if frame.is_settled => return *frame,
            _ => {}
        }
    }
}

fn frame(network: &Network, request: FrameRequest) -> NetworkFrame {
    settled_frame(&mut NetworkHandler::new(network), network, request)
}

fn rows(listing: &VertexListing) -> Vec<String> {
    listing.rows.iter().map(|row| row.join(" ")).collect()
}

fn settled(count: usize, pairs: &[([usize; 2], usize)]) -> Vec<[f64; 2]> {
    let mut layout = ForceLayout::new(count, pairs);
    while !layout.is_settled() {
        layout.settle();
    }
    layout.positions
}

fn apart(one: [f64; 2], other: [f64; 2]) -> f64 {
    (one[0] - other[0]).hypot(one[1] - other[1])
}

#[test]
fn those_who_meet_often_sit_close_even_where_everyone_has_met() {
    let pairs: Vec<_> = (0..30)
        .flat_map(|one| (0..one).map(move |other| ([other, one], if one % 3 == other % 3 { 9 } else { 1 })))
        .collect();
    let positions = settled(30, &pairs);
    for own in 0..30 {
        let others = (0..30).filter(|&other| other != own);
        let nearest =
            others.min_by(|&a, &b| apart(positions[own], positions[a]).total_cmp(&apart(positions[own], positions[b])));
        assert_eq!(nearest.unwrap() % 3, own % 3);
    }
    assert_eq!(positions, settled(30, &pairs));
}

#[test]
fn small_components_lie_round_the_large_one_and_apart_from_each_other() {
    let ring = (0..40).map(|one| ([one, (one + 1) % 40], 1));
    let pairs: Vec<_> = ring.chain((40..140).step_by(2).map(|one| ([one, one + 1], 1))).collect();
    let positions = settled(150, &pairs);
    let from_middle = |range: std::ops::Range<usize>| range.map(|vertex| apart(positions[vertex], [0.0; 2]));
    assert!(from_middle(0..40).fold(0.0, f64::max) < from_middle(40..150).fold(f64::MAX, f64::min));
    assert!((40..150).all(|one| (40..one).all(|other| apart(positions[one], positions[other]) > 0.9)));
}

#[test]
fn a_network_that_is_too_large_keeps_the_querys_surroundings_and_then_the_busiest() {
    let network = network("a b 1; a b 2; a b 3; a c 1; a c 2; b c 1; x y 1", false);
    let (table, asking) = (PairTable::new(&network), |asked| (0..5).map(|vertex| vertex == asked).collect::<Vec<_>>());
    assert_eq!(DrawnPart::new(&table, &asking(9), [3, 2]), DrawnPart { vertices: vec![0, 1, 2], pairs: vec![0, 1] });
    let part = DrawnPart::new(&table, &asking(3), [4, 1]);
    assert_eq!(part, DrawnPart { vertices: vec![0, 1, 3, 4], pairs: vec![3] });
    assert!(part.left_out(&table, 5).ends_with("1 vertex and 3 pairs."));
}

#[test]
fn a_window_is_counted_and_a_cell_lists_who_links_two_groups_and_when() {
    let frame = frame(&classes(), FrameRequest { group_pair: Some(["b".into(), "a".into()]), ..request([0, 1]) });
    assert_eq!(frame.headline[0], "6 of 6 vertices meet, in 7 pairs.");
    assert_eq!(frame.matrix, [[3, 1], [1, 3]]);
    let details = frame.details.unwrap();
    assert!(
        details.sentence.starts_with("1 pair in this window, and 2 in all. They meet in 2 of 4 days, most on day 3.")
    );
    assert_eq!(rows(&details.listing), ["b1 b 1 2 3", "a1 a 1 1 2", "a2 a 0 1 3"]);
    assert_eq!(details.activity, [0, 1, 2, 0]);
}

#[test]
fn a_picked_vertex_lists_its_partners_and_is_found_where_it_is_drawn() {
    let network = classes();
    let mut handler = NetworkHandler::new(&network);
    let overlay = NetworkOverlay::Members(vec![("a1".into(), crate::tracking::MemberRole::Query)]);
    let frame = settled_frame(
        &mut handler,
        &network,
        FrameRequest { selection: vec!["a1".into()], overlay, ..request([1, 2]) },
    );
    assert_eq!(rows(&frame.details.unwrap().listing), ["b1 b 2 2 2", "a2 a 0 1 1", "a3 a 0 1 1"]);
    let [x, y] = frame.marks[0].0;
    let mut select = |area| handler.respond(&network, &NetworkRequest::Select(area)).unwrap();
    let only_a1 = NetworkResponse::Selected(vec!["a1".into()]);
    assert_eq!(select(SelectedArea::Point([x + 3.0, y])), only_a1);
    assert_eq!(select(SelectedArea::Polygon(vec![[x - 9.0, y - 5.0], [x + 9.0, y - 5.0], [x, y + 9.0]])), only_a1);
    assert_eq!(select(SelectedArea::Point([-50.0, 0.0])), NetworkResponse::Selected(Vec::new()));
}

#[test]
fn a_spread_sets_out_at_its_own_time_and_obeys_the_rules() {
    let reached = |since, now, one_hop| {
        let overlay =
            NetworkOverlay::Spread(since, PathModel::default().with_rules(PathRules { one_hop, max_wait: None }));
        frame(&classes(), FrameRequest { selection: vec!["a1".into()], overlay, ..request([now; 2]) }).headline[0]
            .clone()
    };
    let counts =
        [reached(0, 0, false), reached(0, 3, false), reached(2, 2, false), reached(2, 2, true), reached(2, 0, false)];
    assert_eq!(counts, [2, 4, 2, 1, 0].map(|count| format!("a1 has reached {count} of 5 others.")));
}

#[test]
fn a_line_covers_its_own_pixels_and_more_lines_are_darker() {
    let black = RgbColour(0);
    let line = [[1.0, 2.5], [7.0, 2.5]];
    let segments = vec![line, [[4.5, 0.0], [4.5, 5.0]]];
    let disc = VertexDisc { centre: [8.5, 4.5], radius: 0.5, colour: black, opacity: 1.0 };
    let painting = NetworkPainting {
        lines: vec![LineLayer { segments, colour: black, opacity: 0.5, width: 1.0 }],
        discs: vec![vec![disc]],
    };
    let bitmap = painting.bitmap([9, 5], 1.0, RgbColour(0xffffff));
    let row = |y: usize| (0..9).map(|x| bitmap[4 * (9 * y + x)]).collect::<Vec<_>>();
    assert_eq!(row(2), [255, 128, 128, 128, 85, 128, 128, 255, 255]);
    assert_eq!(row(4), [255, 255, 255, 255, 128, 255, 255, 255, 0]);
    assert_eq!(clipped([[-4.0, 1.0], [12.0, 1.0]], [8.0, 5.0]), Some([[0.0, 1.0], [8.0, 1.0]]));
    assert_eq!(clipped([[-4.0, 1.0], [1.0, -4.0]], [8.0, 5.0]), None);
}

#[test]
fn the_table_sorts_ids_as_numbers_and_puts_the_unseen_last() {
    let network = network("9 10 1; 10 200 2; 200 3 3", false);
    let page = |heading: &str, is_descending, reach| {
        let request = TableRequest { span: [0, 1], order: (heading.to_owned(), is_descending), first_row: 0, reach };
        let Ok(NetworkResponse::Table(page)) =
            NetworkHandler::new(&network).respond(&network, &NetworkRequest::Table(request))
        else {
            panic!()
        };
        rows(&page.listing)
    };
    assert_eq!(page("Vertex", false, None), ["3 0 0 – –", "9 1 1 1 1", "10 2 2 1 2", "200 1 1 2 2"]);
    assert_eq!(page("First seen", false, None)[3], "3 0 0 – –");
    assert_eq!(page("Closeness", true, Some(PathModel::default()))[..2], ["10 2 2 1 2 2 0.6667", "9 1 1 1 1 2 0.4444"]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn activity_and_reach_agree_with_enumeration(case in under_rules(cases(6, 12))) {
        let (network, window, hops, model) = (case.network(), case.window(), case.hops(), case.model());
        let activity = vertex_activity(&network, window.first()..=window.last());
        for from in network.vertices() {
            let own = || hops.iter().filter(|hop| hop.from == from || hop.to == from);
            let partners: BTreeSet<_> = own().flat_map(|hop| [hop.from, hop.to]).filter(|&end| end != from).collect();
            prop_assert_eq!(activity[from.index()].partners, partners.len());
            prop_assert_eq!(activity[from.index()].seen.map(|[_, last]| last), own().map(|hop| hop.snapshot).max());

            let others = network.vertices().filter(|&to| to != from);
            let prices: Vec<_> = others.filter_map(|to| Some(brute_force::price(model.alpha(), &brute_force::best_path(&hops, model, from, to)?))).collect();
            let nearness = |&(cost, hops, wait): &(u64, u32, u32)| match model.alpha().thousandths() {
                0 => f64::from(u8::from(wait == 0)) / f64::from(hops),
                alpha => f64::from(alpha) / cost as f64,
            };
            let (found, others) = (vertex_reach(&network, &window, model, from), network.vertices().len() as f64 - 1.0);
            prop_assert_eq!(found.reached, prices.len());
            prop_assert!((found.closeness - prices.iter().map(nearness).sum::<f64>() / others).abs() < 1e-6);
        }
    }

    #[test]
    fn any_network_is_painted_at_any_zoom_with_its_names_apart(case in cases(9, 20), zoom in 1.0..40.0, ratio in 1.0..2.0_f64) {
        let (network, mut request) = (case.network(), request([0, 0]));
        request.view.corners = [[200.0 - 150.0 * zoom, 150.0 - 110.0 * zoom], [200.0 + 150.0 * zoom, 150.0 + 110.0 * zoom]];
        request.view.pixel_ratio = Some(ratio);
        let frame = frame(&network, request);
        prop_assert_eq!(frame.bitmap.len(), 4 * frame.bitmap_width as usize * (300.0 * ratio).round() as usize);
        let mut pairs = (0..frame.labels.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
        prop_assert!(pairs.all(|(one, other)| apart(frame.labels[one].1, frame.labels[other].1) > 7.0));
    }
}
