//! The rows of the chart that shows what each further connector brings.

use crate::text::listed;
use crate::worker::ConnectorCurve;

#[derive(Debug, PartialEq)]
pub(crate) struct CurveRow {
    /// The most connectors allowed.
    pub(crate) limit: usize,
    pub(crate) separation: f64,
    /// The shares of the way from the query alone to the floor that the row before had gone, and that this one has.
    pub(crate) shares: [f64; 2],
    pub(crate) connectors: Vec<String>,
    /// How they differ from those of the row before, as `+ A and B; − C`.
    pub(crate) change: String,
    pub(crate) is_least: bool,
}

/// A row for each limit so far. There are none if the query alone is at the floor.
pub(crate) fn curve_rows(curve: &ConnectorCurve, query_alone: f64, floor: f64) -> Vec<CurveRow> {
    let (whole_way, mut share_before) = (query_alone - floor, 0.0);
    let rows = curve.points.iter().zip(1..).filter(|_| whole_way > 1e-9).map(|(point, limit)| {
        let share = ((query_alone - point.separation) / whole_way).clamp(0.0, 1.0);
        // An answer without a proof may be worse than the one before it.
        let shares = [std::mem::replace(&mut share_before, share).min(share), share];
        let before = curve.points[..limit - 1].last().map_or(&[][..], |point| &point.connectors);
        let change = [signed_names('+', &point.connectors, before), signed_names('−', before, &point.connectors)];
        let change = change.into_iter().flatten().collect::<Vec<_>>().join("; ");
        CurveRow {
            limit,
            separation: point.separation,
            shares,
            connectors: point.connectors.clone(),
            change,
            is_least: point.is_least,
        }
    });
    rows.collect()
}

fn signed_names(sign: char, names: &[String], except: &[String]) -> Option<String> {
    let names: Vec<_> = names.iter().filter(|name| !except.contains(name)).collect();
    (!names.is_empty()).then(|| format!("{sign} {}", listed(&names)))
}
