#!/bin/sh
# Usage: train.sh FOLDER TRAINER PROGRAM.so...   (absolute paths)
# Makes the start-up cache in the folder of the jars: the classes that the programs use, loaded and linked.
set -eu
private=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS
rm -f "$private/start.aot" "$private/start.stamp"

# The Vector API is added to a running runtime, and classes that use such a module cannot be cached.
record() {
    GALAHAD_JAVA_OPTIONS="-XX:AOTMode=record -XX:AOTConfiguration=record -Dgalahad.vector=false" "$@"
}

create() {
    "$private/runtime/bin/java" "@$private/jvm.options" -XX:AOTMode=create -XX:AOTConfiguration=record \
        -XX:AOTCache=start.aot -cp "$private/galahad-ffi.jar" && mv start.aot "$private"
}

if ! { record "$@" && create; } </dev/null >log 2>&1; then
    tail log >&2
    echo "The start-up cache could not be made. The library works without it, and starts more slowly." >&2
    exit
fi

# The launcher uses the cache only while these files have these sizes and times.
cd "$private"
stat -c '%n %s %Y' start.aot jvm.options galahad-ffi.jar galahad-core.jar arpack*.jar jspecify.jar >start.stamp
