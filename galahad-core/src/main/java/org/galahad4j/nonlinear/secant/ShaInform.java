package org.galahad4j.nonlinear.secant;

import org.galahad4j.foundation.Inform;

/** The state of a sparse secant matrix. */
public final class ShaInform extends Inform {
    /** The most entries in a row. */
    public int maxDegree;

    /** The most entries that a row has to fit, once those of earlier rows are known. */
    public int maxReducedDegree;

    /** The number of steps that a full fit uses. */
    public int differencesNeeded;

    /** The code of the algorithm, or 0 if the model is not in use. */
    public int approximationAlgorithmUsed;

    /** The largest difference between two estimates of an entry in the last fit. */
    public double maxOffDiagonalDifference;

    /** A report on no matrix. */
    public ShaInform() {}
}
