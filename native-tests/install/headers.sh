# Each header compiles alone as C99 and as C++, and the library exports exactly what the headers declare.
. "$GALAHAD_ROOT/native-tests/common.inc"
needs c++ nm
strict="-Wall -Wextra -Werror -pedantic"

$CC -std=c99 $strict -fsyntax-only -x c "$dist"/include/*.h
c++ -std=c++11 $strict -fsyntax-only -x c++ "$dist"/include/*.h

cat >old_name.cpp <<'END'
#include "eqp.h"
int main() {
    void *data;
    eqp_control_type control;
    ipc_ status;
    eqp_initialize(&data, &control, &status);
    return status;
}
END
c++ $strict -I"$dist/include" old_name.cpp -L"$dist/lib" -Wl,-rpath,"$dist/lib" -lgalahad_double -o old_name
silently ./old_name

sed -n 's/^void \([a-z0-9_]*\)(.*/\1/p' "$dist"/include/*.h | sort >declared
nm -D --defined-only "$dist/lib/libgalahad_double.so" | awk '{ print $3 }' | sort >exported
[ -s declared ] && diff declared exported
