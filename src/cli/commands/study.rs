//! `throughline study`.

use std::num::NonZeroUsize;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::cli::command_error::CommandResult;
use crate::cli::flags::{ScopeFlags, SolverFlags, at_least_one, required};
use crate::cli::input_loading::{LoadedInput, base_settings, known_window, load_input};
use crate::cli::parallel_solving::solve_in_parallel;
use crate::cli::row_printer::RowPrinter;
use crate::cli::stderr_messages::print_message;
use crate::error::Error;
use crate::experiments::{GroupMix, StudyDesign, StudyKind, StudyPlan, StudyResults, StudyRunner};
use crate::io::export::{study_rows, study_table};
use crate::io::permalink::UserChoices;
use crate::paths::{Alpha, SnapshotScale};
use crate::tracking::{SettingsOverrides, TrackSettings};

#[derive(Args)]
pub(crate) struct StudyArguments {
    /// Which experiment
    #[arg(value_name = "STUDY", value_parser = kinds())]
    kind: StudyKind,
    /// Snapshots in a window
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    window: Option<NonZeroUsize>,
    /// Random queries of each kind [default: 100]
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=StudyDesign::MOST_RUNS as u64))]
    runs: Option<usize>,
    /// The same seed gives the same numbers anywhere [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u32>,
    /// Vertices in a query [default: 4; for sizes, both 6 and 12]
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(2..=StudyDesign::MOST_VERTICES as u64))]
    size: Option<usize>,
    /// Draw N vertices from one group, and M from K others
    #[arg(long, value_name = "N,M,K", conflicts_with = "size")]
    mix: Option<GroupMix>,
    /// For alpha: the two values to compare [default: 0.1,0.9]
    #[arg(long, value_name = "A,B", value_parser = Alpha::parse_pair)]
    alphas: Option<[Alpha; 2]>,
    /// Adopt a connector after N answers in a row; 0 never does [default: 1]
    #[arg(long, value_name = "N")]
    lambda_in: Option<usize>,
    /// Drop an outlier after N answers in a row; 0 never does [default: 0]
    #[arg(long, value_name = "N")]
    lambda_out: Option<usize>,
    /// Only the figures for all windows together
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    solving: SolverFlags,
    #[command(flatten)]
    scope: ScopeFlags,
}

fn kinds() -> impl TypedValueParser<Value = StudyKind> {
    let helps = [
        "How alike the answers are under two values of α",
        "How queries drawn from the groups grow",
        "The best solver against the paper's",
    ];
    let values = StudyKind::NAMED.iter().zip(helps).map(|((name, _), help)| PossibleValue::new(*name).help(help));
    PossibleValuesParser::new(values).try_map(|name| {
        StudyKind::NAMED.iter().find(|(known, _)| *known == name).map(|&(_, kind)| kind).ok_or("unknown")
    })
}

impl StudyArguments {
    fn plan(&self, scale: SnapshotScale, choices: Option<&UserChoices>) -> Result<StudyPlan, Error> {
        required(known_window(self.window, choices), "--window N")?;
        let saved = choices.map(|choices| choices.study).unwrap_or_default();
        // A study has λ values of its own, apart from those of the Community page.
        let base = TrackSettings { lambda_in: saved.lambda_in, lambda_out: saved.lambda_out, ..base_settings(choices) };
        let Self { window, lambda_in, lambda_out, .. } = *self;
        // A study asks the paper's question, whichever a project has.
        let overrides =
            SettingsOverrides { window, lambda_in, lambda_out, community: Some(true), ..self.scope.overrides(scale) };
        let settings = self.solving.apply_to(base, overrides)?;
        let (size, mix) =
            if self.size.is_some() || self.mix.is_some() { (self.size, self.mix) } else { (saved.size, saved.mix) };
        let design = StudyDesign {
            kind: self.kind,
            runs: self.runs.unwrap_or(saved.runs),
            seed: self.seed.unwrap_or(saved.seed),
            size,
            mix,
            alphas: self.alphas.unwrap_or(saved.alphas),
            lambda_in: settings.lambda_in,
            lambda_out: settings.lambda_out,
        };
        Ok(StudyPlan::new(design, settings))
    }

    fn warn_of_unused_flags(&self) {
        let unused = [
            (
                self.kind == StudyKind::Alpha && self.scope.alpha.is_some(),
                "--alpha has no effect here: give --alphas A,B",
            ),
            (self.kind != StudyKind::Alpha && self.alphas.is_some(), "--alphas has no effect here: give --alpha A"),
            (
                self.kind == StudyKind::Solvers && self.lambda_in.or(self.lambda_out).is_some(),
                "the λ flags have no effect: solvers are compared on queries that stay fixed",
            ),
        ];
        unused.iter().filter(|(is_given, _)| *is_given).for_each(|(_, warning)| print_message("warning", warning));
    }
}

pub(crate) fn run_study(arguments: &StudyArguments, printer: &mut RowPrinter) -> CommandResult {
    arguments.warn_of_unused_flags();
    let LoadedInput { network, positions, saved, scale } = load_input(&arguments.scope, |_, _| None)?;
    let plan = arguments.plan(scale, saved.as_ref())?;
    let study = StudyRunner::new(&network, positions.clone(), plan)?;
    let mut study_results = StudyResults::new(plan, [*positions.start(), *positions.end()]);

    // The progress bar is drawn only if standard error is a terminal.
    let style = ProgressStyle::with_template("{wide_bar} {pos} of {len} queries, about {eta} left");
    let bar = ProgressBar::new(plan.design.tasks() as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    let run = |task| study.run(&network, task).inspect(|_| bar.inc(1));
    solve_in_parallel(plan.design.tasks(), arguments.solving.threads, run, |run| {
        study_results.add(&run);
        Ok(())
    })?;
    drop(bar);

    let (axis, is_summary) = (&network.axis, arguments.summary);
    let rows: Vec<_> = match printer.is_for_people() {
        true => study_table(&study_results, axis, is_summary).collect(),
        false => study_rows(&study_results, axis, is_summary).collect(),
    };
    Ok(rows.into_iter().try_for_each(|row| printer.row([row.into()]))?)
}
