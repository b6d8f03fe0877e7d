//! A multiple-choice question, and how an answer to it is marked.

/// `Ok` is right and `Err` is wrong, and both give the reason.
pub(crate) type TaskFeedback = Result<String, String>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Quiz {
    pub(crate) question: String,
    pub(crate) options: Vec<QuizOption>,
    /// Whether every right option has to be chosen. Otherwise one is chosen, and any right one will do.
    pub(crate) takes_several: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct QuizOption {
    pub(crate) label: String,
    pub(super) is_right: bool,
    /// What the solver found about this option. It is true whether or not the option is right.
    pub(super) fact: String,
}

impl Quiz {
    pub(super) fn one_of(question: String, options: impl IntoIterator<Item = QuizOption>) -> Self {
        Self { question, options: options.into_iter().collect(), takes_several: false }
    }

    pub(super) fn all_of(question: String, options: impl IntoIterator<Item = QuizOption>) -> Self {
        Self { takes_several: true, ..Self::one_of(question + " Choose all that apply.", options) }
    }

    pub(crate) fn mark(&self, chosen: &[String]) -> TaskFeedback {
        let (taken, left): (Vec<_>, Vec<_>) = self.options.iter().partition(|option| chosen.contains(&option.label));
        if taken.is_empty() {
            return Err("Choose an answer first.".to_owned());
        }
        if let Some(wrong) = taken.iter().find(|option| !option.is_right) {
            return Err(wrong.fact.clone());
        }
        let facts = taken.iter().map(|option| option.fact.as_str()).collect::<Vec<_>>().join(" ");
        match self.takes_several && left.iter().any(|option| option.is_right) {
            true => Err(format!("{facts} But your answer is not complete.")),
            false => Ok(facts),
        }
    }
}
