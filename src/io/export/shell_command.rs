//! Builds the `throughline` command line that reproduces what the web page shows.

use std::fmt::Debug;

use crate::community::SolverMethod;
use crate::experiments::StudyKind;
use crate::io::import::{ColumnList, DateOrder, OptionChange, ReadOptions, RowMeaning, TableContents};
use crate::io::permalink::UserChoices;
use crate::network::Binning;

/// Files, and the flags that read them.
pub(crate) struct CommandInputs(Vec<String>);

impl CommandInputs {
    pub(crate) fn project(name: &str) -> Self {
        Self(vec![path(name)])
    }

    /// Returns `None` if flags cannot express how these files were read, since a flag applies to all files alike.
    pub(crate) fn files(files: &[(String, ReadOptions)]) -> Option<Self> {
        let (lists, edges): (Vec<_>, Vec<_>) =
            files.iter().partition(|(_, options)| options.contents == Some(TableContents::Vertices));
        let plain = |options: &ReadOptions| ReadOptions { contents: None, vertex_columns: None, ..options.clone() };
        let shared = ReadOptions {
            vertex_columns: files.iter().find_map(|(_, options)| options.vertex_columns.clone()),
            ..plain(&edges.first()?.1)
        };
        let for_list = ReadOptions { encoding: shared.encoding.clone(), ..ReadOptions::default() };
        // These are set for all files at once, and mean nothing to a list.
        let only_for_lists = |options: &ReadOptions| ReadOptions {
            utc_offset: None,
            time_zone: None,
            max_group: None,
            time_from: None,
            ignore: Vec::new(),
            merge_similar: false,
            trusts_first_guess: false,
            ..plain(options)
        };
        let is_told_apart =
            lists.len() == 1 || files.len() == 1 || edges.iter().all(|(_, options)| options.contents.is_none());
        let are_alike = edges.iter().all(|(_, options)| plain(options) == plain(&shared))
            && lists.iter().all(|(_, options)| only_for_lists(options) == for_list);
        let has_twins = (1..files.len()).any(|index| files[..index].iter().any(|(name, _)| *name == files[index].0));
        if lists.len() > 1 || !is_told_apart || !are_alike || has_twins {
            return None;
        }
        let names = edges.iter().map(|(name, _)| path(name));
        Some(Self(
            names
                .chain(lists.iter().map(|(name, _)| format!("--vertices={}", path(name))))
                .chain(reading_flags(&shared))
                .collect(),
        ))
    }
}

/// A name that starts with a dash would be taken for a flag.
fn path(name: &str) -> String {
    if name.starts_with('-') { format!("./{name}") } else { name.to_owned() }
}

fn flags<const N: usize>(all: [(&str, Option<String>); N]) -> impl Iterator<Item = String> {
    all.into_iter().filter_map(|(name, value)| Some(format!("--{name}={}", value?)))
}

fn switches<const N: usize>(all: [(&str, bool); N]) -> impl Iterator<Item = String> {
    all.into_iter().filter(|(_, is_on)| *is_on).map(|(name, _)| format!("--{name}"))
}

fn reading_flags(options: &ReadOptions) -> impl Iterator<Item = String> {
    fn word(value: Option<impl Debug>) -> Option<String> {
        value.map(|value| format!("{value:?}").to_lowercase())
    }
    let list = |list: &Option<ColumnList>| {
        list.as_ref().map(|list| if list.0.is_empty() { "none".to_owned() } else { list.0.join(",") })
    };
    let order = options.date_order.map(|order| match order {
        DateOrder::DayFirst => "dmy",
        DateOrder::MonthFirst => "mdy",
        DateOrder::YearFirst => "ymd",
    });
    flags([
        ("columns", options.columns.as_ref().map(|columns| columns.0.join(","))),
        ("header", options.header.map(|has| if has { "yes" } else { "no" }.to_owned())),
        ("date-order", order.map(str::to_owned)),
        ("part", options.part.clone()),
        ("encoding", options.encoding.clone()),
        ("delimiter", word(options.delimiter)),
        ("skip-lines", options.skip_lines.map(|lines| lines.to_string())),
        ("groups", list(&options.groups)),
        ("labels", list(&options.labels)),
        ("vertex-columns", list(&options.vertex_columns)),
        ("time-unit", word(options.time_unit)),
        ("decimal", word(options.decimal)),
        ("brackets", word(options.brackets)),
        ("utc-offset", options.utc_offset.map(|offset| offset.to_string())),
        ("time-zone", options.time_zone.clone()),
        (
            "row-is",
            if options.row_meaning == Some(RowMeaning::OneToMany) {
                text("one-to-many")
            } else {
                word(options.row_meaning)
            },
        ),
        ("members", options.members.clone()),
        ("event", options.event.clone()),
        ("time", list(&options.time)),
        ("split", options.split.clone()),
        ("max-group", options.max_group.and_then(text)),
        ("duration", options.duration.clone()),
        ("time-from", word(options.time_from)),
    ])
    .chain(options.filters.iter().map(|filter| format!("--where={filter}")))
    .chain(options.ignore.iter().map(|id| format!("--ignore={id}")))
    .chain(switches([
        ("bipartite", options.bipartite),
        ("merge-similar", options.merge_similar),
        ("strict", options.strict),
    ]))
}

