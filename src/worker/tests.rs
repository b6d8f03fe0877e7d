use proptest::prelude::*;

use super::handlers::{NetworkOverview, ResolvedNames, ResultCache, SuggestedQuery};
use super::lean_and_full_builds::WorkerCapabilities;
use super::protocol::{TrackingProgress, WorkerRequest, WorkerResponse};
use super::scheduler::RequestScheduler;
use crate::community::{TraceAction, inefficiency_under};
use crate::network::{Binning, Network};
use crate::testing::{
    ROMEO_AND_JULIET, cases, explained, hidden_connectors, open, open_scheduler, play_request, request, results,
    seeded, send, trace, whole_window,
};
use crate::tracking::MemberRole;

/// Takes single steps until there are results to report.
fn next_progress(scheduler: &mut RequestScheduler) -> Option<TrackingProgress> {
    while scheduler.is_busy() {
        if let Some(WorkerResponse::Progress(progress)) = scheduler.advance(|| false) {
            return Some(progress);
        }
    }
    None
}

#[test]
fn windows_arrive_one_by_one_when_there_is_no_time_to_spare() {
    let mut scheduler = open_scheduler(ROMEO_AND_JULIET);
    send(&mut scheduler, WorkerRequest::Track(1, play_request()));
    let batches: Vec<_> = std::iter::from_fn(|| next_progress(&mut scheduler)).collect();
    assert_eq!(batches.iter().map(|progress| progress.results.len()).collect::<Vec<_>>(), [1; 19]);
    assert_eq!(batches[3].results[0].named(MemberRole::Connector), ["Romeo"]);
    assert_eq!(batches[4].results[0].named(MemberRole::Adopted), ["Romeo"]);
}

#[test]
fn a_new_request_replaces_the_running_job() {
    let mut scheduler = open_scheduler(ROMEO_AND_JULIET);
    send(&mut scheduler, WorkerRequest::Track(1, play_request()));
    next_progress(&mut scheduler);
    send(&mut scheduler, WorkerRequest::Track(2, play_request()));
    let progress = next_progress(&mut scheduler).unwrap();
    assert_eq!((progress.job, progress.results[0].first), (2, 0));
    send(&mut scheduler, WorkerRequest::Stop);
    assert_eq!(scheduler.advance(|| true), None);
}

fn rebin(scheduler: &mut RequestScheduler, width: &str) -> NetworkOverview {
    let reply = send(scheduler, WorkerRequest::Rebin(Binning { width: width.parse().ok(), ..Binning::default() }));
    let Some(WorkerResponse::Opened(outcome)) = reply else { panic!("{reply:?}") };
    outcome.unwrap()
}

#[test]
fn a_refused_file_leaves_the_open_network_and_every_file_is_previewed() {
    let mut scheduler = open_scheduler(ROMEO_AND_JULIET);
    let refusal = open(&mut scheduler, &["a,b,5,2\nb,c,1,9\nc,a,3,4", "a,c,7\nc,a,8"], Binning::default()).unwrap_err();
    assert_eq!((refusal.input, refusal.report.previews.len()), (Some(0), 2));
    assert_eq!(refusal.report.previews[0].rows[0].cells, ["a", "b", "5", "2"]);
    open(&mut scheduler, &["a,a,1"], Binning::default()).unwrap_err();

    let overview = rebin(&mut scheduler, "5");
    assert_eq!((overview.vertices, overview.axis.len()), (20, 5));
}

#[test]
fn contacts_outlast_a_width_that_does_not_suit_them() {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::FULL);
    let too_fine = Binning { width: "1".parse().ok(), ..Binning::default() };
    assert_eq!(open(&mut scheduler, &["a,b,0\nb,c,1\nc,a,9000000"], too_fine).unwrap_err().input, None);
    assert_eq!(rebin(&mut scheduler, "3000000").activity, [2, 0, 0, 1]);
}

#[test]
fn vertices_are_shown_by_distinct_labels_and_found_by_id_too() {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::FULL);
    let files = ["id,label,class\n1,Ada,x\n2,Bo,x\n3,Bo,y\n4,1,y\n5,,y", "1,2,0\n1,3,0\n1,4,0\n4,5,0"];
    open(&mut scheduler, &files, Binning::default()).unwrap();
    let members = results(&mut scheduler, &request(&["Ada", "2", "Bo (3)", "4", "5"], 1)).remove(0).members;
    assert_eq!(
        members.iter().map(|member| &member.name).collect::<Vec<_>>(),
        ["Ada", "Bo (2)", "Bo (3)", "1 (4)", "5"]
    );
    assert_eq!(members[2].group.as_deref(), Some("y"));
    assert_eq!(pick(&mut scheduler, "1").found, ["Ada"]);
}

