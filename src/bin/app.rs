//! The page.

fn main() {
    throughline::ui::run();
}
