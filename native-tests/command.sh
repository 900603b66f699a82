#!/bin/sh
# The installed galahad command: it runs from anywhere, prints nothing unasked, and survives any library it is compared with.
set -eu

fail() {
    echo "$1"
    cat out err
    exit 1
}

# expect EXIT_CODE TEXT ARGUMENT...: runs the command with an empty environment, and looks for the text in what it prints.
expect() {
    code=$1 text=$2
    shift 2
    actual=0
    env -i ./link "$@" >out 2>err || actual=$?
    [ "$actual" -eq "$code" ] || fail "exit code $actual, not $code: $*"
    cat out err | grep -qF -- "$text" || fail "no '$text': $*"
}

# library NAME BODY: builds a library whose trs_initialize does this.
library() {
    printf '#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\n%s\n' \
        "void trs_initialize(void) { $2 }" | ${CC:-cc} -shared -fPIC -x c - -o "$1.so"
}

cp -a "$GALAHAD_ROOT/target/dist" 'moved tree'
ln -s 'moved tree/bin/galahad' link
ours='moved tree/lib/libgalahad_double.so'
printf '%%%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 1\n2 2 2\n3 3 3\n3 1 4\n' >H.mtx
printf '5\n0\n4\n' >'gradient é.txt'
set -- trs --hessian H.mtx --gradient 'gradient é.txt' --radius 1

expect 0 '-4.50000000' "$@" --output x.mtx
[ ! -s err ] && [ -s x.mtx ] || fail "a plain solve must write its output, and nothing on the error stream"
expect 2 'H.mtx, line 2' sls --matrix H.mtx --rhs H.mtx

# Large enough for the vector kernels, whose module must load without a warning.
awk 'BEGIN { n = 1200; print "%%MatrixMarket matrix array real symmetric"; print n, n
             for (j = 0; j < n; j++) for (i = j; i < n; i++) print i == j ? n : 1 }' >dense.mtx
expect 0 '"optimal": true' sls --matrix dense.mtx --json
[ ! -s err ] || fail "a large solve must print nothing on the error stream"

# Our own C library, through the same calls as any other.
expect 0 'Both are right, and they agree.' "$@" --against "$ours"
expect 1 'Neither gives a solution' "$@" --against "$ours" --set max_factorizations=0
expect 0 'both are right on 16, only galahad4j on 0' compare --against "$ours" --timeout 120 --record recorded.txt \
    --only sls/dense,trs/constraints,glrt/norm,trek/hard,l2rt/shifted,eqp/convex,psls/band,bsc,ugo \
    --only uls/transposed,fdc/symmetric,sbls/schur,dps/cubic,tru/bard
[ "$(grep -c '^[a-z].* | 0 | ' recorded.txt)" -eq 16 ] || fail "the answers were not recorded"
printf '%%%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 4\n2 2 2\n3 3 3\n3 1 1\n' >definite.mtx
expect 0 'they agree' icfs --matrix definite.mtx --against "$ours"
expect 0 'they agree' miqr --matrix H.mtx --against "$ours"

library crash '*(volatile int *)0 = 0;'
expect 0 'gives no answer: it crashes' "$@" --against crash.so
library stop 'puts(getenv("OMP_CANCELLATION")); exit(0);'
expect 0 'it ends the process, with exit code 0' "$@" --against stop.so --json
grep -q 'other library: TRUE' err && [ "$(wc -l <out)" -eq 1 ] || fail "its printing must go to the error stream"
library hang 'for (;;) pause();'
expect 0 'it was stopped after 1.0 s' "$@" --against hang.so --timeout 1
expect 0 'it has no function sls_initialize' sls --matrix H.mtx --against hang.so
head -c 100 hang.so >broken.so
expect 2 'galahad: broken.so: ' "$@" --against broken.so
! ls hs_err* core* 2>/dev/null || fail "a crash must leave no files"
