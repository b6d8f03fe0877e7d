//! What a GEXF edge's attributes decide: whether it passes the user's filters, and its times if it has none of its own.

use super::attributes::{GexfAttribute, titled};
use super::element_times::ElementTimeReader;
use super::nodes_and_edges::GexfElement;
use crate::error::{Error, Result};
use crate::io::import::formats::xml_tags::XmlTag;
use crate::io::import::read_options::ReadOptions;
use crate::io::import::table::{CellCondition, ColumnNameHint, name_hint};
use crate::io::import::times::TimeReadError;
use crate::text::quoted;

/// What a filter may name beside the declared attributes.
const OWN_FIELDS: [&str; 6] = ["weight", "source", "target", "label", "kind", "type"];

#[derive(Default)]
pub(super) struct EdgeAttributes {
    pub(super) declared: Vec<GexfAttribute>,
    /// Where edges with no time of their own took one from, for the report.
    pub(super) time_source: Option<String>,
    /// These are worked out at the first edge, when all attributes have been declared.
    roles: Option<AttributeRoles>,
}

/// Attributes by their titles.
struct AttributeRoles {
    time: Option<String>,
    end: Option<String>,
    conditions: Vec<(String, CellCondition)>,
}

impl AttributeRoles {
    fn new(declared: &[GexfAttribute], options: &ReadOptions) -> Result<Self> {
        let known = |title: &String| match titled(declared, title) {
            Some(attribute) => Ok(attribute.title.clone()),
            None if OWN_FIELDS.contains(&&*title.to_lowercase()) => Ok(title.to_lowercase()),
            None => {
                let titles: Vec<_> = declared
                    .iter()
                    .take(20)
                    .map(|attribute| quoted(&attribute.title))
                    .chain([quoted("weight")])
                    .collect();
                Err(Error::usage(format!(
                    "its edges have no attribute {}. Choose among {}",
                    quoted(title),
                    titles.join(", ")
                )))
            }
        };
        let hinted = |hints: &[ColumnNameHint]| {
            declared
                .iter()
                .find(|attribute| name_hint(&attribute.title).is_some_and(|hint| hints.contains(&hint)))
                .map(|attribute| attribute.title.clone())
        };
        let chosen = options
            .time
            .as_ref()
            .map(|time| &time.0[..])
            .or(options.columns.as_ref().and_then(|columns| columns.0.get(2..)));
        let [time, end] = match chosen {
            // The same columns may be given for a table beside this file.
            Some(chosen) => [0, 1].map(|place| chosen.get(place).and_then(|title| known(title).ok())),
            None => match (hinted(&[ColumnNameHint::Time, ColumnNameHint::Period]), hinted(&[ColumnNameHint::Start])) {
                (None, start @ Some(_)) if !options.trusts_first_guess => [start, hinted(&[ColumnNameHint::End])],
                (time, _) => [time, None],
            },
        };
        let conditions =
            options.filters.iter().map(|filter| Ok((known(&filter.column)?, CellCondition::new(filter, &[], options))));
        Ok(Self { time, end, conditions: conditions.collect::<Result<_>>()? })
    }
}

impl EdgeAttributes {
    /// Completes the edge's times. Returns false if the filters leave it out.
    pub(super) fn apply(
        &mut self,
        edge: &mut GexfElement,
        options: &ReadOptions,
        lifetimes: &mut ElementTimeReader,
    ) -> Result<bool> {
        let roles = match &mut self.roles {
            Some(roles) => roles,
            unset => unset.insert(AttributeRoles::new(&self.declared, options)?),
        };
        let GexfElement { tag, lifetime, values, .. } = edge;
        let undeclared = GexfAttribute::weight();
        let weight = titled(&self.declared, "weight").unwrap_or(&undeclared);
        let value = |title: &str| {
            titled(&self.declared, title)
                .and_then(|attribute| attribute.value(values))
                .or(tag.get(&title.to_lowercase()))
        };
        let is_timeless = lifetime.as_ref().is_ok_and(Vec::is_empty);
        let [time, end] = [&roles.time, &roles.end].map(|title| title.as_deref().and_then(value));
        let mut timed_weights: Vec<_> =
            weight.tags(values).filter(|tag| is_timeless && time.is_none() && has_time(tag)).collect();

        for (title, condition) in &mut roles.conditions {
            let is_weight = title.eq_ignore_ascii_case("weight");
            let mut passes =
                |cell: Option<&str>| match condition.passes(cell.unwrap_or(if is_weight { "1" } else { "" })) {
                    Ok(passes) => Ok(passes),
                    Err(TimeReadError::File(error)) => Err(error),
                    Err(_) => Err(Error::data(format!(
                        "line {}: the filter cannot compare {}. Mend that edge",
                        tag.line,
                        quoted(cell.unwrap_or_default())
                    ))),
                };
            let is_kept = if is_weight && !timed_weights.is_empty() {
                let passing = timed_weights.iter().map(|&tag| Ok(passes(tag.get("value"))?.then_some(tag)));
                timed_weights = passing.filter_map(Result::transpose).collect::<Result<_>>()?;
                !timed_weights.is_empty()
            } else {
                passes(value(title))?
            };
            if !is_kept {
                return Ok(false);
            }
        }

        if let (true, Some(time), Some(title)) = (is_timeless, time, &roles.time) {
            let interval = [("start", time), ("end", end.unwrap_or_default())];
            lifetimes.add(
                &if roles.end.is_some() { tag.with_only(&interval) } else { tag.with_only(&[("timestamp", time)]) },
                lifetime,
            )?;
            self.time_source.get_or_insert_with(|| {
                [Some(title), roles.end.as_ref()]
                    .into_iter()
                    .flatten()
                    .map(|title| quoted(title))
                    .collect::<Vec<_>>()
                    .join(" and ")
            });
        } else if !timed_weights.is_empty() {
            timed_weights.iter().try_for_each(|tag| lifetimes.add(tag, lifetime))?;
            self.time_source.get_or_insert_with(|| "their weights".to_owned());
        }
        let is_ignored = |end| tag.get(end).is_some_and(|id| options.ignore.iter().any(|ignored| ignored == id));
        Ok(!is_ignored("source") && !is_ignored("target"))
    }
}

fn has_time(tag: &XmlTag) -> bool {
    ["timestamp", "start", "end", "startopen", "endopen"].iter().any(|name| tag.get(name).is_some())
}
