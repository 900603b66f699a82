# Programs are built against the unpacked tarball, with pkg-config and with CMake.
. "$GALAHAD_ROOT/native-tests/common.inc"
needs pkg-config cmake

make -s -C "$GALAHAD_ROOT" dist TARBALL="$PWD/galahad.tar.gz"
mkdir "with blanks"
tar -C "with blanks" -xzf galahad.tar.gz
tree=$(echo "$PWD/with blanks"/galahad4j-*)
export PKG_CONFIG_PATH="$tree/lib/pkgconfig"
cp "$solve" solve.c
cp "$GALAHAD_ROOT/examples/fortran/trs.f90" .

eval "$CC solve.c $(pkg-config --cflags --libs galahad) -lm -o solve"
silently env -i ./solve
prints "ffi.Dispatcher source: shared objects file" env GALAHAD_JAVA_OPTIONS=-Xlog:class+load ./solve

cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.13)
project(user C)
find_package(galahad 5.0 REQUIRED)
add_executable(solve solve.c)
target_link_libraries(solve galahad::galahad m)
if(TARGET galahad::fortran)
  enable_language(Fortran)
  add_executable(trs trs.f90)
  target_link_libraries(trs galahad::fortran)
endif()
END
cmake -S . -B build -DCMAKE_PREFIX_PATH="$tree"
cmake --build build
silently env -i build/solve

if [ -f "$dist/lib/libgalahad_fortran.so" ]; then
    env -i build/trs
    eval "$FC trs.f90 $(pkg-config --cflags --libs galahad-fortran) -o trs"
    env -i ./trs
fi
