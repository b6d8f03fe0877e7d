//! The web worker.

fn main() {
    throughline::worker::run();
}
