#!/bin/sh
# Usage: install.sh TREE PREFIX
set -eu
tree=$1
# make passes PREFIX=~/folder on as it is.
case $2 in
"~" | "~"/*) prefix=$HOME${2#"~"} ;;
*) prefix=$2 ;;
esac

umask 022
mkdir -p "$prefix"
# tar keeps the times that the start-up cache depends on, and replaces a file that is in use instead of writing into it.
archive=$(mktemp)
trap 'rm -f "$archive"' EXIT
tar -C "$tree" --mode=go=u-w -cf "$archive" .
# No file of an older runtime may stay among the new one's.
rm -rf "$prefix/lib/galahad4j"
tar -C "$prefix" --no-same-owner --keep-directory-symlink --no-overwrite-dir -xf "$archive"
echo "Installed in $prefix"
