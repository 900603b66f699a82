#!/bin/sh
# Prints the home of a JDK 25, or nothing if there is none.
on_path=$(readlink -f "$(command -v javac)" 2>/dev/null)
for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -x "$home/bin/javac" ] && grep -qs '^JAVA_VERSION="25[."]' "$home/release"; then
        echo "$home"
        exit
    fi
done
