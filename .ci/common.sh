# Shared by the scripts in this folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# Debug info makes the builds slower, and no check needs it.
export CARGO_PROFILE_DEV_DEBUG=0 CARGO_INCREMENTAL=0
# Huge pages for the allocator of rustc make the builds a little quicker.
export MALLOC_CONF=thp:always
HOST=$(rustc -vV | sed -n 's/^host: //p')
# The tests that start no compiler, and so can run under an emulator or a sanitizer.
RUNTIME_TESTS=(--lib --test behaviour --test contract --test allocation --test par)

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Installs the Debian packages that are missing.
need() {
    local package missing=()
    for package; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} != 0 ] || return 0
    # One at a time, as `.ci/run` runs two scripts at once.
    mkdir -p target
    (
        flock 9
        for architecture in arm64 armhf; do
            [[ ${missing[*]} != *:$architecture* ]] || as_root dpkg --add-architecture $architecture
        done
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
    ) 9>target/apt.lock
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

# control PATTERN COMMAND...: the command has a deliberate fault, and must fail with that in its output.
control() {
    local pattern=$1 output
    shift
    if output=$("$@" 2>&1); then
        echo "control failed: the fault went unnoticed by: $*" >&2
        return 1
    elif ! grep -qE "$pattern" <<<"$output"; then
        printf '%s\ncontrol failed: no "%s" from: %s\n' "$output" "$pattern" "$*" >&2
        return 1
    fi
    echo "control caught: $pattern"
}

# Makes a fresh copy of the tree, and enters it. The copy's own builds stay, to be reused.
enter_copy() {
    local copy=$PWD/target/broken-$(basename "$0")
    mkdir -p "$copy"
    rm -rf "$copy"/{src,tests,ui-tests,examples}
    # Only the files that git would track.
    git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -m -C "$copy"
    cd "$copy"
    # A setting of its own keeps this build of the crate apart from the real one, where they share a target folder.
    mkdir -p .cargo
    printf '[profile.dev.package.checked-sink]\ncodegen-units = 64\n' >.cargo/config.toml
}

# fault FILE OLD NEW: puts NEW in place of OLD. Only for a copy.
# Here and for `broken`, write FILE out and put OLD in single quotes, so that `.ci/patterns` can read them.
fault() {
    local text=$(<"$1")
    [[ $text == *"$2"* ]] || { echo "$1 has no: $2" >&2; return 1; }
    printf '%s\n' "${text/"$2"/"$3"}" >"$1"
}

# Has the kernel tests build only for `u32`, which is enough for a control and much quicker. Only for a copy.
test_only_u32() { fault src/kernel/tests/mod.rs ': u8 u16 u32 u64 usize i8 i16 i32 i64 isize' ': u32'; }

# broken FILE OLD NEW COMMAND...: runs the command in a copy of the tree that has that fault.
broken() (
    enter_copy
    # Passing makes `control` fail, as it should when the fault no longer applies.
    fault "${@:1:3}" || exit 0
    "${@:4}"
)
