# Moves to the top of the checkout, and provides Rust and the other set-up steps. Sourced by each script.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1
source scripts/lib/system.sh
source scripts/lib/rust.sh
source scripts/lib/tools.sh
source scripts/lib/trunk.sh

need_rust
