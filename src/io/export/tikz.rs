//! A time-expanded graph as TikZ, with its styles at the top for an author to change.

use std::fmt::Write;

use crate::paths::PathModel;
use crate::text::counted;

/// Contacts and the hops of the route are `[from, to, snapshot]`, with vertices as indices into `rows`.
pub(crate) struct TikzDiagram {
    pub(crate) rows: Vec<String>,
    /// Each snapshot that is drawn, with its name.
    pub(crate) columns: Vec<(usize, String)>,
    pub(crate) contacts: Vec<[usize; 3]>,
    pub(crate) route: Vec<[usize; 3]>,
    /// The routes that win at other values of α, each with its entry in the legend.
    pub(crate) rivals: Vec<(Vec<[usize; 3]>, String)>,
    /// What one snapshot is called.
    pub(crate) unit: &'static str,
    /// Whether each hop of the route starts where the last ended. If not, the hops form a tree, and no waits are drawn.
    pub(crate) is_path: bool,
    /// Gives the costs that label the route's hops and waits. With `None`, no costs are shown.
    pub(crate) model: Option<PathModel>,
    pub(crate) directed: bool,
    pub(crate) caption: String,
}

const OPENING: &str = r"% Compiles as it is; to use it in a paper, copy the tikzpicture.
% Names beyond Latin letters need LuaLaTeX or XeLaTeX, and a font that has them.
\documentclass{article}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\else\usepackage{fontspec}\fi
\usepackage{tikz,graphicx}
\pagestyle{empty}
\begin{document}
\noindent\resizebox{\linewidth}{!}{%
\begin{tikzpicture}[x=2.4cm, y=-0.8cm, >=stealth, font=\small,
  copy/.style={circle, draw, fill=white, inner sep=1.6pt},
  wait/.style={->, black!25},
  route/.style={->, very thick, blue!70!black},
  rival/.style={very thick, dotted},
  price/.style={font=\scriptsize, inner sep=2pt},
";

const RIVAL_COLOURS: [&str; 3] = ["orange!80!black", "violet", "teal"];

impl TikzDiagram {
    pub(crate) fn tikz(&self) -> String {
        let column = |snapshot: usize| self.columns.iter().position(|&(known, _)| known == snapshot);
        let node = |row: usize, snapshot: usize| {
            Some(format!("(v{row}t{})", column(snapshot).filter(|_| row < self.rows.len())?))
        };
        let hop = |&[from, to, snapshot]: &[usize; 3], label: &str| {
            let side = if self.directed || from < to { "left" } else { "right" };
            let bend = if from.abs_diff(to) > 1 {
                30
            } else if self.directed {
                15
            } else {
                0
            };
            Some(format!("{} to[bend {side}={bend}]{label} {}", node(from, snapshot)?, node(to, snapshot)?))
        };
        let cost = |side: &str, hops, wait| {
            let cost = |model: PathModel| format!(" node[price, {side}] {{cost {}}}", model.price(hops, wait).cost());
            self.model.map(cost).unwrap_or_default()
        };
        let steps = |route: &[[usize; 3]], is_labelled: bool| -> Vec<String> {
            let shown = |label: String| if is_labelled { label } else { String::new() };
            let hops = route.iter().filter_map(|step| hop(step, &shown(cost("right", 1, 0))));
            let waits = route.windows(2).filter(|pair| self.is_path && pair[0][2] != pair[1][2]).filter_map(|pair| {
                let ([_, vertex, since], [.., until]) = (pair[0], pair[1]);
                let label = match until.checked_sub(since) {
                    Some(waited) => {
                        format!(
                            " node[price, above] {{{}}}{}",
                            counted(waited, self.unit),
                            cost("below", 0, waited as u32)
                        )
                    }
                    None => " node[price, above] {back in time}".to_owned(),
                };
                Some(format!("{} --{} {}", node(vertex, since)?, shown(label), node(vertex, until)?))
            });
            hops.chain(waits).collect()
        };

        let mut lines = vec![format!("  contact/.style={{{}black!55}}]", if self.directed { "->, " } else { "" })];
        for (x, (_, time)) in self.columns.iter().enumerate() {
            lines.push(format!(r"\node[above, align=center, text width=2.2cm] at ({x},-0.4) {{{}}};", escaped(time)));
        }
        for (y, name) in self.rows.iter().enumerate() {
            lines.push(format!(r"\node[left] at (-0.15,{y}) {{{}}};", escaped(name)));
            lines.extend((0..self.columns.len()).map(|x| format!(r"\node[copy] (v{y}t{x}) at ({x},{y}) {{}};")));
            lines.extend((1..self.columns.len()).map(|x| {
                let fold =
                    if self.columns[x].0 - self.columns[x - 1].0 > 1 { ", densely dotted, black!60" } else { "" };
                format!(r"\draw[wait{fold}] (v{y}t{}) -- (v{y}t{x});", x - 1)
            }));
        }
        lines
            .extend(self.contacts.iter().filter_map(|contact| Some(format!(r"\draw[contact] {};", hop(contact, "")?))));
        for (index, ((route, name), colour)) in self.rivals.iter().zip(RIVAL_COLOURS.iter().cycle()).enumerate() {
            lines.extend(steps(route, false).iter().map(|line| format!(r"\draw[rival, {colour}] {line};")));
            let y = self.rows.len() + index;
            lines.push(format!(
                r"\draw[rival, {colour}] (0,{y}) -- (0.3,{y}) node[right, black] {{{}}};",
                escaped(name)
            ));
        }
        lines.extend(steps(&self.route, true).iter().map(|line| format!(r"\draw[route] {line};")));

        let mut text = OPENING.to_owned() + &lines.join("\n");
        let _ = write!(
            text,
            "\n\\end{{tikzpicture}}}}\n\n\\medskip\\noindent {}\n\\end{{document}}\n",
            escaped(&self.caption)
        );
        text
    }
}

fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => safe.extend(['\\', character]),
            '\\' => safe += r"\textbackslash{}",
            '^' => safe += r"\textasciicircum{}",
            '~' => safe += r"\textasciitilde{}",
            '`' => safe += r"\textasciigrave{}",
            'α' => safe += r"$\alpha$",
            'λ' => safe += r"$\lambda$",
            '→' => safe += r"$\to$",
            // TeX would join two of these into a dash, a quote or a guillemet.
            '-' | '\'' | '<' | '>' | ',' if safe.ends_with(character) => safe.extend(['{', '}', character]),
            // Fonts have no glyph for the Unicode isolates that surround a right-to-left name.
            '\u{2068}' | '\u{2069}' => {}
            _ if character.is_control() => safe.push(' '),
            _ => safe.push(character),
        }
    }
    safe
}
