# Commands from crates, the npm and Python packages, and the browsers. Sourced after system.sh.

# Each version has a folder of its own, so checkouts that pin different ones can coexist.
cargo_tool_root() { printf '%s\n' "$cache/$1-$2"; }

# Puts the folder of a crate's command first on PATH, and says whether that version is there or elsewhere on PATH.
find_cargo_tool() {
  local command=$1 crate=$2 version=$3
  PATH="$(cargo_tool_root "$crate" "$version")/bin:$PATH"
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ]
}

# Takes only a binary that the crate's own authors released, and only if it runs on this system.
download_cargo_tool() {
  local command=$1 crate=$2 version=$3 folder=$4
  have cargo-binstall || return 1
  say "Downloading $crate $version into $folder, with cargo binstall"
  cargo binstall --no-confirm --strategies crate-meta-data --install-path "$folder" "$crate@$version" >&2 &&
    "$folder/$command" --version >/dev/null && return 0
  rm -f "$folder/$command"
  return 1
}

# Further arguments go to `cargo install`.
need_cargo_tool() {
  local command=$1 crate=$2 version=$3 root
  shift 3
  find_cargo_tool "$command" "$crate" "$version" && return 0
  root=$(cargo_tool_root "$crate" "$version")
  download_cargo_tool "$command" "$crate" "$version" "$root/bin" && return 0
  say "Compiling $crate $version into $root"
  # These tools run for seconds, so optimising them would take far longer than it saves.
  # With `nice` they take only the cores that a build beside them leaves idle.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    nice cargo install --quiet --force --root "$root" --bin "$command" "$crate@$version" "$@" ||
    fail "$crate could not be installed: see Cargo's message above. Check your connection, then try again."
}

# wasm-opt, Playwright and the linters for the browser tests.
need_npm_packages() {
  if ! have node || ! have npm; then apt_install nodejs npm; fi
  local stamp=node_modules/.installed-lock.json
  if ! cmp -s package-lock.json "$stamp"; then
    say "Installing the npm packages of package.json into node_modules"
    npm ci --no-audit --no-fund --loglevel error >&2 ||
      fail "the npm packages could not be installed: see npm's message above. Check your connection, then try again."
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

# Fails, without ending the script, where there is none and it cannot be installed, as on macOS.
need_webkit() {
  have WebKitWebDriver && have xvfb-run && have xauth && return 0
  have apt-get && (apt_install webkit2gtk-driver xvfb xauth) && have WebKitWebDriver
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
