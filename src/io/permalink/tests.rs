use std::num::NonZeroUsize;

use proptest::prelude::*;

use super::url_fragment::{DataLocation, Permalink};
use super::user_choices::{CommunityChoices, CommunityView, PathChoices, UserChoices};
use crate::community::{Question, Solver};
use crate::experiments::{StudyDesign, StudyKind};
use crate::network::Binning;
use crate::paths::{ComparisonPath, PathCriterion};
use crate::testing::{alpha, seeded};

fn full(names: [&str; 3]) -> Permalink {
    let mut choices = UserChoices::new(&names, 4).between(names[0], names[1]);
    (choices.query.settings.alpha, choices.query.settings.solver) = (alpha(125), Solver::paper(2).unwrap());
    (choices.query.settings.lambda_in, choices.query.settings.lambda_out) = (NonZeroUsize::new(5), None);
    Permalink {
        route: "paths".to_owned(),
        data: Some(DataLocation::Url(names[2].to_owned())),
        binning: Some(Binning { width: "15min".parse().ok(), skip_empty: true, directed: true, min_contacts: 2 }),
        choices: Some(UserChoices {
            adapts: true,
            community: CommunityChoices {
                window: Some(7),
                picked_vertex: Some(names[2].to_owned()),
                picked_pair: Some([names[1], names[0]].map(str::to_owned)),
                view: CommunityView::Table,
                shows_context: true,
                trace_step: Some(3),
            },
            paths: PathChoices {
                span: Some([2, 9]),
                alternative: Some(ComparisonPath::Classic(PathCriterion::Fastest)),
                shows_dummies: true,
                search_step: Some(0),
                ..choices.paths
            },
            study: StudyDesign {
                kind: StudyKind::Sizes,
                runs: 7,
                seed: 42,
                size: Some(5),
                mix: "4,2,2".parse().ok(),
                alphas: [alpha(0), alpha(750)],
                lambda_in: None,
                lambda_out: NonZeroUsize::new(2),
            },
            ..choices
        }),
        file_name: None,
        embed: Some("costs".to_owned()),
    }
}

/// Released links must go on meaning this. Never edit the fixture.
#[test]
fn every_setting_of_a_version_1_link_is_understood() {
    let link = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/kept/1/every-setting.link")).trim();
    assert_eq!(link.parse::<Permalink>().unwrap(), full(["a b", "李", "https://example.org/x.csv?y=1&z"]));
}

/// Released links must go on meaning this. Never edit the fixtures.
#[test]
fn the_question_of_a_version_1_link_is_understood() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/kept/1-questions");
    for (name, query, question) in [
        ("connectors", &["Juliet", "Mercutio", "Tybalt"][..], Question::Connectors(2)),
        ("circle", &["Juliet"], Question::Circle(3)),
        ("natural-circle", &["Juliet"], Question::NaturalCircle),
    ] {
        let mut choices = UserChoices::new(query, 6);
        (choices.query.settings.question, choices.community.window) = (question, Some(3));
        let data = Some(DataLocation::Sample("romeo-and-juliet".to_owned()));
        let expected = Permalink { data, choices: Some(choices), ..Permalink::of_page("community") };
        let link = std::fs::read_to_string(format!("{folder}/{name}.link")).unwrap();
        assert_eq!(link.trim().parse::<Permalink>().unwrap(), expected);
        assert_eq!(expected.to_string().parse::<Permalink>().unwrap(), expected);
    }
}

/// Released links must go on meaning this. Never edit the fixture.
#[test]
fn the_rules_of_a_version_1_link_are_understood() {
    let link = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/kept/1-rules/paths.link")).trim();
    let rules = link.parse::<Permalink>().unwrap().choices.unwrap().query.settings.rules;
    assert_eq!((rules.one_hop, rules.max_wait), (true, Some(2)));
}

#[test]
fn a_link_that_is_cut_short_anywhere_in_its_settings_is_refused() {
    let link = full(["a", "b", "c"]).to_string();
    for length in link.find('?').unwrap() + 2..link.len() {
        assert!(
            link[..length].parse::<Permalink>().unwrap_err().to_string().contains("damaged"),
            "{}",
            &link[..length]
        );
    }
}

#[test]
fn a_bad_link_is_told_what_is_wrong_with_it() {
    for (settings, message) in [
        ("colour=red&v=2", "newer Throughline (format 2"),
        ("colour=red&v=1", "\"colour\" is no setting"),
        ("alpha=2&v=1", "alpha cannot be \"2\""),
        ("window=0&v=1", "window cannot be"),
        ("span=5-2&v=1", "span cannot be"),
        ("runs=0&v=1", "runs cannot be"),
        ("mix=5,1,0&v=1", "mix cannot be"),
        ("at=1&at=2&v=1", "at twice"),
        ("pair=a&v=1", "two vertices"),
        ("to=a&v=1", "without from"),
        ("depth=1&budget=1&v=1", "budget cannot be"),
        ("connectors=11&v=1", "connectors cannot be"),
        ("circle=0&v=1", "circle cannot be"),
        ("connectors=2&circle=3&v=1", "circle cannot be"),
        ("sample=a&url=b&v=1", "two data sets"),
    ] {
        let error = format!("#/paths?{settings}").parse::<Permalink>().unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_link_with_only_data_leaves_the_rest_to_it() {
    let expected =
        Permalink { data: Some(DataLocation::Sample("six-vertices".to_owned())), ..Permalink::of_page("paths") };
    assert_eq!("#/paths?sample=six-vertices&v=1".parse::<Permalink>().unwrap(), expected);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn any_names_come_back_from_a_permalink(names in prop::collection::btree_set(".{1,8}", 3)) {
        let names: Vec<_> = names.iter().map(String::as_str).collect();
        let permalink = full([names[0], names[1], names[2]]);
        prop_assert_eq!(permalink.to_string().parse::<Permalink>().unwrap(), permalink);
    }
}
