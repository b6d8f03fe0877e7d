//! Builds a temporal network in memory, then asks for its paths and for a community.
//!
//! Run it with `cargo run --example paths_and_community`.

use std::error::Error;

use throughline::{
    Binning, ErrorKind, NamedAnswer, Network, NetworkBuilder, Path, PathCriterion, PathModel, Solver, solve,
};

/// Who met whom, and on which day.
const MEETINGS: [(&str, &str, i64); 8] = [
    ("Ada", "Ben", 1),
    ("Ben", "Cal", 1),
    ("Cal", "Dan", 1),
    ("Ada", "Eve", 2),
    ("Eve", "Dan", 4),
    ("Eve", "Fay", 4),
    ("Eve", "Gus", 4),
    ("Ben", "Fay", 5),
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut builder = NetworkBuilder::default();
    for (from, to, day) in MEETINGS {
        builder.add_contact(from, to, day)?;
    }
    let network = builder.build(Binning::default())?;
    let window = network.window(0..=network.snapshots().len() - 1)?;

    let (model, ada, dan) = (PathModel::default(), network.vertex("Ada")?, network.vertex("Dan")?);
    for winner in model.winning_paths(&window, ada, dan) {
        println!(
            "Best for α from {:.2} to {:.2}: {}",
            winner.alpha_from,
            winner.alpha_to,
            describe(&network, &winner.path)
        );
    }
    if let Some(path) = model.classic_path(&window, PathCriterion::LatestDeparture, ada, dan) {
        println!("Leaves last: {}", describe(&network, &path));
    }

    let mut query = Vec::new();
    for name in ["Dan", "Fay", "Gus", "Zoe"] {
        match network.vertex(name) {
            Ok(vertex) => query.push(vertex),
            Err(error) if error.kind() == ErrorKind::UnknownVertex => println!("Left out: {error}"),
            Err(error) => return Err(error.into()),
        }
    }
    let answer = solve(&window, model.alpha(), &query, Solver::default())?;
    println!("{}", serde_json::to_string(&NamedAnswer::new(&network, &answer))?);
    Ok(())
}

fn describe(network: &Network, path: &Path) -> String {
    let hops = path.steps.iter().map(|hop| {
        let day = network.snapshot_label(hop.snapshot).unwrap_or_default();
        format!("{} → {} on day {day}", network.name(hop.from), network.name(hop.to))
    });
    hops.collect::<Vec<_>>().join(", ")
}
