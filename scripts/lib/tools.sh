# Trunk, its helpers and the browser. Sourced after system.sh.

trunk_version=0.21.14

# Builds a crate's command into a folder per version, so checkouts that pin different ones can coexist.
cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  local root="$cache/$crate-$version"
  if [ -x "$root/bin/$command" ]; then
    export PATH="$root/bin:$PATH"
  elif [ "$("$command" --version 2>/dev/null)" != "$command $version" ]; then
    say "Installing $crate $version into $root (several minutes)"
    # These tools run for seconds; optimising them fully would take far longer than it saves.
    CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off \
      cargo install --quiet --root "$root" --bin "$command" "$crate@$version" "$@"
    export PATH="$root/bin:$PATH"
  fi
}

need_trunk() {
  cargo_tool trunk trunk "$trunk_version" --locked --no-default-features --features rustls
  # The command must match the library exactly.
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

# wasm-opt, Playwright and the linters for the browser tests.
need_npm_packages() {
  if ! have node || ! have npm; then apt_install nodejs npm; fi
  local stamp=node_modules/.installed-lock.json
  if ! cmp -s package-lock.json "$stamp"; then
    say "Installing the npm packages of package.json into node_modules"
    npm ci --no-audit --no-fund --loglevel error
    cp package-lock.json "$stamp"
  fi
  export PATH="$PWD/node_modules/.bin:$PATH"
}

need_chromium() {
  [ -z "${CHROMIUM:-}" ] || return 0
  local name
  for name in chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if CHROMIUM=$(command -v "$name"); then
      export CHROMIUM
      return 0
    fi
  done
  have apt-get || fail "no Chromium was found. Install it, or set CHROMIUM to the path of Chrome or Chromium."
  apt_install chromium fonts-liberation
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

need_firefox() {
  [ -z "${FIREFOX:-}" ] || return 0
  if ! FIREFOX=$(command -v firefox-esr || command -v firefox || command -v /Applications/Firefox.app/Contents/MacOS/firefox); then
    have apt-get || fail "no Firefox was found. Install it, or set FIREFOX to its path."
    apt_install firefox-esr
    FIREFOX=$(command -v firefox-esr)
  fi
  export FIREFOX
}

need_shellcheck() { have shellcheck || apt_install shellcheck; }

# Fails, without ending the script, where there is none and it cannot be installed.
need_java() {
  java -version >/dev/null 2>&1 || { (apt_install default-jre-headless) && java -version >/dev/null 2>&1; }
}

# Puts an environment with the requirements of this folder first on PATH. Those of benches include NetworkX and the linters.
need_python_packages() {
  local python folder=$1
  # TGLib's wheel loads only in Python 3.10, so prefer that where there is one.
  python=$(PYENV_VERSION=3.10 python3.10 -c 'import ensurepip, sys; print(sys.executable)' 2>/dev/null) || python=python3
  "$python" -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  local venv
  venv="$cache/$folder-python-$("$python" -c 'import platform; print(platform.python_version())')"
  if ! cmp -s "$folder/requirements.txt" "$venv/requirements.txt"; then
    say "Installing the Python packages of $folder/requirements.txt into $venv"
    "$python" -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement "$folder/requirements.txt"
    cp "$folder/requirements.txt" "$venv/requirements.txt"
  fi
  export PATH="$venv/bin:$PATH"
}
