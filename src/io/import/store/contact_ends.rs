//! The two ends of a stored contact.

/// The limit on names leaves this bit of an index free.
const MUTUAL: u32 = 1 << 31;

/// Two indices into the store's names, and whether the contact leads both ways even in a directed network.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ContactEnds([u32; 2]);

impl ContactEnds {
    #[inline(always)]
    pub(crate) fn new([source, target]: [u32; 2], is_mutual: bool) -> Self {
        Self([if is_mutual { source | MUTUAL } else { source }, target])
    }

    #[inline(always)]
    pub(crate) fn vertices(self) -> [u32; 2] {
        [self.0[0] & !MUTUAL, self.0[1]]
    }

    #[inline(always)]
    pub(crate) fn is_mutual(self) -> bool {
        self.0[0] & MUTUAL != 0
    }
}

impl From<[u32; 2]> for ContactEnds {
    #[inline(always)]
    fn from(vertices: [u32; 2]) -> Self {
        Self(vertices)
    }
}
