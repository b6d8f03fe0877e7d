use crate::lessons::Lesson;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::ui) enum Page {
    Community,
    Paths,
    Learn(Lesson),
}

impl Page {
    /// An address that names no page leads to the nearest that exists.
    pub(in crate::ui) fn at(fragment: &str) -> Self {
        let mut parts = fragment.trim_start_matches(['#', '/']).split('/');
        match (parts.next(), parts.next()) {
            (Some("paths"), _) => Self::Paths,
            (Some("learn"), slug) => Self::Learn(
                Lesson::ALL.into_iter().find(|lesson| Some(lesson.slug()) == slug).unwrap_or(Lesson::Contacts),
            ),
            _ => Self::Community,
        }
    }

    pub(in crate::ui) fn address(self) -> String {
        match self {
            Self::Community => "#/community".to_owned(),
            Self::Paths => "#/paths".to_owned(),
            Self::Learn(lesson) => format!("#/learn/{}", lesson.slug()),
        }
    }

    pub(in crate::ui) fn name(self) -> &'static str {
        match self {
            Self::Community => "Community",
            Self::Paths => "Paths",
            Self::Learn(_) => "Learn",
        }
    }

    pub(in crate::ui) fn visit(self) {
        gloo::utils::window().location().set_hash(&self.address()).ok();
    }
}