#[test]
fn search_puts_the_closest_name_first_and_else_the_querys_contacts() {
    let mut scheduler = open_scheduler("Anna,Joan,1\nAnna,Joan,2\nAnna,Joan,3\nAn,Bo,1\nBo,Joan,1\nBo,An,2");
    let mut search = |text: &str, query: &[&str]| {
        let query = query.iter().map(ToString::to_string).collect();
        let Some(WorkerResponse::Matches(matches)) =
            send(&mut scheduler, WorkerRequest::Search { text: text.to_owned(), query })
        else {
            panic!()
        };
        matches.names
    };
    assert_eq!(search("an", &[]), ["An", "Anna", "Joan"]);
    assert_eq!(search("", &[]), ["Joan", "Anna", "Bo", "An"]);
    assert_eq!(search("", &["Bo"]), ["An", "Joan", "Anna"]);
    assert_eq!(pick(&mut scheduler, "zed").missing, ["zed"]);
}

fn pick(scheduler: &mut RequestScheduler, text: &str) -> ResolvedNames {
    let Some(WorkerResponse::NamesResolved(picks)) = send(scheduler, WorkerRequest::ResolveNames(text.to_owned()))
    else {
        panic!()
    };
    picks
}

#[test]
fn a_list_is_cut_only_where_the_whole_is_no_name() {
    let mut scheduler = open_scheduler("from;to;t\nLi, Bo;Li;1\nBo;Cy Young;1\n7;8;2");
    for (text, found, missing) in [
        ("Li, Bo", &["Li, Bo"][..], &[][..]),
        ("Bo, li", &["Bo", "Li"], &[]),
        ("Li, Bo\r\ncy young\n\nZed\n", &["Li, Bo", "Cy Young"], &["Zed"]),
        ("['7', '8', '9']", &["7", "8"], &["9"]),
        ("7 8 Bo", &["7", "8", "Bo"], &[]),
        ("\"Li, Bo\",\"Bo, Li\", 7", &["Li, Bo", "7"], &["Bo, Li"]),
        ("['Li, Bo', '8']", &["Li, Bo", "8"], &[]),
        ("'t Hooft\nBo\nO'Neill", &["Bo"], &["t Hooft", "O'Neill"]),
        ("cy yo", &["Cy Young"], &[]),
    ] {
        let picks = pick(&mut scheduler, text);
        assert_eq!([picks.found, picks.missing], [found, missing], "{text}");
    }
}

#[test]
fn a_label_of_several_vertices_picks_none_of_them() {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::FULL);
    let files = ["source,target,time\n1,2,1\n2,3,1", "id,label\n1,Ann\n2,Ann\n3,Bob"];
    open(&mut scheduler, &files, Binning::default()).unwrap();
    let picks = pick(&mut scheduler, "ann, Bob, Zed");
    assert_eq!([picks.found, picks.shared, picks.missing], [["Bob"], ["ann"], ["Zed"]]);
}

#[test]
fn the_suggested_query_has_a_connector_in_its_window() {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::FULL);
    let SuggestedQuery { query, window_length, window } =
        open(&mut scheduler, &[ROMEO_AND_JULIET], Binning::default()).unwrap().suggestion;
    let query: Vec<_> = query.iter().map(String::as_str).collect();
    let result = results(&mut scheduler, &request(&query, window_length)).remove(window);
    assert_eq!(
        (result.named(MemberRole::Connector).len(), result.named(MemberRole::Outlier).len()),
        (1, 0),
        "{result:?}"
    );

    let smallest = open(&mut scheduler, &["a,b,1"], Binning::default()).unwrap().suggestion;
    assert_eq!((smallest.query.len(), smallest.window_length), (2, 1));
}

