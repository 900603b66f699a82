# Python's ctypes can load the library and solve with it, and keeps its own interrupt and its subprocesses.
. "$GALAHAD_ROOT/native-tests/common.inc"
needs python3

cat >host.py <<'END'
import ctypes, signal, subprocess, sys

library = ctypes.CDLL(sys.argv[1])
data, status = ctypes.pointer(ctypes.c_void_p()), ctypes.pointer(ctypes.c_int())
control, inform = (ctypes.create_string_buffer(1 << 16) for _ in range(2))
x = (ctypes.c_double * 2)(4, 7)
library.sls_initialize(b"sytr", data, control, status)
library.sls_analyse_matrix(control, data, status, 2, b"dense", 0, None, None, None)
library.sls_factorize_matrix(data, status, 3, (ctypes.c_double * 3)(2, 1, 3))
library.sls_solve_system(data, status, 2, x)
library.sls_terminate(data, control, inform)
assert status[0] == 0 and abs(x[0] - 1) + abs(x[1] - 2) < 1e-14, list(x)

subprocess.run(["true"], check=True)
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    signal.raise_signal(signal.SIGINT)
    sys.exit("the interrupt was lost")
except KeyboardInterrupt:
    pass
END
silently python3 host.py "$dist/lib/libgalahad_double.so"
