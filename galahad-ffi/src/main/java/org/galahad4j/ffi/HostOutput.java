package org.galahad4j.ffi;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import org.galahad4j.foundation.Output;

/**
 * Prints through the host's C streams or Fortran units, so that lines keep their order with its own.
 *
 * @param printer the address of the launcher's {@code int print_line(int unit, int is_problem, const char *line)}
 */
record HostOutput(long printer) implements Output {
    /** Linked when the first line is printed. */
    private static final class Downcall {
        static final MethodHandle PRINT = Linker.nativeLinker()
                .downcallHandle(FunctionDescriptor.of(
                        ValueLayout.JAVA_INT, ValueLayout.JAVA_INT, ValueLayout.JAVA_INT, ValueLayout.ADDRESS));
    }

    @Override
    public void write(Kind kind, int unit, String line) {
        if (!printedByHost(unit, kind == Kind.PROBLEM ? 1 : 0, line)) {
            Output.standard().write(kind, unit, line);
        }
    }

    private boolean printedByHost(int unit, int isProblem, String line) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment function = MemorySegment.ofAddress(printer);
            return (int) Downcall.PRINT.invokeExact(function, unit, isProblem, arena.allocateFrom(line)) != 0;
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }
}