#[test]
fn a_sparser_network_gets_a_longer_window() {
    let length = |vertices: usize| {
        let rows: String = (0..1000).map(|row| format!("v{},w{},{}\n", row % vertices, row % 7, row / 10)).collect();
        open(&mut RequestScheduler::new(WorkerCapabilities::FULL), &[&rows], Binning::default())
            .unwrap()
            .suggestion
            .window_length
    };
    assert_eq!([length(20), length(193), length(1000)], [3, 10, 25]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn reasons_and_traces_agree_with_the_definition(case in cases(8, 20), hidden in hidden_connectors(), uses_hidden: bool) {
        let case = if uses_hidden { hidden } else { case };
        let text: String = case.rows.iter().map(|(from, to, time)| format!("v{},v{},{time}\n", from + 6, to + 6)).collect();
        let network = Network::read(text.as_bytes()).unwrap();
        let query = network.titles(&case.query());
        let mut request = request(&query.iter().map(String::as_str).collect::<Vec<_>>(), network.snapshots.len());
        request.settings.alpha = case.alpha;
        let score = |names: Vec<&str>| {
            let set: Vec<_> = names.iter().map(|name| network.vertex(name).unwrap()).collect();
            inefficiency_under(&whole_window(&network), case.model(), &set)
        };

        for vertex in network.vertices().map(|vertex| network.name(vertex)) {
            let detail = explained(&text, &request, 0, Some(vertex));
            let members = || detail.result.members.iter().map(|member| member.name.as_str());
            let why = detail.why.as_ref().unwrap();
            prop_assert!((why.with - score(members().chain([vertex]).collect())).abs() < 1e-9);
            prop_assert!((why.without - score(members().filter(|&name| name != vertex).collect())).abs() < 1e-9);
            prop_assert!(why.shortened.iter().all(|pair| pair.without.is_none_or(|without| without >= pair.with)));
            for outsider in &detail.outsiders {
                prop_assert!((outsider.score - score(members().chain([&*outsider.name]).collect())).abs() < 1e-9);
            }
            prop_assert!(members().any(|name| name == vertex) || detail.outsiders[0].score <= why.with + 1e-9);
        }

        let trace = trace(&text, &request, 0);
        for step in &trace.steps {
            if let TraceAction::Connector { score: told } | TraceAction::Peel { score: told, .. } | TraceAction::PaperAnswer { score: told }
            | TraceAction::Improved { score: told, .. } | TraceAction::QueryAlone { score: told } = step.action {
                prop_assert!((told - score(step.members.iter().map(|&index| &*trace.vertices[index].name).collect())).abs() < 1e-9);
            }
        }
        let (last, result) = (trace.steps.last().unwrap(), &trace.request.result);
        prop_assert_eq!(&last.action, &TraceAction::BestAnswer { score: result.inefficiency, lower_bound: result.inefficiency, optimal: true });
        prop_assert!(last.members.len() == result.members.len() && last.members.iter().all(|&index| index < result.members.len()));
    }
}

#[test]
fn after_more_contacts_only_new_and_changed_windows_are_solved_and_the_answers_are_the_same() {
    // Of the 19 windows, 6 hold scene 12. In the last case the query adapts differently, so no window can be reused.
    for (more, adapts, reused) in [
        ("Aaron,Paris,25", true, 19),
        ("Aaron,Paris,0\nAaron,Abram,12", false, 13),
        ("Juliet,Tybalt,3\nJuliet,Mercutio,3", true, 0),
    ] {
        let request = if adapts { play_request() } else { request(&["Juliet", "Mercutio", "Tybalt"], 6) };
        let (mut scheduler, grown) =
            (RequestScheduler::new(WorkerCapabilities::FULL), format!("{ROMEO_AND_JULIET}{more}"));
        let before = open(&mut scheduler, &[ROMEO_AND_JULIET], Binning::default()).unwrap();
        let mut tracked = |text: &str, command| {
            open(&mut scheduler, &[text], Binning::default()).unwrap();
            scheduler.handle(command, |_| unreachable!());
            let Some(WorkerResponse::Progress(progress)) = scheduler.advance(|| true) else { panic!() };
            progress
        };
        let results = tracked(ROMEO_AND_JULIET, WorkerRequest::Track(1, request.clone())).results;
        let result_cache = ResultCache { bins: before.axis.bins, fingerprints: before.fingerprints, results };
        let again = tracked(&grown, WorkerRequest::TrackAgain(2, request.clone(), result_cache));
        assert_eq!(again.results, tracked(&grown, WorkerRequest::Track(3, request)).results);
        assert_eq!(again.reused, reused, "{more}");
    }
}
