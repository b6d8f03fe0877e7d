//! The pages of the app, and their routes in the URL fragment.

use crate::ui::lessons::Lesson;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Page {
    Community,
    Network,
    Paths,
    Experiments,
    Learn(Lesson),
}

impl Page {
    /// The page that a URL fragment names. An unknown lesson leads to the first.
    pub(crate) fn at(fragment: &str) -> Option<Self> {
        let mut parts = fragment.trim_start_matches(['#', '/']).split(['/', '?']);
        match (parts.next()?, parts.next()) {
            ("community", _) => Some(Self::Community),
            ("network", _) => Some(Self::Network),
            ("paths", _) => Some(Self::Paths),
            ("experiments", _) => Some(Self::Experiments),
            ("learn", slug) => {
                Some(Self::Learn(Lesson::all().find(|lesson| Some(lesson.slug()) == slug).unwrap_or(Lesson::Contacts)))
            }
            _ => None,
        }
    }

    pub(crate) fn route(self) -> String {
        match self {
            Self::Community => "community".to_owned(),
            Self::Network => "network".to_owned(),
            Self::Paths => "paths".to_owned(),
            Self::Experiments => "experiments".to_owned(),
            Self::Learn(lesson) => format!("learn/{}", lesson.slug()),
        }
    }

    /// A link to the page. It has no parameters, so following it keeps the open data and the user's choices.
    pub(crate) fn address(self) -> String {
        format!("#/{}", self.route())
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Community => "Community",
            Self::Network => "Network",
            Self::Paths => "Paths",
            Self::Experiments => "Experiments",
            Self::Learn(_) => "Learn",
        }
    }

    pub(crate) fn visit(self) {
        gloo::utils::window().location().set_hash(&self.address()).ok();
    }
}
