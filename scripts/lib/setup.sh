# Moves to the top of the checkout and installs whatever a build needs. Sourced by each script.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1
source scripts/lib/system.sh
source scripts/lib/rust.sh
source scripts/lib/tools.sh

need_rust
need_trunk
need_npm_packages
