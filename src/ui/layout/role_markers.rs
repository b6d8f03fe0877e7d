//! SVG path data for the shapes that mark a member's role, and for plain dots and rectangles.

use super::geometry::{Point, point};
use crate::tracking::MemberRole;

/// SVG path data for a role's shape, so that colour is never the only sign of it.
pub(crate) fn marker(role: MemberRole, Point { x, y }: Point, radius: f64) -> String {
    match role {
        MemberRole::Query | MemberRole::Outlier | MemberRole::Circle => {
            let across = 2.0 * radius;
            format!("M{}a{radius} {radius} 0 1 0 {across} 0a{radius} {radius} 0 1 0 -{across} 0Z", point(x - radius, y))
        }
        MemberRole::Connector => {
            let reach = 1.3 * radius;
            format!("M{}L{}L{}L{}Z", point(x, y - reach), point(x + reach, y), point(x, y + reach), point(x - reach, y))
        }
        MemberRole::Adopted => rectangle(point(x - 0.92 * radius, y - 0.92 * radius), 1.84 * radius, 1.84 * radius),
    }
}

pub(super) fn rectangle(corner: Point, width: f64, height: f64) -> String {
    format!("M{corner}h{width:.1}v{height:.1}h-{width:.1}Z")
}

/// Many circles as one path, which draws far faster than an element for each.
pub(crate) fn dots(centres: impl Iterator<Item = Point>, radius: f64) -> String {
    centres.map(|centre| marker(MemberRole::Query, centre, radius)).collect()
}
