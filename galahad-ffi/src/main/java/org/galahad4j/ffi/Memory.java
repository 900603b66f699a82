package org.galahad4j.ffi;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;

/** The host's memory, by address. This is the one place that knows the width of C's reals and indices. */
final class Memory {
    static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    static final ValueLayout.OfDouble REAL = ValueLayout.JAVA_DOUBLE_UNALIGNED;
    static final ValueLayout.OfInt INDEX = ValueLayout.JAVA_INT_UNALIGNED;
    static final ValueLayout.OfLong WORD = ValueLayout.JAVA_LONG_UNALIGNED;

    private Memory() {}

    static void read(long address, double[] into) {
        MemorySegment.copy(ALL, REAL, address, into, 0, into.length);
    }

    static void read(long address, int[] into) {
        MemorySegment.copy(ALL, INDEX, address, into, 0, into.length);
    }

    static void write(long address, double[] values) {
        MemorySegment.copy(values, 0, ALL, REAL, address, values.length);
    }

    static void write(long address, int[] values) {
        MemorySegment.copy(values, 0, ALL, INDEX, address, values.length);
    }

    static void write(long address, byte[] bytes) {
        MemorySegment.copy(bytes, 0, ALL, ValueLayout.JAVA_BYTE, address, bytes.length);
    }

    static byte[] readBytes(long address, int count) {
        byte[] bytes = new byte[count];
        MemorySegment.copy(ALL, ValueLayout.JAVA_BYTE, address, bytes, 0, count);
        return bytes;
    }

    /** Text that ends at a NUL or after {@code capacity} bytes, without Fortran's trailing blanks. */
    static String readText(long address, int capacity) {
        int length = 0;
        while (length < capacity && ALL.get(ValueLayout.JAVA_BYTE, address + length) != 0) {
            length++;
        }
        return new String(readBytes(address, length), StandardCharsets.UTF_8).stripTrailing();
    }

    /** Writes as much of the text as fits before a closing NUL. */
    static void writeText(long address, int capacity, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = Math.min(bytes.length, capacity - 1);
        MemorySegment.copy(bytes, 0, ALL, ValueLayout.JAVA_BYTE, address, length);
        ALL.set(ValueLayout.JAVA_BYTE, address + length, (byte) 0);
    }

    static void clear(long address, long bytes) {
        ALL.asSlice(address, bytes).fill((byte) 0);
    }
}
