# Trunk, and all else that builds the app. Sourced after rust.sh and tools.sh.

trunk_tool=(trunk trunk 0.21.14)
# The command must match the library exactly.
bindgen_tool=(wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)")

fail_to_build() { fail "the app could not be built. Mend the first error above, then try again."; }

install_trunk() {
  need_cargo_tool "${trunk_tool[@]}" --locked --no-default-features --features rustls
  need_cargo_tool "${bindgen_tool[@]}" --no-default-features
}

# These are the two builds that index.html asks of Trunk, which then finds them done.
compile_app() {
  local build=(cargo build --locked --target "$wasm_target" --no-default-features)
  "${build[@]}" --bin app --features page --profile small || return
  "${build[@]}" --bin worker --features worker --release || return
  say "The app is compiled. Waiting for its tools."
}

need_trunk() {
  need_npm_packages
  # Trunk would otherwise look for updates, and might bury an error under its own backtrace.
  export TRUNK_SKIP_VERSION_CHECK=true RUST_LIB_BACKTRACE=0
  local is_missing=
  find_cargo_tool "${trunk_tool[@]}" || is_missing=yes
  find_cargo_tool "${bindgen_tool[@]}" || is_missing=yes
  [ -n "$is_missing" ] || return 0
  say "Compiling the app and its tools side by side. This first run takes about 9 minutes on two cores."
  # Nothing passes through this pipe. Unlike a background job, both of its sides end on Ctrl+C.
  install_trunk | compile_app || fail_to_build
}
