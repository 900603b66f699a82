package org.galahad4j.ffi;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import org.galahad4j.foundation.InvalidInputException;

/**
 * Catches an array whose claimed length is so far wrong that copying it would crash the host.
 *
 * @param probe the address of the launcher's {@code int is_mapped(uintptr_t address, size_t bytes)}
 */
record HostMemory(long probe) {
    /** A shorter overrun mostly stays inside the host's heap, and a system call would show in a short copy's time. */
    private static final long SHORTEST_CHECKED_BYTES = 128 << 10;

    /** Linked when the first long array is passed. */
    private static final class Downcall {
        static final MethodHandle IS_MAPPED = Linker.nativeLinker()
                .downcallHandle(
                        FunctionDescriptor.of(ValueLayout.JAVA_INT, ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG));
    }

    void requireMapped(String name, long address, long bytes) {
        if (bytes >= SHORTEST_CHECKED_BYTES && !isMapped(address, bytes)) {
            throw new InvalidInputException(name + " is shorter than the " + bytes + " bytes that its length implies");
        }
    }

    private boolean isMapped(long address, long bytes) {
        try {
            return (int) Downcall.IS_MAPPED.invokeExact(MemorySegment.ofAddress(probe), address, bytes) != 0;
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }
}
