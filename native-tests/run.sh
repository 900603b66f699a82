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
passed=0
failed=0
skipped=0

run() {
    case $1 in
    *.java) timeout 300 "$JAVA_HOME/bin/java" -cp "$GALAHAD_ROOT/target/dist/lib/galahad4j/*" "$GALAHAD_ROOT/$1" ;;
    *.sh) timeout 1200 sh "$GALAHAD_ROOT/$1" ;;
    *) timeout 300 "$GALAHAD_ROOT/$1" ;;
    esac
}

for program in "$@"; do
    folder=$(mktemp -d "$scratch/XXXXXX")
    (cd "$folder" && run "$program") </dev/null >"$scratch/output" 2>&1
    case $? in
    0) passed=$((passed + 1)) ;;
    77)
        skipped=$((skipped + 1))
        echo "SKIPPED: $program: $(cat "$scratch/output")"
        ;;
    *)
        failed=$((failed + 1))
        echo "FAILED: $program"
        cat "$scratch/output"
        ;;
    esac
    rm -rf "$folder"
done
echo "native: $passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ]
