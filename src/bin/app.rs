//! The page. It is also its own first worker, so that a first visit downloads the core only once.

fn main() {
    if web_sys::window().is_some() { throughline::ui::run() } else { throughline::worker::run_without_importer() }
}
