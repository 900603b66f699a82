#!/bin/sh
# Regenerates galahad-ffi/src/generated from include/ with the jextract on PATH.
set -eu
cd "$(dirname "$0")/../../.."
command -v jextract >/dev/null || { echo "make bindings needs jextract on PATH" >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(cd include && printf '#include "%s"\n' galahad_*.h) >"$work/galahad.h"
jextract -I include --dump-includes "$work/all" "$work/galahad.h"
# Only our own declarations, and none of those that the system headers bring.
grep -E '^--include-(struct|function|typedef) .*/galahad[a-z0-9_]*\.h$' "$work/all" | sed 's/ *#.*//' >"$work/ours"
jextract -I include "@$work/ours" --target-package org.galahad4j.ffi.generated --output "$work/java" "$work/galahad.h"

rm -rf galahad-ffi/src/generated/java
mkdir -p galahad-ffi/src/generated
mv "$work/java" galahad-ffi/src/generated/java
