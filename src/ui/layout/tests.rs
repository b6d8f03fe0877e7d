use super::community_graph::{GraphLayout, GraphViewOptions};
use super::community_time_expanded::CommunityTimeExpandedLayout;
use super::community_timeline::CommunityTimeline;
use super::cost_chart::CostChartLayout;
use super::evolution_columns::{EvolutionColumns, EvolutionZoom};
use super::geometry::{Point, TextLabel};
use super::graph_camera::GraphCamera;
use super::graph_scene::GraphScene;
use super::membership_chart::MembershipLayout;
use super::path_time_expanded::{PathTimeExpandedLayout, TimeExpandedOptions};
use super::series_chart::{ActivityLayout, SeriesLayout};
use super::snapshot_graphs::SnapshotsLayout;
use super::time_expanded_grid::StepLabels;
use super::vertex_positions::VertexPositions;
use crate::network::{Network, TimeAxis};
use crate::paths::PathModel;
use crate::testing::{
    ROMEO_AND_JULIET, alpha, detail, open_scheduler, path_request, path_response, play_request, request, results,
};

fn axis(text: &str) -> TimeAxis {
    Network::read(text.as_bytes()).unwrap().axis
}

fn assert_apart_and_inside(labels: &[&TextLabel], width: f64) {
    for (index, label) in labels.iter().enumerate() {
        assert!(label.span().0 >= 0.0 && label.span().1 <= width, "{label:?} is outside {width}");
        assert!(labels[..index].iter().all(|other| !label.overlaps(other)), "{label:?} overlaps at {width}");
    }
}

fn graph(scene: &GraphScene, places: &mut VertexPositions, width: f64, camera: GraphCamera) -> GraphLayout {
    GraphLayout::new(
        scene,
        places,
        &GraphViewOptions { width, camera, picked: None, axis: &axis(ROMEO_AND_JULIET), directed: false },
    )
}

#[test]
fn a_vertex_keeps_its_place_as_others_come_and_go() {
    let (mut places, mut seen) = (VertexPositions::default(), std::collections::BTreeMap::new());
    for window in 0..19 {
        let scene = GraphScene::of_detail(&detail(ROMEO_AND_JULIET, &play_request(), window), false);
        if window == 0 {
            GraphLayout::arrange(&mut places, &scene, 700.0);
        }
        for (scene_vertex, node) in
            scene.vertices.iter().zip(graph(&scene, &mut places, 700.0, GraphCamera::default()).nodes)
        {
            assert_eq!(*seen.entry(scene_vertex.name.clone()).or_insert(node.at), node.at, "{}", scene_vertex.name);
        }
    }
    assert_eq!(seen.len(), 6);
}

#[test]
fn zooming_keeps_what_is_under_the_pointer() {
    let (size, pointer) = (Point { x: 700.0, y: 300.0 }, Point { x: 450.0, y: 100.0 });
    let closer = GraphCamera::default().zoomed(2.0, pointer, size);
    assert!(closer.place(pointer, size).distance(GraphCamera::default().place(pointer, size)) < 1e-9);
    assert_eq!(closer.zoomed(0.1, pointer, size), GraphCamera::default());

    let zoom = EvolutionZoom::default().scaled(10.0, 4000, 5000);
    assert_eq!(zoom.range(5000), 3600..4100);
    assert_eq!([4100, 10].map(|window| zoom.following(window, 5000).range(5000)), [3601..4101, 0..500]);
}

#[test]
fn a_windows_column_is_above_its_first_snapshot() {
    let (axis, activity) = (axis(ROMEO_AND_JULIET), [1; 24]);
    for (length, width) in [(1, 1100.0), (6, 1100.0), (6, 320.0), (20, 320.0), (24, 700.0)] {
        let timeline = CommunityTimeline::new(request(&["Romeo"], length), 25 - length);
        let columns = EvolutionColumns::new(&timeline, EvolutionZoom::default(), width);
        let strip = ActivityLayout::new(&activity, &axis, &columns);
        for window in 0..timeline.windows {
            let (left, snapshot_width) = strip.span(window..window + 1);
            assert!((left + snapshot_width / 2.0 - columns.centre(window)).abs() < 1e-9);
            assert_eq!(strip.window_at(columns.centre(window)), Some(window));
        }
        let (left, all) = strip.span(0..24);
        assert!(left + all < width - 40.0);
    }
}

