# Builds and runs the Fortran tests and examples. Then checks that the installed sources build by themselves,
# without a warning.
. "$GALAHAD_ROOT/native-tests/common.inc"
command -v "$FC" >/dev/null || skip "the Fortran tests were skipped, because there is no $FC"
tests=$GALAHAD_ROOT/native-tests/fortran

build() {
    $FC -std=f2018 -Wall -Wextra -Werror -Wno-compare-reals -fcheck=all -I"$dist/include" "$@" \
        -L"$dist/lib" -Wl,-rpath,"$dist/lib" -lgalahad_fortran -lgalahad_double -o program
}

$FC -c -I"$dist/include" "$tests/checks.f90"
for source in "$tests"/*_test.f90 "$GALAHAD_ROOT"/examples/fortran/*.f90; do
    build "$source" checks.o
    ./program >output 2>&1 || fail "$source failed: $(cat output)"
done

# Through a pipe, where both runtimes would otherwise hold their output back. The specfile comes from a pipe too.
build "$tests/order.f90"
printf 'BEGIN TRS\n print-level 1\nEND\n' | ./program 2>&1 | cut -c1-4 | uniq | tr -d '\n' >sequence
[ "$(cat sequence)" = "one.lib:two.TRS_end." ] || fail "the lines came in the order $(cat sequence)"
[ "$(cut -c1-4 unit.log | uniq | tr -d '\n')" = "one.lib:two." ] || fail "the unit received $(cat unit.log)"

mkdir alone
cd alone
cp "$dist"/share/galahad4j/fortran/* .
$FC -Wall -Wextra -Werror $(cat order.txt) "$GALAHAD_ROOT/examples/fortran/trs.f90" -L"$dist/lib" -Wl,-rpath,"$dist/lib" -lgalahad_double
./a.out