/// The flags that make this change, quoted for a POSIX shell.
pub(crate) fn flags_for_change(change: &OptionChange) -> String {
    let mut options = ReadOptions::default();
    change.apply(&mut options);
    // A space reads better than `=`, but a value that starts with a dash would then be taken for a flag.
    let spaced =
        |flag: String| if flag.contains("=-") { shell_word(&flag) } else { shell_word(&flag).replacen('=', " ", 1) };
    reading_flags(&options).map(spaced).collect::<Vec<_>>().join(" ")
}

/// Which result the page is showing, and so which subcommand to write.
#[derive(Clone, Copy)]
pub(crate) enum ShownResult {
    Community,
    /// Paths between this first and last snapshot.
    Paths([usize; 2]),
    Study,
    /// The table of vertices between this first and last snapshot, and whether it has their reach.
    Activity([usize; 2], bool),
}

fn text(value: impl ToString) -> Option<String> {
    Some(value.to_string())
}

/// Returns the command, quoted for a POSIX shell.
pub(crate) fn shell_command(
    CommandInputs(inputs): CommandInputs,
    binning: Binning,
    choices: &UserChoices,
    asked: ShownResult,
) -> String {
    let (settings, study, [from, to]) = (choices.settings_in_force(), choices.study, choices.paths.ends.clone());
    let depth = if let SolverMethod::Paper { depth } = settings.solver.0 { Some(depth) } else { None };
    let solving = flags([
        ("window", text(settings.window)),
        ("solver", depth.and(text("paper"))),
        ("depth", depth.and_then(text)),
        ("budget", settings.solver.budget().filter(|&budget| budget != 1.0).and_then(text)),
    ]);
    let mut alpha = ("alpha", text(settings.alpha));
    let (name, own): (_, Vec<_>) = match asked {
        ShownResult::Paths([first, last]) => (
            if to.is_some() { "path" } else { "distances" }.to_owned(),
            flags([("from", from), ("to", to), ("first", text(first)), ("last", text(last))]).collect(),
        ),
        ShownResult::Activity([first, last], has_reach) => (
            "activity".to_owned(),
            flags([("first", text(first)), ("last", text(last))]).chain(switches([("reach", has_reach)])).collect(),
        ),
        ShownResult::Community => {
            let settings = choices.shown_settings();
            let question = settings.question.as_setting().map(|(name, value)| format!("--{name}={value}"));
            let adapting = flags([
                ("lambda-in", settings.lambda_in.and_then(text)),
                ("lambda-out", settings.lambda_out.and_then(text)),
            ]);
            let query = choices.query.vertices.iter().map(|vertex| format!("--query={vertex}"));
            ("track".to_owned(), query.chain(question).chain(solving).chain(adapting).collect())
        }
        ShownResult::Study => {
            if study.kind == StudyKind::Alpha {
                alpha = ("alphas", Some(format!("{},{}", study.alphas[0], study.alphas[1])));
            }
            let [lambda_in, lambda_out] = [study.lambda_in, study.lambda_out]
                .map(|lambda| text(lambda.map_or(0, usize::from)).filter(|_| study.kind != StudyKind::Solvers));
            let design = flags([
                ("runs", text(study.runs)),
                ("seed", text(study.seed)),
                ("size", study.size.filter(|_| study.mix.is_none()).and_then(text)),
                ("mix", study.mix.and_then(text)),
                ("lambda-in", lambda_in),
                ("lambda-out", lambda_out),
            ]);
            (format!("study {}", study.kind.name()), solving.chain(design).collect())
        }
    };
    let snapshot_flags = flags([
        alpha,
        ("max-wait", settings.rules.max_wait.and_then(text)),
        ("snapshot", binning.width.and_then(text)),
        ("min-contacts", text(binning.min_contacts).filter(|_| binning.min_contacts > 1)),
    ]);
    let switches = switches([
        ("one-hop", settings.rules.one_hop),
        ("skip-empty", binning.skip_empty),
        ("directed", binning.directed),
    ]);
    let words = inputs.into_iter().chain(own).chain(snapshot_flags).chain(switches);
    words.fold(format!("throughline {name}"), |line, word| format!("{line} {}", shell_word(&word)))
}

/// Quotes a word if it needs it. In `--flag=value` only the value is quoted, which reads better.
fn shell_word(word: &str) -> String {
    let (flag, value) = word
        .split_once('=')
        .filter(|_| word.starts_with("--"))
        .map_or((String::new(), word), |(flag, value)| (format!("{flag}="), value));
    let is_plain =
        !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.,/:+".contains(&byte));
    if is_plain { flag + value } else { format!("{flag}'{}'", value.replace('\'', r"'\''")) }
}
