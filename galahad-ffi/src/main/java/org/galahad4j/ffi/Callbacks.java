package org.galahad4j.ffi;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * What one C call needs to call its caller back: the functions, {@code userdata}, and native vectors to pass them.
 * The generated classes make the calls, as in {@code galahad_fgh.invoke}. Nothing is shared between calls, so a
 * callback may itself call the library.
 */
final class Callbacks implements AutoCloseable {
    private final Call call;
    private final Arena arena = Arena.ofConfined();

    Callbacks(Call call) {
        this.call = call;
    }

    /** A function that the caller must supply. A NULL is reported by the parameter's name. */
    MemorySegment function(String name) {
        return MemorySegment.ofAddress(call.address(name));
    }

    /** The caller's own pointer, which may be NULL. */
    MemorySegment userdata() {
        return MemorySegment.ofAddress(call.pointer("userdata"));
    }

    /** A vector of zeros that lives until {@link #close}. */
    MemorySegment reals(int length) {
        return arena.allocate(Memory.REAL.byteSize() * length, Memory.REAL.byteSize());
    }

    /** Copies values into a vector from {@link #reals}, and returns that vector. */
    static MemorySegment put(double[] values, MemorySegment vector) {
        MemorySegment.copy(values, 0, vector, Memory.REAL, 0, values.length);
        return vector;
    }

    /** Copies a vector from {@link #reals} into an array. */
    static void get(MemorySegment vector, double[] into) {
        MemorySegment.copy(vector, Memory.REAL, 0, into, 0, into.length);
    }

    /** The first entry of a vector from {@link #reals}. */
    static double scalar(MemorySegment vector) {
        return vector.get(Memory.REAL, 0);
    }

    @Override
    public void close() {
        arena.close();
    }
}
