# Puts a Rust toolchain that can build WebAssembly first on PATH. Sourced after system.sh.

wasm_target=wasm32-unknown-unknown
# Used where rustup's active toolchain is missing or too old.
spare_toolchain=1.95.0

# Whether the given rustc has the standard library for WebAssembly.
has_wasm_std() {
  local libdir
  libdir=$("$1" --print target-libdir --target "$wasm_target" 2>/dev/null) &&
    compgen -G "$libdir/libstd-*.rlib" >/dev/null
}

is_recent_enough() {
  local needed found
  needed=$(sed -n 's/^rust-version = "1\.\([0-9]*\).*/\1/p' Cargo.toml)
  found=$(rustc --version 2>/dev/null | cut -d. -f2)
  [ "${found:-0}" -ge "$needed" ]
}

toolchain_is_complete() {
  is_recent_enough && has_wasm_std rustc && cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1
}

# Behind a firewall that drops packets, rustup waits for ever.
patient_rustup() {
  if have timeout; then timeout 300 rustup "$@"; else rustup "$@"; fi
}

complete_with_rustup() {
  have rustup || return 1
  if ! is_recent_enough; then
    say "Installing with rustup: Rust $spare_toolchain, beside your own toolchains"
    patient_rustup toolchain install "$spare_toolchain" --profile minimal --no-self-update || return 1
  fi
  say "Installing with rustup: the $wasm_target target, clippy and rustfmt"
  patient_rustup target add "$wasm_target" && patient_rustup component add clippy rustfmt
}

# Debian ships no WebAssembly standard library for rustc-web, so build it from the packaged source.
# Only this step needs unstable flags; the project itself builds with stable ones.
build_wasm_std() {
  local libdir crate
  libdir=$(rustc --print target-libdir --target "$wasm_target")
  say "Building Rust's standard library for WebAssembly, into $libdir (about 2 minutes)"
  crate=$(mktemp -d)
  cargo init --quiet --lib --vcs none --name empty "$crate"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build --quiet --release --target "$wasm_target" --target-dir target \
    -Zbuild-std=std,panic_abort,test,proc_macro)
  local built="$crate/target/$wasm_target/release/deps"
  rm -f "$built"/libempty-*
  as_root rm -rf "$libdir"
  as_root mkdir -p "$libdir"
  as_root cp "$built"/lib*.rlib "$built"/lib*.rmeta "$libdir"
  rm -rf "$crate"
}

use_debian_rust() {
  say "Using Debian's Rust"
  have apt-get || fail "no Rust that builds WebAssembly was found. Install rustup, then try again."
  apt_install ca-certificates rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web
  apt_install "lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"
  # rustup's proxies usually come before /usr/bin, so give Debian's tools a folder of their own.
  local tool links="$cache/debian-rust/bin"
  mkdir -p "$links"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$links/$tool"
  done
  export PATH="$links:$PATH"
  # A library built by an older compiler is of no use after an upgrade.
  local stamp="$cache/debian-rust/std-built-by"
  if ! has_wasm_std rustc || [ "$(cat "$stamp" 2>/dev/null)" != "$(rustc --version)" ]; then
    build_wasm_std
    rustc --version >"$stamp"
  fi
}

need_rust() {
  have cc || apt_install gcc libc6-dev
  if have rustup && ! is_recent_enough; then
    export RUSTUP_TOOLCHAIN=$spare_toolchain RUSTUP_AUTO_INSTALL=0
  fi
  if [ "${THROUGHLINE_RUST:-}" = debian ]; then
    use_debian_rust
  elif toolchain_is_complete; then
    return 0
  elif [ -f "$cache/debian-rust/std-built-by" ] || ! complete_with_rustup; then
    use_debian_rust
  fi
}
