use super::*;
use crate::Network;
use crate::network::TimeAxis;
use crate::story::Timeline;
use crate::testing::{PLAY, detail, frames, open_engine, play_request, request};

fn axis(text: &str) -> TimeAxis {
    Network::read(text.as_bytes()).unwrap().axis
}

fn assert_apart_and_inside(labels: &[&Label], width: f64) {
    for (index, label) in labels.iter().enumerate() {
        assert!(label.span().0 >= 0.0 && label.span().1 <= width, "{label:?} is outside {width}");
        assert!(labels[..index].iter().all(|other| !label.overlaps(other)), "{label:?} overlaps at {width}");
    }
}

#[test]
fn a_query_vertex_keeps_its_place_as_others_come_and_go() {
    let request = play_request();
    let place = |window| {
        let detail = detail(PLAY, &request, window);
        let layout = GraphLayout::new(&detail, &request.query, &axis(PLAY), false, 700.0);
        layout.nodes.iter().find(|node| detail.name(node.member) == "Friar Laurence").unwrap().at
    };
    assert!((1..19).all(|window| place(window) == place(0)));
}

#[test]
fn no_label_overlaps_another_or_leaves_the_picture() {
    let network = Network::read(PLAY.as_bytes()).unwrap();
    let cast: Vec<_> = network.vertices().map(|vertex| network.name(vertex)).collect();
    for request in [play_request(), request(&cast, 6), request(&cast[..9], 20)] {
        let mut timeline = Timeline::new(request.clone(), 25 - request.settings.window.get());
        frames(&mut open_engine(PLAY), &request).into_iter().for_each(|frame| timeline.push(frame));
        for width in [320.0, 700.0, 1100.0] {
            let evolution = EvolutionLayout::new(&timeline, &network.axis, width);
            assert_apart_and_inside(
                &evolution.rows.iter().map(|row| &row.label).chain(&evolution.labels).collect::<Vec<_>>(),
                width,
            );
            for window in 0..timeline.windows {
                let detail = detail(PLAY, &request, window);
                let graph = GraphLayout::new(&detail, &request.query, &network.axis, false, width);
                assert_eq!(graph.nodes.len(), detail.frame.members.len());
                assert_apart_and_inside(
                    &graph.nodes.iter().map(|node| &node.label).chain(&graph.edge_labels).collect::<Vec<_>>(),
                    width,
                );
                let expanded = ExpandedLayout::new(&detail, &network.axis, false, width);
                let labels =
                    expanded.rows.iter().map(|(_, label)| label).chain(&expanded.ticks).chain(&expanded.prices);
                assert_apart_and_inside(&labels.collect::<Vec<_>>(), expanded.width);
            }
        }
    }
}

#[test]
fn a_long_window_folds_its_idle_snapshots_and_keeps_the_whole_path() {
    let rows = "a,b,0\nb,c,300\nc,d,400";
    let layout = ExpandedLayout::new(&detail(rows, &request(&["a", "b", "c", "d"], 401), 0), &axis(rows), false, 700.0);
    assert_eq!(layout.columns.into_keys().collect::<Vec<_>>(), [0, 300, 400]);
    let prices: Vec<_> = layout.prices.iter().map(|label| label.text.as_str()).collect();
    assert_eq!(prices, ["hop 0.5", "wait 150", "hop 0.5", "wait 50", "hop 0.5"]);
}
