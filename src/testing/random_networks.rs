use crate::io::import::{Importer, ReadOptions};
use crate::network::{Binning, Contact, Network, VertexId, Window, sorted_set};
use crate::paths::{Alpha, PathModel};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..ProptestConfig::default() }
}

pub(crate) fn alpha(thousandths: u16) -> Alpha {
    Alpha::from_thousandths(thousandths).unwrap()
}

/// From rows like `a b 0; b c 1`.
pub(crate) fn network(rows: &str, directed: bool) -> Network {
    let options =
        ReadOptions { columns: "1,2,3".parse().ok(), header: Some(false), strict: true, ..ReadOptions::default() };
    let mut importer = Importer::default();
    importer.read("test", rows.replace(';', "\n").as_bytes(), &options).unwrap();
    importer.network(Binning { width: "1".parse().ok(), directed, ..Binning::default() }).unwrap()
}

pub(crate) fn whole(network: &Network) -> Window {
    network.window(0..=network.snapshots().len() - 1).unwrap()
}

pub(crate) fn vertices(network: &Network, names: &str) -> Vec<VertexId> {
    names.split(' ').map(|name| network.vertex(name).unwrap()).collect()
}

/// A small network with a question about it.
#[derive(Clone, Debug)]
pub(crate) struct RandomCase {
    pub(crate) rows: Vec<(u8, u8, i64)>,
    pub(crate) directed: bool,
    pub(crate) alpha: Alpha,
    picks: Vec<usize>,
    /// If set, the query is the rows' first vertices instead of `picks`.
    planted_query: Option<u8>,
}

impl RandomCase {
    pub(crate) fn model(&self) -> PathModel {
        PathModel::new(self.alpha)
    }

    pub(crate) fn network(&self) -> Network {
        self.network_with(0)
    }

    fn network_with(&self, bystanders: usize) -> Network {
        // Names like v10 and v9 sort against their numbers, and against the order of reading.
        let rows = self.rows.iter().map(|(from, to, time)| format!("v{} v{} {time}", from + 6, to + 6));
        let others = (0..bystanders).map(|index| format!("w w{index} {}", self.rows[0].2));
        network(&rows.chain(others).collect::<Vec<_>>().join(";"), self.directed)
    }

    pub(crate) fn window(&self) -> Window {
        whole(&self.network())
    }

    /// With many more vertices, which meet none of these and come after them in id order.
    pub(crate) fn window_with_bystanders(&self) -> Window {
        whole(&self.network_with(300))
    }

    /// Every hop that may be taken, straight from the rows: both ways if undirected.
    pub(crate) fn hops(&self) -> Vec<Contact> {
        let network = self.network();
        let start = self.rows.iter().map(|row| row.2).min().unwrap();
        let id = |vertex: u8| network.vertex(&format!("v{}", vertex + 6)).unwrap();
        let hop = |from, to, time: i64| Contact { from: id(from), to: id(to), snapshot: (time - start) as usize };
        let mut hops: Vec<_> = self.rows.iter().map(|&(from, to, time)| hop(from, to, time)).collect();
        if !self.directed {
            hops.extend(self.rows.iter().map(|&(from, to, time)| hop(to, from, time)));
        }
        hops
    }

    /// Sorted and distinct.
    pub(crate) fn query(&self) -> Vec<VertexId> {
        let network = self.network();
        if let Some(size) = self.planted_query {
            return sorted_set(
                &(0..size).map(|vertex| network.vertex(&format!("v{}", vertex + 6)).unwrap()).collect::<Vec<_>>(),
            );
        }
        let count = network.vertices().len();
        sorted_set(&self.picks.iter().map(|pick| VertexId((pick % count) as u32)).collect::<Vec<_>>())
    }
}

/// Directed and not, with gaps in time, and with the awkward values of α well represented.
pub(crate) fn cases(vertices: u8, most_rows: usize) -> impl Strategy<Value = RandomCase> {
    let time = prop::sample::select(vec![0, 0, 1, 1, 2, 3, 7]);
    let row =
        (0..vertices, 1..vertices, time).prop_map(move |(from, step, time)| (from, (from + step) % vertices, time));
    let thousandths = prop_oneof![Just(0), Just(1), Just(500), Just(1000), 0..=1000_u16];
    (prop::collection::vec(row, 1..=most_rows), any::<bool>(), thousandths, prop::collection::vec(0..100_usize, 1..=6))
        .prop_map(|(rows, directed, thousandths, picks)| RandomCase {
            rows,
            directed,
            alpha: alpha(thousandths),
            picks,
            planted_query: None,
        })
}

/// Rival chains from the first vertex to the second, the longer mostly the quicker; with stray contacts between them.
pub(crate) fn rival_routes() -> impl Strategy<Value = RandomCase> {
    let chains = prop::collection::vec((0..4_i64, 0..5_i64), 5);
    let strays = prop::collection::vec((0..22_u8, 1..22_u8, 0..20_i64), 0..4);
    (chains, strays, any::<bool>()).prop_map(|(chains, strays, directed)| {
        let (mut rows, mut unused) = (Vec::new(), 2..);
        for (hops, (start, delay)) in (2..=6).zip(chains) {
            let stops: Vec<u8> = [0].into_iter().chain(unused.by_ref().take(hops - 1)).collect();
            rows.extend(stops.windows(2).map(|pair| (pair[0], pair[1], start)));
            rows.push((stops[hops - 1], 1, start + delay + (6 - hops as i64).pow(2)));
        }
        rows.extend(strays.into_iter().map(|(from, step, time)| (from, (from + step) % 22, time)));
        RandomCase { rows, directed, alpha: Alpha::default(), picks: Vec::new(), planted_query: Some(2) }
    })
}

/// A query of two cliques that only a chain of connectors can join, so that no single one pays; with decoys.
pub(crate) fn hidden_connectors() -> impl Strategy<Value = RandomCase> {
    let thousandths = prop::sample::select(vec![0, 1, 500, 900, 1000]);
    let decoys = prop::collection::vec((0..7_u8, 0..21_u8, prop::sample::select(vec![0, 0, 0, 1, 4])), 0..12);
    (4..=7_u8, 2..=3_u8, 0..7_u8, decoys, any::<bool>(), thousandths).prop_map(
        |(half, length, turn, decoys, directed, thousandths)| {
            let size = 2 * half;
            let outsider = |index: u8| size + (index + turn) % 7;
            let mut pairs = Vec::new();
            for vertex in 0..size {
                let side = vertex / half;
                pairs.extend((side * half..vertex).map(|other| (vertex, other)));
                pairs.push((vertex, outsider(side * (length - 1))));
            }
            pairs.extend((1..length).map(|index| (outsider(index - 1), outsider(index))));
            // A shortcut from one member to one other, which draws the paper's trees away from the chain.
            if turn % 2 == 0 {
                pairs.extend([(0, outsider(5)), (outsider(5), half)]);
            }
            let mut rows: Vec<_> = pairs.into_iter().flat_map(|(a, b)| [(a, b, 0), (b, a, 0)]).collect();
            rows.extend(
                decoys
                    .into_iter()
                    .map(|(from, to, time)| (outsider(from), to % (size + 7), time))
                    .filter(|row| row.0 != row.1),
            );
            RandomCase { rows, directed, alpha: alpha(thousandths), picks: Vec::new(), planted_query: Some(size) }
        },
    )
}
