#!/bin/sh
# Runs each program, script or Java source file from an empty folder, with GALAHAD_ROOT set to the checkout.
# One passes if it exits with 0. One that exits with 77 is skipped, and what it printed says why.
set -u
GALAHAD_ROOT=$(cd "$(dirname "$0")/.." && pwd)
JAVA_HOME=$("$GALAHAD_ROOT/galahad-ffi/src/build/find-jdk.sh")
export GALAHAD_ROOT JAVA_HOME
# The tests set these themselves where they matter.
unset GALAHAD_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS MAKEFLAGS MAKELEVEL
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

run() {
    case $1 in
    *.java) timeout 300 "$JAVA_HOME/bin/java" -cp "$GALAHAD_ROOT/target/dist/lib/galahad4j/*" "$GALAHAD_ROOT/$1" ;;
    *.sh) timeout 1200 sh "$GALAHAD_ROOT/$1" ;;
    *) timeout 300 "$GALAHAD_ROOT/$1" ;;
    esac
}

# A few workers share the list. The one that creates a program's folder runs it.
work() {
    number=0
    for program; do
        number=$((number + 1))
        mkdir "$scratch/$number" 2>/dev/null || continue
        (cd "$scratch/$number" && run "$program") </dev/null >"$scratch/$number.output" 2>&1
        echo $? >"$scratch/$number.status"
    done
}

workers=$(nproc)
for _ in $(seq $((workers < 4 ? workers : 4))); do work "$@" & done
wait

number=0 passed=0 failed=0 skipped=0
for program; do
    number=$((number + 1))
    case $(cat "$scratch/$number.status") in
    0) passed=$((passed + 1)) ;;
    77)
        skipped=$((skipped + 1))
        echo "SKIPPED: $program: $(cat "$scratch/$number.output")"
        ;;
    *)
        failed=$((failed + 1))
        echo "FAILED: $program"
        cat "$scratch/$number.output"
        ;;
    esac
done
echo "native: $passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ]
