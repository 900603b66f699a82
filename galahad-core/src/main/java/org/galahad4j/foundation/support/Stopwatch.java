package org.galahad4j.foundation.support;

/**
 * Measures elapsed time. No solver measures processor time, because a process's total would include the compiler, the
 * collector and the host's own threads.
 */
public final class Stopwatch {
    private final long start = System.nanoTime();

    private Stopwatch() {}

    public static Stopwatch start() {
        return new Stopwatch();
    }

    public double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }
}
