#!/bin/sh
# Runs each program, or Java source file, from an empty folder. One passes if it exits with 0.
set -u
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

run() {
    case $1 in
    *.java) timeout 300 "$JAVA_HOME/bin/java" -cp "$root/target/dist/lib/galahad4j/*" "$root/$1" ;;
    *) timeout 300 "$root/$1" ;;
    esac
}

for program in "$@"; do
    folder=$(mktemp -d "$scratch/XXXXXX")
    if (cd "$folder" && run "$program") >"$scratch/output" 2>&1; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $program"
        cat "$scratch/output"
    fi
done
echo "native: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
