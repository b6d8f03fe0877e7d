//! The time-expanded graph on show, as rows and columns for TikZ.

use leptos::prelude::*;

use crate::io::export::Diagram;
use crate::ui::layout::ExpandedLayout;
use crate::ui::state::{Page, Session};
use crate::worker::Hop;

fn triple(hop: &Hop) -> [usize; 3] {
    [hop.from, hop.to, hop.snapshot]
}

pub(super) fn diagram(session: Session, caption: String) -> Option<Diagram> {
    let dataset = session.dataset.get()?;
    let directed = dataset.source.binning.directed;
    if session.page.get() == Page::Paths {
        return session.tell(|tale| {
            let (survey, way) = (tale.survey, tale.survey.featured(tale.alpha));
            let route = way.map(|way| &way.0).or(survey.reach().map(|reach| &reach.tree));
            Some(Diagram {
                rows: survey.names[..survey.rows].to_vec(),
                columns: survey.columns.iter().map(|&snapshot| (snapshot, tale.when(snapshot))).collect(),
                contacts: survey.contacts.iter().map(triple).collect(),
                route: route.into_iter().flatten().map(triple).collect(),
                alpha: way.filter(|&way| survey.mirage() != Some(way)).map(|_| tale.alpha),
                is_path: way.is_some(),
                directed,
                caption: tale.hidden().into_iter().fold(caption, |caption, hidden| format!("{caption} {hidden}")),
            })
        });
    }
    let detail = session.detail.get()?;
    let lattice = ExpandedLayout::new(&detail, dataset.axis(), directed, 0.0).lattice;
    let members: Vec<_> = lattice.ys.into_keys().collect();
    let in_rows = |[from, to, snapshot]: [usize; 3]| {
        Some([members.binary_search(&from).ok()?, members.binary_search(&to).ok()?, snapshot])
    };
    let contacts =
        detail.links.iter().flat_map(|link| link.snapshots.iter().map(|&snapshot| [link.from, link.to, snapshot]));
    Some(Diagram {
        rows: members.iter().map(|&member| detail.name(member).to_owned()).collect(),
        columns: lattice.xs.into_keys().map(|snapshot| (snapshot, dataset.axis().label(snapshot))).collect(),
        contacts: contacts.filter_map(in_rows).collect(),
        route: detail.route.iter().flat_map(|route| &route.hops).map(triple).filter_map(in_rows).collect(),
        alpha: Some(detail.alpha),
        is_path: true,
        directed,
        caption,
    })
}
