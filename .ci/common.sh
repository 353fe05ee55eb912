# Shared by the scripts in this folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# The packages beside the main one need no debug info either.
export CARGO_PROFILE_DEV_DEBUG=0 CARGO_INCREMENTAL=0
# Huge pages for the allocator of rustc make the builds a little quicker.
export MALLOC_CONF=thp:always
HOST=$(rustc -vV | sed -n 's/^host: //p')
# Where builds and tools go. A broken copy of the tree, made by `.ci/controls`, inherits it.
export BUILDS=${BUILDS:-$PWD/target}
# The exit status of a script that could not make its check.
export SKIPPED=77
# The tests that start no compiler, and so can run under an emulator or a sanitizer.
RUNTIME_TESTS=(--lib --test behaviour --test contract --test single_pushes --test allocation --test par)
# A flag for rustc that leaves out the dev-dependencies which those tests do not use.
LEAN='--cfg checked_sink_lean_tests'

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Installs the Debian packages that are missing.
need() {
    local package missing=()
    for package; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} != 0 ] || return 0
    # One at a time, as `.ci/run` runs two scripts at once.
    mkdir -p "$BUILDS"
    (
        flock 9
        for architecture in arm64 armhf; do
            [[ ${missing[*]} != *:$architecture* ]] || as_root dpkg --add-architecture $architecture
        done
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
    ) 9>"$BUILDS/apt.lock"
}

# `cargo test`, which also fails if one of its suites has no test to run.
cargo_test() {
    local output status=0
    output=$(cargo test "$@" 2>&1) || status=$?
    printf '%s\n' "$output"
    [ $status = 0 ] || return $status
    if ! grep -q '^test result' <<<"$output" || grep -q ' 0 passed; 0 failed; 0 ignored' <<<"$output"; then
        echo "a suite ran no test: cargo test $*"
        return 1
    fi
}

# The tests in an optimised build. Three scripts share it.
optimised_test() { RUSTFLAGS=$LEAN cargo_test -q --release --all-features --target-dir "$BUILDS" "$@"; }

# enter_copy NAME: makes a fresh copy of the tree, and enters it.
enter_copy() {
    local copy=$BUILDS/copy-$1
    mkdir -p "$copy"
    rm -rf "$copy"/{src,tests,ui-tests,examples}
    # Only the files that git would track.
    git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -m -C "$copy"
    cd "$copy"
    # A setting of its own keeps this build of the crate apart from the real one in a shared target folder.
    mkdir -p .cargo
    printf '[profile.%s.package.checked-sink]\ncodegen-units = 64\n' dev release >.cargo/config.toml
}
