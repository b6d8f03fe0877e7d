//! The `throughline` call that gives what the page shows.

use std::fmt::Debug;

use crate::community::Method;
use crate::import::{Binning, ColumnList, Contents, DateOrder, ReadOptions};
use crate::keep::Question;

/// Files, and the flags that read them.
pub(crate) struct Inputs(Vec<String>);

impl Inputs {
    pub(crate) fn project(name: &str) -> Self {
        Self(vec![path(name)])
    }

    /// `None` if the flags cannot say how these were read, since they hold for all files alike.
    pub(crate) fn files(files: &[(String, ReadOptions)]) -> Option<Self> {
        let (lists, edges): (Vec<_>, Vec<_>) =
            files.iter().partition(|(_, options)| options.contents == Some(Contents::Vertices));
        let plain = |options: &ReadOptions| ReadOptions { contents: None, vertex_columns: None, ..options.clone() };
        let shared = ReadOptions {
            vertex_columns: files.iter().find_map(|(_, options)| options.vertex_columns.clone()),
            ..plain(&edges.first()?.1)
        };
        let for_list = ReadOptions { encoding: shared.encoding.clone(), ..ReadOptions::default() };
        let is_told_apart =
            lists.len() == 1 || files.len() == 1 || edges.iter().all(|(_, options)| options.contents.is_none());
        let are_alike = edges.iter().all(|(_, options)| plain(options) == plain(&shared))
            && lists.iter().all(|(_, options)| ReadOptions { utc_offset: None, ..plain(options) } == for_list);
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
    ])
    .chain(switches([("bipartite", options.bipartite), ("strict", options.strict)]))
}

/// For a POSIX shell. It asks about paths if `span` is given, and else about the community.
pub(crate) fn command(
    Inputs(inputs): Inputs,
    binning: Binning,
    question: &Question,
    span: Option<[usize; 2]>,
) -> String {
    let (settings, [from, to]) = (question.settings_in_force(), question.ends.clone());
    let text = |value: Option<usize>| value.map(|value| value.to_string());
    let (name, asked): (_, Vec<_>) = match span {
        Some([first, last]) => {
            let name = if to.is_some() { "path" } else { "distances" };
            (
                name,
                flags([("from", from), ("to", to), ("first", text(Some(first))), ("last", text(Some(last)))]).collect(),
            )
        }
        None => {
            let depth = if let Method::Paper { depth } = settings.solver.0 { Some(depth.into()) } else { None };
            let tracking = flags([
                ("window", text(Some(settings.window.get()))),
                ("lambda-in", text(settings.lambda_in.map(usize::from))),
                ("lambda-out", text(settings.lambda_out.map(usize::from))),
                ("solver", depth.map(|_| "paper".to_owned())),
                ("depth", text(depth)),
                ("budget", settings.solver.budget().filter(|&budget| budget != 1.0).map(|budget| budget.to_string())),
            ]);
            ("track", question.query.iter().map(|vertex| format!("--query={vertex}")).chain(tracking).collect())
        }
    };
    let cutting = flags([
        ("alpha", Some(settings.alpha.to_string())),
        ("snapshot", binning.width.map(|width| width.to_string())),
        ("min-contacts", text(Some(binning.min_contacts).filter(|&count| count > 1))),
    ]);
    let words = inputs
        .into_iter()
        .chain(asked)
        .chain(cutting)
        .chain(switches([("skip-empty", binning.skip_empty), ("directed", binning.directed)]));
    words.fold(format!("throughline {name}"), |line, word| format!("{line} {}", shell_word(&word)))
}

/// Only a flag's value is quoted, which reads better.
fn shell_word(word: &str) -> String {
    let (flag, value) = word
        .split_once('=')
        .filter(|_| word.starts_with("--"))
        .map_or((String::new(), word), |(flag, value)| (format!("{flag}="), value));
    let is_plain =
        !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.,/:+".contains(&byte));
    if is_plain { flag + value } else { format!("{flag}'{}'", value.replace('\'', r"'\''")) }
}
