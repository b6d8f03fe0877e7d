//! The attributes that a GEXF file declares for its nodes or edges, and the values that one element gives them.

use crate::io::import::formats::xml_tags::XmlTag;

pub(super) struct GexfAttribute {
    id: String,
    pub(super) title: String,
    pub(super) default: Option<String>,
}

impl GexfAttribute {
    pub(super) fn declared_by(tag: &XmlTag) -> Option<Self> {
        let id = tag.get("id")?;
        Some(Self { id: id.to_owned(), title: tag.get("title").unwrap_or(id).to_owned(), default: None })
    }

    /// Gephi's weights may come with no declaration.
    pub(super) fn weight() -> Self {
        Self { id: "weight".to_owned(), title: "weight".to_owned(), default: None }
    }

    /// Those of an element's `attvalue` tags that are for this attribute.
    pub(super) fn tags<'a>(&self, values: &'a [XmlTag]) -> impl Iterator<Item = &'a XmlTag> {
        values.iter().filter(|tag| tag.get("for").or(tag.get("id")) == Some(&self.id))
    }

    /// The element's first value, or else the default.
    pub(super) fn value<'a>(&'a self, values: &'a [XmlTag]) -> Option<&'a str> {
        self.tags(values).find_map(|tag| tag.get("value")).or(self.default.as_deref())
    }
}

/// The attribute with this title, in any case.
pub(super) fn titled<'a>(attributes: &'a [GexfAttribute], title: &str) -> Option<&'a GexfAttribute> {
    let find = |is_same: fn(&str, &str) -> bool| attributes.iter().find(|attribute| is_same(&attribute.title, title));
    find(|a, b| a == b).or_else(|| find(str::eq_ignore_ascii_case))
}
