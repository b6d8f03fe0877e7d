//! Writes and reads a study's design as URL parameters. Only what differs from the default is written.

use std::num::NonZeroUsize;

use super::url_parameters::UrlParameters;
use crate::error::Result;
use crate::experiments::{StudyDesign, StudyKind};
use crate::paths::Alpha;

pub(super) fn put_design(all: &mut UrlParameters, design: &StudyDesign) {
    let texts = |design: &StudyDesign| {
        let lambda = |lambda: Option<NonZeroUsize>| Some(lambda.map_or(0, NonZeroUsize::get).to_string());
        [
            ("study", Some(design.kind.name().to_owned())),
            ("runs", Some(design.runs.to_string())),
            ("seed", Some(design.seed.to_string())),
            ("size", design.size.map(|size| size.to_string())),
            ("mix", design.mix.map(|mix| mix.to_string())),
            ("alphas", Some(format!("{},{}", design.alphas[0], design.alphas[1]))),
            ("study-in", lambda(design.lambda_in)),
            ("study-out", lambda(design.lambda_out)),
        ]
    };
    for ((name, text), (_, usual)) in texts(design).into_iter().zip(texts(&StudyDesign::default())) {
        all.put(name, text.filter(|text| Some(text) != usual.as_ref()));
    }
}

pub(super) fn take_design(all: &mut UrlParameters) -> Result<StudyDesign> {
    let usual = StudyDesign::default();
    let within = |least: usize, most: usize| {
        move |text: &str| text.parse().ok().filter(|number| (least..=most).contains(number))
    };
    Ok(StudyDesign {
        kind: all.take_word("study", &StudyKind::NAMED)?.unwrap_or(usual.kind),
        runs: all.take_with("runs", within(1, StudyDesign::MOST_RUNS))?.unwrap_or(usual.runs),
        seed: all.take("seed")?.unwrap_or(usual.seed),
        size: all.take_with("size", within(2, StudyDesign::MOST_VERTICES))?,
        mix: all.take("mix")?,
        alphas: all.take_with("alphas", |text| Alpha::parse_pair(text).ok())?.unwrap_or(usual.alphas),
        lambda_in: all.take("study-in")?.map_or(usual.lambda_in, NonZeroUsize::new),
        lambda_out: all.take("study-out")?.map_or(usual.lambda_out, NonZeroUsize::new),
    })
}
