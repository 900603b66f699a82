# Sourced by the test scripts, which run in an empty folder outside the checkout.
set -eu
dist=$GALAHAD_ROOT/target/dist
here=$GALAHAD_ROOT/native-tests/install
solve=$GALAHAD_ROOT/benchmarks/startup/solve.c
CC=${CC:-cc}
FC=${FC:-gfortran}

fail() {
    echo "$*"
    exit 1
}

skip() {
    echo "$*"
    exit 77
}

needs() {
    for tool; do command -v "$tool" >/dev/null || skip "there is no $tool"; done
}

# Runs a command that must succeed and print nothing.
silently() {
    output=$("$@" 2>&1) || fail "$* failed: $output"
    [ -z "$output" ] || fail "$* printed: $output"
}

# Usage: prints PATTERN COMMAND... Runs a command that must end by itself, and print a line that matches.
prints() {
    pattern=$1
    shift
    output=$("$@" 2>&1) || [ $? -eq 1 ] || fail "$* crashed: $output"
    printf '%s\n' "$output" | grep -q -e "$pattern" || fail "$* did not print $pattern: $output"
}
