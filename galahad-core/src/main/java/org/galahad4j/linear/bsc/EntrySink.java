package org.galahad4j.linear.bsc;

/** Receives the entries of S in runs, so that they go straight to where the caller wants them. */
@FunctionalInterface
public interface EntrySink {
    /**
     * Takes entries {@code first} to {@code first + count - 1} from the start of the arrays, which it may change but
     * not keep. Indices are 0-based. Runs arrive in any order, and from several threads at once.
     */
    void accept(int first, int count, int[] rows, int[] columns, double[] values);
}
