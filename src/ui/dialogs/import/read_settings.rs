//! A control for each read option other than the column roles. Only those that apply to the shown table are offered.

use leptos::prelude::*;

use super::row_filters::RowFilters;
use super::select_menu::select_menu;
use super::typed_settings::{GroupLimitField, TimeZoneField};
use crate::error::SettingHint;
use crate::io::import::{
    BracketMeaning, ColumnRole, DateOrder, DecimalMark, Delimiter, InputFormat, ReadOptions, RowMeaning, TableContents,
    TablePreview, TimeSource, TimeUnit,
};
use crate::network::TimeKind;
use crate::text::{capitalised, counted};
use crate::ui::worker_client::ImportDraft;

const ENCODINGS: &str = "UTF-8 UTF-16LE UTF-16BE windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 \
                         windows-1256 windows-1257 windows-1258 windows-874 ISO-8859-2 ISO-8859-15 KOI8-R IBM866 macintosh \
                         GBK Big5 Shift_JIS EUC-JP EUC-KR";
const MOST_LINES_SKIPPED: usize = 30;

type OptionChange = Box<dyn Fn(&mut ReadOptions)>;

/// A menu for one read option. Its first entry usually leaves the option to detection, and says what was detected.
struct OptionMenu {
    name: &'static str,
    choices: Vec<(String, OptionChange)>,
    chosen: usize,
    /// Whether it changes all files, and not just those laid out like the one shown.
    is_for_all_files: bool,
}

fn control<T: Clone + PartialEq + 'static>(
    name: &'static str,
    options: &ReadOptions,
    field: fn(&mut ReadOptions) -> &mut Option<T>,
    detected: Option<T>,
    values: Vec<(T, String)>,
) -> OptionMenu {
    let place = |value: &T| values.iter().position(|(known, _)| known == value);
    let chosen = field(&mut options.clone()).as_ref().and_then(place).map_or(0, |place| place + 1);
    let found = detected.as_ref().and_then(place).filter(|_| chosen == 0);
    let automatic = found.map_or("Detect".to_owned(), |place| format!("{} (detected)", values[place].1));
    let choice = |(value, text): (Option<T>, String)| {
        (text, Box::new(move |options: &mut ReadOptions| field(options).clone_from(&value)) as OptionChange)
    };
    let all = [(None, automatic)].into_iter().chain(values.into_iter().map(|(value, text)| (Some(value), text)));
    OptionMenu { name, choices: all.map(choice).collect(), chosen, is_for_all_files: false }
}

fn named<T>(values: impl IntoIterator<Item = (T, &'static str)>) -> Vec<(T, String)> {
    values.into_iter().map(|(value, name)| (value, name.to_owned())).collect()
}

#[component]
pub(super) fn ReadSettings() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let labelled = move |OptionMenu { name, choices, chosen, is_for_all_files }: OptionMenu| {
        let (texts, changes): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        let change = if is_for_all_files { ImportDraft::change_all } else { ImportDraft::change };
        view! { <label><span>{name}</span> {select_menu(name.to_owned(), texts, chosen, Box::new(move |place| change(draft, &changes[place])))}</label> }
    };
    let controls = move || {
        let (options, preview) = (draft.options(), draft.preview());
        let of_table = preview
            .iter()
            .flat_map(|preview| table_controls(preview, &options).into_iter().chain(time_controls(preview, &options)));
        file_controls(draft, preview.as_ref(), &options).into_iter().chain(of_table).map(labelled).collect_view()
    };
    let has_clock = move || {
        draft.preview().is_some_and(|preview| {
            preview.times.kind == TimeKind::Date || preview.times.unit.is_some_and(|unit| unit != TimeUnit::Plain)
        })
    };
    let has_clock = Memo::new(move |_| has_clock() || draft.options().time_zone.is_some());
    let has_groups = Memo::new(move |_| {
        draft.preview().is_some_and(|preview| matches!(preview.meaning, RowMeaning::Group | RowMeaning::Member))
    });
    view! {
        <div class="guesses">
            {controls}
            {move || has_groups.get().then(|| view! { <GroupLimitField /> })}
            {move || has_clock.get().then(|| view! { <TimeZoneField /> })}
            <RowFilters />
        </div>
    }
}

