# The library serves a process that has a JVM already, and tells one whose JVM is too old.
. "$GALAHAD_ROOT/native-tests/common.inc"

cat >native.c <<'END'
#include "guest.h"
int Java_Host_solve(void) {
    int status = solve_small();
    return status ? status : solve_dense(2400);
}
END
$CC -shared -fPIC -I"$GALAHAD_ROOT/native-tests/guest" -I"$dist/include" native.c \
    -L"$dist/lib" -Wl,-rpath,"$dist/lib" -lgalahad_double -lm -o native.so

cat >Host.java <<'END'
public class Host {
    static native int solve();

    public static void main(String[] arguments) throws Exception {
        System.load(new java.io.File("native.so").getAbsolutePath());
        int[] statuses = {1, 1};
        Thread other = new Thread(() -> statuses[1] = solve());
        other.start();
        statuses[0] = solve();
        other.join();
        if (statuses[0] != 0 || statuses[1] != 0) System.exit(1);
    }
}
END
"$JAVA_HOME/bin/javac" --release 11 Host.java

java() {
    "$JAVA_HOME/bin/java" --enable-native-access=ALL-UNNAMED "$@"
}
silently java -Xcheck:jni -Xlog:class+load:file=classes -cp . Host
silently java -cp ".:$dist/lib/galahad4j/*" Host
silently java --limit-modules java.base -cp . Host
grep -q 'kernel.VectorModule' classes || fail "the solve was too small to look for the Vector API"
grep -q 'jdk.incubator.vector.DoubleVector' classes || fail "the Vector API was not loaded"

# A C host that has loaded a libjvm, and not started it.
$CC -I"$dist/include" "$solve" -L"$dist/lib" -Wl,-rpath,"$dist/lib" -lgalahad_double -lm -o solve
silently env LD_PRELOAD="$JAVA_HOME/lib/server/libjvm.so" ./solve

for home in /usr/lib/jvm/*; do
    if grep -qs '^JAVA_VERSION="\(1[1-9]\|2[0-3]\)[."]' "$home/release" && [ -x "$home/bin/java" ]; then
        prints "^sls_initialize: this process runs Java [0-9]*, .* needs Java 25" "$home/bin/java" -cp . Host
        prints "^trs_initialize: .* older Java runtime" env LD_PRELOAD="$home/lib/server/libjvm.so" ./solve
        break
    fi
done
