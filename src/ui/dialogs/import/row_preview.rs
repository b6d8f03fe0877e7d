//! The first rows as they were read, under a role picker for each column.

use leptos::prelude::*;

use super::select_menu::select_menu;
use crate::io::import::{ColumnRole, InputFormat, ReadOptions, RowMeaning, TableContents, TablePreview};
use crate::text::shortened;
use crate::ui::worker_client::ImportDraft;

const EDGE_ROLES: [(ColumnRole, &str); 14] = [
    (ColumnRole::Unused, "Not used"),
    (ColumnRole::Source, "Source"),
    (ColumnRole::Target, "Target"),
    (ColumnRole::Time, "Time"),
    (ColumnRole::End, "End time"),
    (ColumnRole::Duration, "Duration"),
    (ColumnRole::MoreSource, "Rest of source"),
    (ColumnRole::MoreTarget, "Rest of target"),
    (ColumnRole::MoreTime, "Rest of time"),
    (ColumnRole::MoreEnd, "Rest of end"),
    (ColumnRole::SourceGroup, "Source group"),
    (ColumnRole::TargetGroup, "Target group"),
    (ColumnRole::SourceLabel, "Source label"),
    (ColumnRole::TargetLabel, "Target label"),
];
const MEMBER_ROLES: [(ColumnRole, &str); 12] = [
    (ColumnRole::Unused, "Not used"),
    (ColumnRole::Members, "Member"),
    (ColumnRole::Event, "Event"),
    (ColumnRole::Time, "Time"),
    (ColumnRole::End, "End time"),
    (ColumnRole::Duration, "Duration"),
    (ColumnRole::MoreMembers, "Rest of member"),
    (ColumnRole::MoreEvent, "Rest of event"),
    (ColumnRole::MoreTime, "Rest of time"),
    (ColumnRole::MoreEnd, "Rest of end"),
    (ColumnRole::Label, "Label"),
    (ColumnRole::Group, "Group"),
];
const VERTEX_ROLES: [(ColumnRole, &str); 4] = [
    (ColumnRole::Unused, "Not used"),
    (ColumnRole::Id, "Id"),
    (ColumnRole::Label, "Label"),
    (ColumnRole::Group, "Group"),
];

/// Chooses which table is shown, where there are several.
#[component]
pub(super) fn TableMenu() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    move || {
        let (import_outcome, shown) = (draft.import_outcome.get()?, draft.preview()?);
        let tables: Vec<_> =
            import_outcome.report().previews.iter().map(|preview| (preview.input, preview.name.clone())).collect();
        let chosen = tables
            .iter()
            .position(|(input, name)| (*input, name) == (shown.input, &shown.name))
            .filter(|_| tables.len() > 1)?;
        let names = tables.iter().map(|(_, name)| shortened(name, 60)).collect();
        let show = move |place: usize| {
            draft.picks.set(None);
            draft.shown.set(tables.get(place).cloned());
        };
        Some(select_menu("Table shown".to_owned(), names, chosen, Box::new(show)))
    }
}

#[component]
pub(super) fn RowPreview() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    move || {
        let preview = draft.preview().filter(|preview| !preview.rows.is_empty())?;
        let (roles, lack) = draft.picks.get().unwrap_or_else(|| (preview.roles.clone(), None));
        let class = |column: usize| if roles.get(column) == Some(&ColumnRole::Unused) { "unused" } else { "used" };
        let head = |column: usize| {
            let name = preview.header.get(column).filter(|name| !name.is_empty());
            let title = name.map_or_else(|| format!("Column {}", column + 1), |name| format!("{} {name}", column + 1));
            let picker = (preview.format != InputFormat::Gexf).then(|| role_picker(draft, &preview, &roles, column));
            view! { <th scope="col" class=class(column)>{picker} <span>{title}</span></th> }
        };
        let rows = preview.rows.iter().map(|row| {
            let cells = row.cells.iter().enumerate().map(|(column, cell)| view! { <td class=class(column)>{cell.clone()}</td> });
            let (Ok(reading) | Err(reading)) = row.reading.clone();
            view! { <tr><th scope="row">{row.line}</th> {cells.collect_view()} <td class="reading" class:problem=row.reading.is_err()>{reading}</td></tr> }
        });
        let has_readings = preview.rows.iter().any(|row| row.reading != Ok(String::new()));
        Some(view! {
            <div class="rows" tabindex="0">
                <table aria-label="First rows">
                    <thead>
                        <tr>
                            <th scope="col" class="line">"Line"</th>
                            {(0..roles.len()).map(head).collect_view()}
                            <th scope="col" class="reading">{has_readings.then_some("Read as")}</th>
                        </tr>
                    </thead>
                    <tbody>{rows.collect_view()}</tbody>
                </table>
            </div>
            {lack.map(|text| view! { <p class="problem" role="status">{text}</p> })}
        })
    }
}

fn role_choices(contents: TableContents, meaning: RowMeaning) -> Vec<(ColumnRole, &'static str)> {
    let roles = match (contents, meaning) {
        (TableContents::Vertices, _) => &VERTEX_ROLES[..],
        (_, RowMeaning::Pair | RowMeaning::OneToMany) => &EDGE_ROLES,
        _ => &MEMBER_ROLES,
    };
    let for_lists = |&(role, name): &(ColumnRole, &'static str)| match (meaning, role) {
        (RowMeaning::OneToMany, ColumnRole::Target) => Some((role, "Targets")),
        (RowMeaning::OneToMany, ColumnRole::MoreTarget) => Some((role, "More targets")),
        (RowMeaning::Group, ColumnRole::Members) => Some((role, "Members")),
        (RowMeaning::Group, ColumnRole::MoreMembers) => Some((role, "More members")),
        (RowMeaning::Group, ColumnRole::Label) => Some((role, "Their labels")),
        (RowMeaning::Group, ColumnRole::Event | ColumnRole::MoreEvent) => None,
        (
            RowMeaning::OneToMany,
            ColumnRole::SourceGroup | ColumnRole::TargetGroup | ColumnRole::SourceLabel | ColumnRole::TargetLabel,
        ) => None,
        _ => Some((role, name)),
    };
    roles.iter().filter_map(for_lists).collect()
}

fn role_picker(
    draft: ImportDraft,
    preview: &TablePreview,
    roles: &[ColumnRole],
    column: usize,
) -> impl IntoView + use<> {
    let (contents, meaning, roles) =
        (preview.contents, draft.options().row_meaning.unwrap_or(preview.meaning), roles.to_vec());
    let choices = role_choices(contents, meaning);
    let texts = choices.iter().map(|(_, name)| (*name).to_owned()).collect();
    let chosen = choices.iter().position(|&(role, _)| role == roles[column]).unwrap_or(0);
    let pick = move |place: usize| {
        let mut roles = roles.clone();
        choices[place].0.assign(column, &mut roles);
        let lack = ReadOptions::default().set_roles(contents, meaning, &roles).err();
        if lack.is_none() {
            draft.change(&|options| options.set_roles(contents, meaning, &roles).unwrap_or_default());
        }
        draft.picks.set(Some((roles, lack)));
    };
    select_menu(format!("Role of column {}", column + 1), texts, chosen, Box::new(pick))
}
