//! Sorting that keeps the page's download small.
//!
//! The standard library compiles its sort anew for every call, at over 1 KB of download each. Collecting into a
//! `BTreeMap` or a `BTreeSet` sorts too. In the page's module these helpers share one sort instead.

use std::cmp::Ordering;

/// Outside the page's module these sorts are the standard library's own, which are faster.
pub(crate) trait SharedSort<T> {
    fn shared_sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// Use it only where equal items are interchangeable, since their order differs between the builds.
    fn shared_sort_unstable_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn shared_sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.shared_sort_by(|one, other| key(one).cmp(&key(other)));
    }

    fn shared_sort(&mut self)
    where
        T: Ord,
    {
        self.shared_sort_by(T::cmp);
    }
}

impl<T> SharedSort<T> for [T] {
    fn shared_sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        if cfg!(feature = "page") { sort_through_indices(self, compare) } else { self.sort_by(compare) }
    }

    fn shared_sort_unstable_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        if cfg!(feature = "page") { sort_through_indices(self, compare) } else { self.sort_unstable_by(compare) }
    }
}

fn sort_through_indices<T>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) {
    let swaps = sorting_swaps(items.len(), &mut |one, other| compare(&items[one], &items[other]));
    swaps.into_iter().enumerate().for_each(|(place, other)| items.swap(place, other));
}

/// For each place in turn, the place to swap it with.
fn sorting_swaps(length: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut swaps: Vec<_> = (0..length).collect();
    swaps.sort_by(|&one, &other| compare(one, other));
    for place in 0..length {
        // An earlier swap may have moved the item that belongs here.
        while swaps[place] < place {
            swaps[place] = swaps[swaps[place]];
        }
    }
    swaps
}

pub(crate) trait CollectByInserting: Iterator + Sized {
    /// Collects into a tree without sorting first.
    fn collect_by_inserting<Tree: Default + Extend<Self::Item>>(self) -> Tree {
        let mut tree = Tree::default();
        tree.extend(self);
        tree
    }
}

impl<I: Iterator> CollectByInserting for I {}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_shared_sort_is_the_stable_one(mut items in prop::collection::vec((0..8_u8, any::<u8>()), 0..60)) {
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            sort_through_indices(&mut items, |one, other| one.0.cmp(&other.0));
            prop_assert_eq!(items, expected);
        }
    }
}
