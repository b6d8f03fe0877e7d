//! Carries the window from one snapshot width to another.
//!
//! A coarse width loses detail, so the times that the user chose are remembered until the user chooses others. Going
//! back to the first width then gives the first window exactly.

use crate::network::{Time, TimeAxis};

/// The choices that count snapshots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WindowChoice {
    /// The first snapshot of the Community page's window, if one was picked.
    pub(crate) first: Option<usize>,
    pub(crate) length: usize,
    /// The first and last snapshot of the Paths page, if they were chosen.
    pub(crate) span: Option<[usize; 2]>,
}

#[derive(Default)]
pub(crate) struct WindowMemory {
    /// What the last change of width gave. A choice that differs from it is the user's own.
    given: Option<WindowChoice>,
    length: usize,
    /// The first and last instant of the window, and of the span.
    window: Option<[Time; 2]>,
    span: Option<[Time; 2]>,
}

impl WindowMemory {
    /// The choice on the axis `to` that starts at the same time as `choice` on `from`, and has as many snapshots if
    /// they fit. Both axes must be of the same contacts.
    pub(crate) fn carry(&mut self, choice: WindowChoice, from: &TimeAxis, to: &TimeAxis) -> WindowChoice {
        if self.given.is_none_or(|given| given.length != choice.length) {
            self.length = choice.length;
        }
        if self.given.is_none_or(|given| given.first != choice.first) {
            let length = choice.length.min(from.len());
            let first = choice.first.map(|first| first.min(from.len() - length));
            self.window = first.and_then(|first| from.instants([first, first + length - 1]));
        }
        if self.given.is_none_or(|given| given.span != choice.span) {
            self.span = choice.span.and_then(|span| from.instants(span.map(|end| end.min(from.len() - 1))));
        }
        let length = self.length.min(to.len());
        let first = self.window.and_then(|times| to.overlapping(times)).map(|[first, _]| first.min(to.len() - length));
        *self.given.insert(WindowChoice { first, length, span: self.span.and_then(|times| to.overlapping(times)) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::network::Clock;

    fn axis(width: i128) -> TimeAxis {
        let bins = (1975 / width..=2015 / width).collect();
        TimeAxis { width: width.to_string().parse().unwrap(), clock: Clock::default(), bins }
    }

    #[test]
    fn a_width_and_back_gives_the_same_window_unless_the_user_chose_another() {
        let (mut memory, [years, lustra, decades]) = (WindowMemory::default(), [1, 5, 10].map(axis));
        let chosen = WindowChoice { first: Some(13), length: 10, span: Some([3, 18]) };
        let coarse = memory.carry(chosen, &years, &decades);
        assert_eq!(coarse, WindowChoice { first: Some(0), length: 5, span: Some([0, 2]) });
        let finer = memory.carry(coarse, &decades, &lustra);
        assert_eq!(memory.carry(finer, &lustra, &years), chosen);

        memory.carry(chosen, &years, &decades);
        let moved = WindowChoice { first: Some(2), length: 2, ..coarse };
        assert_eq!(memory.carry(moved, &decades, &years), WindowChoice { first: Some(15), length: 2, ..chosen });
    }
}
