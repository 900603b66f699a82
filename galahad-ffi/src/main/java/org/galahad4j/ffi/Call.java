package org.galahad4j.ffi;

import java.lang.foreign.ValueLayout;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.Pattern;

/** The arguments of one C call, by their names in the header. A NULL that is used is reported by its name. */
final class Call {
    /** The longest path on Linux. */
    private static final int LONGEST_TEXT = 4096;

    private final Signature signature;
    private final long arguments;
    private final HostMemory host;

    Call(Signature signature, long arguments, HostMemory host) {
        this.signature = signature;
        this.arguments = arguments;
        this.host = host;
    }

    Signature signature() {
        return signature;
    }

    /** The function's name without its package, such as {@code solve_problem}. */
    String verb() {
        return signature.verb;
    }

    /** For the default branch of an adapter's switch. */
    IllegalStateException unknownVerb() {
        return new IllegalStateException(signature.name + " has no adapter");
    }

    private long slot(String name, char kind) {
        return Memory.ALL.get(Memory.WORD, arguments + (long) Long.BYTES * signature.position(name, kind));
    }

    int integer(String name) {
        return (int) slot(name, Signature.INTEGER);
    }

    boolean logical(String name) {
        return integer(name) != 0;
    }

    double real(String name) {
        return Double.longBitsToDouble(slot(name, Signature.REAL));
    }

    /** A pointer that may be NULL, which is 0. */
    long pointer(String name) {
        return slot(name, Signature.POINTER);
    }

    /** Whether the function has this pointer parameter and the caller did not pass NULL. */
    boolean isGiven(String name) {
        return signature.has(name) && pointer(name) != 0;
    }

    /** A pointer that must not be NULL. */
    long address(String name) {
        long address = pointer(name);
        if (address == 0) {
            throw new InvalidInputException(name + " is NULL");
        }
        return address;
    }

    /** Checks that a dimension is the one that the problem was imported with, and returns it. */
    int dimension(String name, int imported) {
        if (integer(name) != imported) {
            throw new InvalidInputException(name + " is " + integer(name) + " but was " + imported + " at import");
        }
        return imported;
    }

    String text(String name) {
        return Memory.readText(address(name), LONGEST_TEXT);
    }

    int readInteger(String name) {
        return Memory.ALL.get(Memory.INDEX, address(name));
    }

    double readReal(String name) {
        return Memory.ALL.get(Memory.REAL, address(name));
    }

    /** The address of an array, which may be NULL if it is empty. */
    private long array(String name, int count, ValueLayout element) {
        long address = count == 0 ? 0 : address(name);
        host.requireMapped(name, address, count * element.byteSize());
        return address;
    }

    int[] integers(String name, int count) {
        long address = array(name, count, Memory.INDEX);
        int[] values = new int[Require.size("the length of " + name, count, 0)];
        Memory.read(address, values);
        return values;
    }

    double[] reals(String name, int count) {
        long address = array(name, count, Memory.REAL);
        double[] values = new double[Require.size("the length of " + name, count, 0)];
        Memory.read(address, values);
        return values;
    }

    /** The values of a matrix, of which the parameter {@code count} must promise enough. */
    double[] values(String name, String count, Pattern pattern) {
        if (pattern.valueCount() > 0 && integer(count) < pattern.valueCount()) {
            throw new InvalidInputException(
                    count + " is " + integer(count) + " but the matrix has " + pattern.valueCount() + " values");
        }
        return reals(name, pattern.valueCount());
    }

    /** Fills an array that the adapter keeps between calls. */
    void read(String name, double[] into) {
        Memory.read(array(name, into.length, Memory.REAL), into);
    }

    void write(String name, double[] values) {
        Memory.write(array(name, values.length, Memory.REAL), values);
    }

    void write(String name, int[] values) {
        Memory.write(array(name, values.length, Memory.INDEX), values);
    }

    void write(String name, int value) {
        Memory.ALL.set(Memory.INDEX, address(name), value);
    }

    void write(String name, double value) {
        Memory.ALL.set(Memory.REAL, address(name), value);
    }
}
