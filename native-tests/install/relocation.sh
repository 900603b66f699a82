# The tree works wherever it is put, with no environment and no other Java. A damaged one gives a status and a cause.
. "$GALAHAD_ROOT/native-tests/common.inc"

make -s -C "$GALAHAD_ROOT" install DESTDIR="$PWD/staged" PREFIX=/opt/galahad
$CC -Istaged/opt/galahad/include "$solve" -Lstaged/opt/galahad/lib -lgalahad_double -lm -o solve
tree="$PWD/a földer 最適"
private=$tree/lib/galahad4j
mv staged/opt/galahad "$tree"

solve() {
    env -i LD_LIBRARY_PATH="$tree/lib" "$@" ./solve
}

# The runtime's log says where each class came from.
loads_from() {
    prints "ffi.Dispatcher source: $1" solve GALAHAD_JAVA_OPTIONS=-Xlog:class+load
}

silently solve
loads_from "shared objects file"
mkdir links
ln -s "$tree/lib/libgalahad_double.so" links
silently env -i LD_LIBRARY_PATH=links ./solve

# The runtime has every module that the jars use.
mkdir classes
for jar in "$dist"/lib/galahad4j/galahad-*.jar; do (cd classes && "$JAVA_HOME/bin/jar" -xf "$jar" org); done
"$JAVA_HOME/bin/jdeps" --ignore-missing-deps --list-deps classes | tr -d ' ' >modules
grep -qx java.base modules || fail "jdeps printed $(cat modules)"
while read -r module; do grep -q "^MODULES=.*$module" "$private/runtime/release" || fail "$module is missing"; done <modules

# A cache that is damaged or stale is passed over in silence.
cp -p "$private/start.aot" cache
head -c 100000 cache >"$private/start.aot"
silently solve
cp -p cache "$private/start.aot"
touch -d 2001-01-01 "$private/galahad-core.jar"
silently solve
loads_from "file:"

for part in galahad-core.jar galahad-ffi.jar jvm.options runtime/lib/modules runtime/lib/libjava.so \
    runtime/lib/server/libjvm.so runtime; do
    mv "$private/$part" aside
    case $part in
    galahad-core.jar) cause=org/galahad4j/foundation ;;
    */libjava.so) cause="did not start" ;;
    *) cause=$part ;;
    esac
    prints "^trs_initialize: .*$cause.*(status -50)" solve
    prints "^trs_terminate: " solve
    mv aside "$private/$part"
done
silently solve