#[test]
fn no_label_overlaps_another_or_leaves_the_picture() {
    let network = Network::read(ROMEO_AND_JULIET.as_bytes()).unwrap();
    let names: Vec<_> = network.vertices().map(|vertex| network.name(vertex)).collect();
    let activity: Vec<_> = network.snapshots().map(|snapshot| snapshot.edge_count()).collect();
    for request in [play_request(), request(&names, 6), request(&names[..9], 20)] {
        let mut timeline = CommunityTimeline::new(request.clone(), 25 - request.settings.window.get());
        results(&mut open_scheduler(ROMEO_AND_JULIET), &request).into_iter().for_each(|result| timeline.push(result));
        for width in [320.0, 700.0, 1100.0] {
            let columns = EvolutionColumns::new(&timeline, EvolutionZoom::default(), width);
            let rows = MembershipLayout::new(&timeline, &columns, 0.0..1000.0).rows;
            assert_apart_and_inside(&rows.iter().map(|row| &row.label).collect::<Vec<_>>(), width);
            for labels in [
                SeriesLayout::new(&timeline, &network.axis, &columns).labels,
                ActivityLayout::new(&activity, &network.axis, &columns).labels,
            ] {
                assert_apart_and_inside(&labels.iter().collect::<Vec<_>>(), width);
            }
            let mut places = VertexPositions::default();
            for window in 0..timeline.windows {
                let detail = detail(ROMEO_AND_JULIET, &request, window);
                let scene = GraphScene::of_detail(&detail, window % 2 == 1);
                if window == 0 {
                    GraphLayout::arrange(&mut places, &scene, width);
                }
                let graph = graph(&scene, &mut places, width, GraphCamera::default());
                assert!(
                    width < 700.0 || graph.nodes[..detail.result.members.len()].iter().all(|node| node.label.is_some())
                );
                let labels = graph.nodes.iter().flat_map(|node| &node.label).chain(&graph.edge_labels);
                assert_apart_and_inside(&labels.collect::<Vec<_>>(), width);
                let expanded = CommunityTimeExpandedLayout::new(&detail, (&network.axis, "day"), false, width);
                let labels =
                    expanded.rows.iter().map(|(_, label)| label).chain(&expanded.ticks).chain(&expanded.route.prices);
                assert_apart_and_inside(&labels.collect::<Vec<_>>(), expanded.grid.width);
            }
        }
    }
}

#[test]
fn a_long_window_folds_its_idle_snapshots_and_keeps_the_whole_path() {
    let rows = "a,b,0\nb,c,300\nc,d,400";
    let layout = CommunityTimeExpandedLayout::new(
        &detail(rows, &request(&["a", "b", "c", "d"], 401), 0),
        (&axis(rows), "day"),
        false,
        700.0,
    );
    assert_eq!(layout.grid.xs.into_keys().collect::<Vec<_>>(), [0, 300, 400]);
    let prices: Vec<_> = layout.route.prices.iter().map(|label| label.text.as_str()).collect();
    assert_eq!(prices, ["cost 0.5", "300 days", "cost 150", "cost 0.5", "100 days", "cost 50", "cost 0.5"]);
}

#[test]
fn the_pictures_of_paths_keep_their_labels_apart_at_any_width() {
    let (mut scheduler, axis) = (open_scheduler(ROMEO_AND_JULIET), axis(ROMEO_AND_JULIET));
    for (from, to) in [("Tybalt", "Paris"), ("Abraham", "Nurse"), ("Friar John", "Mercutio"), ("Juliet", "")] {
        let path_response = path_response(&mut scheduler, path_request(from, to, 0..=23));
        let hops = path_response.featured(PathModel::new(alpha(500))).map_or(&[][..], |way| &way.0);
        for (width, zoom) in [(340.0, 1.0), (1060.0, 1.0), (1060.0, 0.3), (700.0, 3.0)] {
            let framing = TimeExpandedOptions {
                width,
                zoom,
                shows_dummies: zoom > 1.0,
                is_priced: true,
                axis: &axis,
                unit: "scene",
                directed: false,
            };
            let PathTimeExpandedLayout { grid, names, gutter, times, .. } =
                PathTimeExpandedLayout::new(&path_response, &framing);
            assert_apart_and_inside(&names.iter().collect::<Vec<_>>(), gutter);
            assert_apart_and_inside(&times.iter().collect::<Vec<_>>(), grid.width);
            let prices = grid
                .route(hops, StepLabels { unit: Some("scene"), costs: Some(PathModel::default()) }, |_| false, &[])
                .prices;
            assert_apart_and_inside(&prices.iter().collect::<Vec<_>>(), grid.width);
            let snapshots = SnapshotsLayout::new(&path_response, hops, 0, width);
            assert_apart_and_inside(&snapshots.names.iter().collect::<Vec<_>>(), snapshots.size.x);
            assert!(hops.iter().all(|hop| snapshots.snapshots.contains(&hop.snapshot)));
            if !path_response.winners().is_empty() {
                let costs = CostChartLayout::new(path_response.winners(), width);
                assert_apart_and_inside(&costs.scales.iter().chain(&costs.break_labels).collect::<Vec<_>>(), width);
            }
        }
    }
}
