package org.galahad4j.subproblem.lanczos;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/**
 * A process that makes the vectors of a Krylov basis one after another, by reverse communication, and can make them
 * again. A method that returns a request waits for {@link #resume}; null means that vector {@link #index} is ready.
 */
abstract class Basis {
    /** What is left of a vector after this much cancellation is rounding error, and the space is invariant. */
    static final double BREAKDOWN = 8 * Tridiagonal.EPSILON;

    final Sweeps sweeps = new Sweeps();

    /** Copies of the first vectors, which the second pass need not make again. */
    final List<BasisVector> saved = new ArrayList<>();

    /** The number of the newest vector, from 0. */
    int index;

    /** Whether the first pass ended because there is no further vector. */
    boolean exhausted;

    /** Whether this is a second pass. */
    boolean replaying;

    int toSave;

    /** The Euclidean norm of c or b, by which it is known again. */
    double startNorm;

    abstract Tridiagonal matrix();

    /** The number of unknowns. */
    abstract int length();

    abstract BasisVector current();

    /** The norm of what the caller's vector holds now in the place of c or b. */
    abstract double callersStartNorm();

    /** Makes vector 0 from the caller's c or b. */
    abstract @Nullable Request start();

    /** Makes the next vector. */
    abstract @Nullable Request advance();

    /** Goes on once the caller has met a request. */
    abstract @Nullable Request resume(Request met);

    /** Makes saved vector j, which is not the first, the newest again. */
    abstract void returnTo(int j);

    /** Adds a multiple of the newest vector to x, at the latest in {@link #flush}. */
    void contribute(double weight, Iterate iterate) {
        iterate.add(weight, current());
    }

    void flush(Iterate iterate) {}

    /** Drops the long vectors. */
    void release() {
        saved.clear();
    }

    /** Announces the newest vector. */
    final @Nullable Request ready() {
        if (!replaying && saved.size() < toSave) {
            saved.add(current().copy());
        }
        return null;
    }

    static double finite(double value, String operation) {
        if (!Double.isFinite(value)) {
            throw new Failure(Status.EVALUATION_FAILED, operation + " gave an entry that is NaN or infinite");
        }
        return value;
    }
}
