//! Redraws part of the page as plain SVG, from the browser's layout and computed styles.
//!
//! An exported file therefore looks as the page does, legend included, and needs no style sheet.

use std::collections::BTreeSet;
use std::fmt::Write;

use gloo::utils::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CssStyleDeclaration, DomRect, Element, Node};

use crate::io::export::xml_escaped;

/// Inherited style properties. Each is written only where it differs from the parent's.
const INHERITED: [&str; 12] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "paint-order",
    "marker-end",
    "font-size",
    "font-weight",
];
const GEOMETRY: &str = "d x y x1 x2 y1 y2 cx cy r rx dy width height text-anchor viewBox refX refY markerUnits markerWidth markerHeight orient";

/// SVG markup and its bounding box, in the page's coordinates.
pub(super) struct SvgDrawing {
    pub(super) body: String,
    /// Left, top, right and bottom.
    pub(super) bounds: [f64; 4],
    markers: BTreeSet<String>,
}

impl SvgDrawing {
    pub(super) fn of(card: &Element) -> Result<Self, JsValue> {
        let mut painting =
            Self { body: String::new(), bounds: [f64::MAX, f64::MAX, f64::MIN, f64::MIN], markers: BTreeSet::new() };
        painting.html_children(card)?;
        painting.body += "<defs>";
        for id in std::mem::take(&mut painting.markers) {
            if let Some(marker) = document().get_element_by_id(&id) {
                painting.svg(&marker, &format!(r#" id="{}""#, xml_escaped(&id)), None)?;
            }
        }
        painting.body += "</defs>\n";
        Ok(painting)
    }

    fn extend_bounds(&mut self, frame: &DomRect) {
        let [left, top, right, bottom] = self.bounds;
        self.bounds =
            [left.min(frame.left()), top.min(frame.top()), right.max(frame.right()), bottom.max(frame.bottom())];
    }

    fn html_children(&mut self, parent: &Element) -> Result<(), JsValue> {
        let style = style_of(parent)?;
        children(parent).try_for_each(|child| match child.dyn_ref::<Element>() {
            Some(element) => self.html(element),
            None if child.node_type() == Node::TEXT_NODE => self.lines(&child, &style),
            None => Ok(()),
        })
    }

    fn html(&mut self, element: &Element) -> Result<(), JsValue> {
        let (style, frame) = (style_of(element)?, element.get_bounding_client_rect());
        if value(&style, "display") == "none" {
            return Ok(());
        }
        let place = format!(
            r#" x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}""#,
            frame.x(),
            frame.y(),
            frame.width(),
            frame.height()
        );
        if element.tag_name() == "svg" {
            self.extend_bounds(&frame);
            return self.svg(element, &place, None);
        }
        let pixels = |name| value(&style, name).parse::<f64>().ok();
        let (fill, border) = (value(&style, "background-color"), pixels("border-left-width").unwrap_or(0.0));
        if fill != "none" || border > 0.0 {
            let (radius, line) =
                (pixels("border-top-left-radius").unwrap_or(frame.width() / 2.0), value(&style, "border-left-color"));
            let opacity = value(&style, "opacity");
            let _ = writeln!(
                self.body,
                r#"<rect{place} rx="{radius}" fill="{fill}" stroke="{line}" stroke-width="{border}" opacity="{opacity}"/>"#
            );
            self.extend_bounds(&frame);
        }
        self.html_children(element)
    }

    /// SVG does not wrap text, so each line is placed where the browser put its first word.
    fn lines(&mut self, node: &Node, style: &CssStyleDeclaration) -> Result<(), JsValue> {
        let (text, range) = (node.text_content().unwrap_or_default(), document().create_range()?);
        let (mut lines, mut offset): (Vec<(f64, f64, String)>, u32) = (Vec::new(), 0);
        for word in text.split([' ', '\n']) {
            let end = offset + word.encode_utf16().count() as u32;
            range.set_start(node, offset)?;
            range.set_end(node, end)?;
            offset = end + 1;
            let frame = range.get_bounding_client_rect();
            if frame.width() == 0.0 {
                continue;
            }
            self.extend_bounds(&frame);
            let middle = frame.top() + frame.height() / 2.0;
            match lines.last_mut() {
                Some((x, y, line)) if (*y - middle).abs() < 6.0 => {
                    (*x, *line) = (x.min(frame.left()), format!("{line} {word}"))
                }
                _ => lines.push((frame.left(), middle, word.to_owned())),
            }
        }
        let [fill, size, weight] = ["color", "font-size", "font-weight"].map(|name| value(style, name));
        for (x, y, line) in lines {
            let line = xml_escaped(&line);
            let _ = writeln!(
                self.body,
                r#"<text x="{x:.1}" y="{y:.1}" dy="0.35em" fill="{fill}" font-size="{size}" font-weight="{weight}">{line}</text>"#
            );
        }
        Ok(())
    }

    /// Copies an SVG element. For an outermost one, `place` holds the attributes that give its position and size.
    fn svg(&mut self, element: &Element, place: &str, inherited: Option<&[String; 12]>) -> Result<(), JsValue> {
        let (tag, style) = (element.tag_name(), style_of(element)?);
        let is_drawn_elsewhere = tag == "marker" && inherited.is_some();
        if is_drawn_elsewhere || tag == "title" || value(&style, "display") == "none" {
            return Ok(());
        }
        let own = INHERITED.map(|name| value(&style, name));
        let changed = INHERITED
            .iter()
            .zip(&own)
            .enumerate()
            .filter(|(index, (_, value))| inherited.is_none_or(|all| all[*index] != **value));
        let geometry =
            GEOMETRY.split(' ').filter(|_| tag != "svg").filter_map(|name| Some((name, element.get_attribute(name)?)));
        let opacity = Some(("opacity", value(&style, "opacity"))).filter(|(_, opacity)| opacity != "1");
        let _ = write!(self.body, "<{tag}{place}");
        for (name, value) in geometry.chain(changed.map(|(_, (&name, value))| (name, value.clone()))).chain(opacity) {
            self.markers.extend(value.strip_prefix("url(#").map(|id| id.trim_end_matches(')').to_owned()));
            let _ = write!(self.body, r#" {name}="{}""#, xml_escaped(&value));
        }
        self.body += ">";
        if tag == "text" {
            self.body += &xml_escaped(&element.text_content().unwrap_or_default());
        }
        for child in children(element).filter_map(|child| child.dyn_into::<Element>().ok()) {
            self.svg(&child, "", Some(&own))?;
        }
        let _ = writeln!(self.body, "</{tag}>");
        Ok(())
    }
}

fn children(parent: &Element) -> impl Iterator<Item = Node> {
    std::iter::successors(parent.first_child(), Node::next_sibling)
}

fn style_of(element: &Element) -> Result<CssStyleDeclaration, JsValue> {
    window().get_computed_style(element)?.ok_or(JsValue::NULL)
}

/// A computed style value, rewritten in a syntax that drawing programs also understand.
fn value(style: &CssStyleDeclaration, name: &str) -> String {
    let value = style.get_property_value(name).unwrap_or_default();
    if let Some(channels) = value.strip_prefix("color(srgb ") {
        let bytes =
            channels.split([' ', ')']).take(3).map(|share| (share.parse().unwrap_or(0.0) * 255.0_f64).round() as u8);
        return bytes.fold("#".to_owned(), |colour, byte| format!("{colour}{byte:02x}"));
    }
    match value.rsplit_once('#') {
        Some((_, id)) => format!("url(#{})", id.trim_end_matches(['"', ')'])),
        None if value == "rgba(0, 0, 0, 0)" => "none".to_owned(),
        None => value.replace("px", ""),
    }
}
