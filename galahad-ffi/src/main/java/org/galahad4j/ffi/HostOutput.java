package org.galahad4j.ffi;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import org.galahad4j.foundation.Output;

/**
 * Prints the terminal's lines through the host's C streams, so that they keep their order with its own.
 *
 * @param printer the address of the launcher's {@code void print_line(int is_problem, const char *line)}
 */
record HostOutput(long printer) implements Output {
    /** Linked when the first line is printed. */
    private static final class Downcall {
        static final MethodHandle PRINT = Linker.nativeLinker()
                .downcallHandle(FunctionDescriptor.ofVoid(ValueLayout.JAVA_INT, ValueLayout.ADDRESS));
    }

    @Override
    public void write(Kind kind, int unit, String line) {
        if (unit != TERMINAL) {
            Output.standard().write(kind, unit, line);
            return;
        }
        try (Arena arena = Arena.ofConfined()) {
            int isProblem = kind == Kind.PROBLEM ? 1 : 0;
            Downcall.PRINT.invokeExact(MemorySegment.ofAddress(printer), isProblem, arena.allocateFrom(line));
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }
}
