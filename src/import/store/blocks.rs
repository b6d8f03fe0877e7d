const BLOCK_LENGTH: usize = 1 << 16;

/// A list that grows a block at a time. One `Vec` would need up to three times the memory at the moment it doubles.
#[derive(Debug)]
pub(super) struct Blocks<T> {
    full: Vec<Vec<T>>,
    last: Vec<T>,
}

impl<T> Default for Blocks<T> {
    fn default() -> Self {
        Self { full: Vec::new(), last: Vec::new() }
    }
}

impl<T> Blocks<T> {
    #[inline(always)]
    pub(super) fn push(&mut self, item: T) {
        if self.last.len() == BLOCK_LENGTH {
            self.full.push(std::mem::replace(&mut self.last, Vec::with_capacity(BLOCK_LENGTH)));
        }
        self.last.push(item);
    }

    pub(super) fn len(&self) -> usize {
        self.full.len() * BLOCK_LENGTH + self.last.len()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &T> {
        self.full.iter().flatten().chain(&self.last)
    }
}