fn file_controls(draft: ImportDraft, preview: Option<&TablePreview>, options: &ReadOptions) -> Vec<OptionMenu> {
    let (input, Some(import_outcome)) = (draft.input(), draft.import_outcome.get()) else { return Vec::new() };
    let parts: Vec<_> = import_outcome
        .report()
        .parts
        .iter()
        .filter(|(of, _)| *of == input)
        .map(|(_, name)| (name.clone(), name.clone()))
        .collect();
    let has_company = draft.source.with(|source| source.as_ref().is_some_and(|source| source.files.len() > 1));
    let encoding = match preview.map(|preview| &preview.format) {
        Some(InputFormat::Text { encoding, .. }) => Some(encoding.clone()),
        _ => None,
    };
    let mut controls = Vec::new();
    if !parts.is_empty() {
        let mut part = control("Part", options, |options| &mut options.part, None, parts);
        part.choices[0].0 = "All that hold data".to_owned();
        controls.push(part);
    } else if has_company {
        let values = named([(TableContents::Edges, "Edges"), (TableContents::Vertices, "Vertices")]);
        controls.push(control(
            "It lists",
            options,
            |options| &mut options.contents,
            preview.map(|preview| preview.contents),
            values,
        ));
    }
    let tables =
        import_outcome.report().previews.iter().filter(|preview| preview.contents == TableContents::Edges).count();
    if tables > 1 || options.time_from.is_some() {
        let values = named([(TimeSource::Rows, "The rows"), (TimeSource::File, "Each file or sheet")]);
        controls.push(OptionMenu {
            is_for_all_files: true,
            ..control("Times come from", options, |options| &mut options.time_from, None, values)
        });
    }
    let is_asked = import_outcome.0.as_ref().is_err_and(|refusal| refusal.setting == Some(SettingHint::Encoding));
    let is_text = preview.is_some_and(|preview| !matches!(preview.format, InputFormat::Sheet | InputFormat::Parquet));
    if is_text || is_asked || options.encoding.is_some() {
        let values = ENCODINGS.split_whitespace().map(|name| (name.to_owned(), name.to_owned())).collect();
        controls.push(control("Encoding", options, |options| &mut options.encoding, encoding, values));
    }
    controls
}

fn table_controls(preview: &TablePreview, options: &ReadOptions) -> Vec<OptionMenu> {
    let mut controls = Vec::new();
    if let InputFormat::Text { delimiter, .. } = preview.format {
        let all = [Delimiter::Comma, Delimiter::Semicolon, Delimiter::Tab, Delimiter::Bar, Delimiter::Spaces];
        let values = all.map(|delimiter| (delimiter, capitalised(delimiter.plural().to_owned()))).into();
        controls.push(control("Separated by", options, |options| &mut options.delimiter, Some(delimiter), values));
    }
    if matches!(preview.format, InputFormat::Text { .. } | InputFormat::Sheet) {
        let values = named([(true, "Yes"), (false, "No")]);
        controls.push(control(
            "Header",
            options,
            |options| &mut options.header,
            Some(!preview.header.is_empty()),
            values,
        ));
        let values = (0..=MOST_LINES_SKIPPED).map(|lines| (lines, counted(lines, "line"))).collect();
        controls.push(control(
            "Skip at the top",
            options,
            |options| &mut options.skip_lines,
            Some(preview.skipped_lines),
            values,
        ));
    }
    if preview.meaning != RowMeaning::Pair || options.split.is_some() {
        let separators = [
            (";", "Semicolons"),
            (",", "Commas"),
            ("|", "Bars"),
            (" ", "Spaces"),
            (" and ", "“and”"),
            ("/", "Slashes"),
            ("&", "Ampersands"),
            ("\\n", "Line breaks"),
            ("none", "Nothing"),
        ];
        let values = named(separators.map(|(separator, name)| (separator.to_owned(), name)));
        controls.push(control("Names split at", options, |options| &mut options.split, None, values));
    }
    let has_ends = matches!(preview.meaning, RowMeaning::Pair | RowMeaning::OneToMany);
    if preview.contents == TableContents::Edges && preview.format != InputFormat::Gexf && has_ends {
        let choice = |text: &str, is_bipartite| {
            (
                text.to_owned(),
                Box::new(move |options: &mut ReadOptions| options.bipartite = is_bipartite) as OptionChange,
            )
        };
        let choices = vec![choice("One kind", false), choice("Bipartite", true)];
        controls.push(OptionMenu {
            name: "Vertices",
            choices,
            chosen: options.bipartite.into(),
            is_for_all_files: false,
        });
    }
    controls
}

fn time_controls(TablePreview { times, roles, rows, .. }: &TablePreview, options: &ReadOptions) -> Vec<OptionMenu> {
    let is_marked = |(cell, role): (&String, &ColumnRole)| *role == ColumnRole::Time && cell.contains(['.', ',']);
    let has_marks = rows.iter().any(|row| row.cells.iter().zip(roles).any(is_marked));
    let units =
        [TimeUnit::Plain, TimeUnit::S, TimeUnit::Ms, TimeUnit::Us, TimeUnit::Ns, TimeUnit::Yyyymmdd, TimeUnit::Excel];
    let units = units.map(|unit| (unit, capitalised(unit.name().to_owned()))).into();
    let orders = named([
        (DateOrder::DayFirst, "Day first"),
        (DateOrder::MonthFirst, "Month first"),
        (DateOrder::YearFirst, "Year first"),
    ]);
    let marks = named([(DecimalMark::Point, "Point"), (DecimalMark::Comma, "Comma")]);
    let brackets = named([(BracketMeaning::Intervals, "Intervals"), (BracketMeaning::Timestamps, "Lists of times")]);
    let controls = [
        (times.unit.is_some(), control("Times are", options, |options| &mut options.time_unit, times.unit, units)),
        (times.order.is_some(), control("Date order", options, |options| &mut options.date_order, times.order, orders)),
        (
            times.decimal.is_some() || times.kind == TimeKind::Number && has_marks,
            control("Decimal mark", options, |options| &mut options.decimal, times.decimal, marks),
        ),
        (
            times.brackets.is_some(),
            control("Brackets hold", options, |options| &mut options.brackets, times.brackets, brackets),
        ),
    ];
    controls.into_iter().filter_map(|(matters, control)| matters.then_some(control)).collect()
}
