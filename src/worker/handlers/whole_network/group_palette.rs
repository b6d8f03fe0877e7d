//! The colours of the Network page's picture, and which group has which.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::network::Network;

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct RgbColour(pub(super) u32);

impl RgbColour {
    pub(super) fn channels(self) -> [u8; 3] {
        [16, 8, 0].map(|shift| (self.0 >> shift) as u8)
    }

    pub(super) fn css(self) -> String {
        format!("#{:06x}", self.0)
    }
}

/// The colours that `style/theme.css` gives the same things.
#[derive(Clone, Copy)]
pub(super) struct ThemeColours {
    pub(super) card: RgbColour,
    pub(super) ink: RgbColour,
    pub(super) muted: RgbColour,
    pub(super) query: RgbColour,
    pub(super) connector: RgbColour,
}

impl ThemeColours {
    pub(super) fn new(is_dark: bool) -> Self {
        let dark = [0x1b202b, 0xe7eaf0, 0xa0a9bb, 0x6ca0f5, 0xf08a42];
        let [card, ink, muted, query, connector] =
            if is_dark { dark } else { [0xffffff, 0x1c2230, 0x5d6678, 0x2563c9, 0xc2570c] }.map(RgbColour);
        Self { card, ink, muted, query, connector }
    }
}

/// Eight hues, and then a lighter shade of each.
const GROUP_COLOURS: [u32; 16] = [
    0x3d8fe6, 0x2fa876, 0xe0a028, 0xdb5a85, 0x8b68d0, 0x7c8698, 0x1aa7bd, 0xa5673f, 0x9cc6f5, 0x8fd8b8, 0xf0d088,
    0xf2adc4, 0xc6b1ec, 0xbcc3cf, 0x93dde8, 0xd6ac8f,
];
const HUES: usize = GROUP_COLOURS.len() / 2;

/// The largest groups, as many as can be told apart, in the order of their names.
pub(super) struct GroupPalette {
    /// Each group's name and size.
    pub(super) groups: Vec<(String, usize)>,
    /// The index of each vertex's group, if that has a colour.
    pub(super) of_vertex: Vec<Option<usize>>,
    pub(super) uncoloured: usize,
}

impl GroupPalette {
    pub(super) fn new(network: &Network) -> Self {
        let mut sizes: BTreeMap<&str, usize> = BTreeMap::new();
        network
            .vertices()
            .filter_map(|vertex| network.group(vertex))
            .for_each(|group| *sizes.entry(group).or_default() += 1);
        let mut groups: Vec<_> = sizes.iter().map(|(&name, &size)| (name.to_owned(), size)).collect();
        groups.sort_by_key(|&(_, size)| Reverse(size));
        groups.truncate(GROUP_COLOURS.len());
        groups.sort_by_key(|(name, _)| (name.parse::<u64>().ok(), name.clone()));
        let index = |name: &str| groups.iter().position(|(known, _)| known == name);
        let of_vertex = network.vertices().map(|vertex| index(network.group(vertex)?)).collect();
        Self { uncoloured: sizes.len() - groups.len(), groups, of_vertex }
    }

    pub(super) fn index_of(&self, name: &str) -> Option<usize> {
        self.groups.iter().position(|(known, _)| known == name)
    }

    /// Where the hues run out, groups with neighbouring names, such as 1A and 1B, get two shades of one.
    pub(super) fn colour(&self, group: usize) -> RgbColour {
        RgbColour(GROUP_COLOURS[if self.groups.len() > HUES { group / 2 + HUES * (group % 2) } else { group }])
    }
}
