//! Turns the shown time-expanded graph into the rows and columns of a `TikzDiagram`.

use leptos::prelude::*;

use crate::io::export::TikzDiagram;
use crate::network::snapshot_name;
use crate::ui::layout::CommunityTimeExpandedLayout;
use crate::ui::state::{Page, Session};
use crate::worker::IndexedHop;

fn triple(hop: &IndexedHop) -> [usize; 3] {
    [hop.from, hop.to, hop.snapshot]
}

pub(super) fn tikz_diagram(session: Session, caption: String) -> Option<TikzDiagram> {
    let dataset = session.dataset.get()?;
    let directed = dataset.source.binning.directed;
    if session.page.get() == Page::Paths {
        return session.with_captions(|captions| {
            let (path_response, way) = (captions.path_response, captions.path_response.featured(captions.model));
            let route = way.map(|way| &way.0).or(path_response.reach().map(|reach| &reach.tree));
            Some(TikzDiagram {
                rows: path_response.names[..path_response.rows].to_vec(),
                columns: path_response.columns.iter().map(|&snapshot| (snapshot, captions.when(snapshot))).collect(),
                contacts: path_response.contacts.iter().map(triple).collect(),
                route: route.into_iter().flatten().map(triple).collect(),
                rivals: (path_response.rivals(captions.model))
                    .map(|(place, way)| (way.0.iter().map(triple).collect(), captions.legend_entry(place)))
                    .collect(),
                unit: dataset.unit(),
                model: captions.priced_model(),
                is_path: way.is_some(),
                directed,
                caption: captions.hidden().into_iter().fold(caption, |caption, hidden| format!("{caption} {hidden}")),
            })
        });
    }
    let detail = session.community.detail.get()?;
    let grid = CommunityTimeExpandedLayout::new(&detail, (dataset.axis(), dataset.unit()), directed, 0.0).grid;
    let members: Vec<_> = grid.ys.into_keys().collect();
    let in_rows = |[from, to, snapshot]: [usize; 3]| {
        Some([members.binary_search(&from).ok()?, members.binary_search(&to).ok()?, snapshot])
    };
    let contacts =
        detail.links.iter().flat_map(|link| link.snapshots.iter().map(|&snapshot| [link.from, link.to, snapshot]));
    Some(TikzDiagram {
        rows: members.iter().map(|&member| detail.name(member).to_owned()).collect(),
        columns: grid
            .xs
            .into_keys()
            .map(|snapshot| (snapshot, snapshot_name(dataset.axis(), dataset.unit(), snapshot)))
            .collect(),
        contacts: contacts.filter_map(in_rows).collect(),
        route: detail.route.iter().flat_map(|route| &route.hops).map(triple).filter_map(in_rows).collect(),
        rivals: Vec::new(),
        unit: dataset.unit(),
        model: Some(detail.model),
        is_path: true,
        directed,
        caption,
    })
}
