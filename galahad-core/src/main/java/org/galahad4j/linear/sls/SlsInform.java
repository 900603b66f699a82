package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;

/** What {@link Sls} reports. Sizes are forecasts after the analysis, and actual after a factorization. */
public final class SlsInform extends Inform {
    /** The method in use. */
    public LinearSolver solver = LinearSolver.SSIDS;

    /** The number of entries that were given. */
    public int entries;

    /** The number of entries that lie outside the matrix and are ignored. */
    public int outOfRange;

    /** The number of entries that are added to an earlier one. */
    public int duplicates;

    /** The number of entries that were given above the diagonal. */
    public int upper;

    /** The number of rows without a diagonal entry. */
    public int missingDiagonals;

    /** The depth of the assembly tree. */
    public int maxDepthAssemblyTree;

    /** The number of nodes in the assembly tree. */
    public int nodesAssemblyTree;

    /** The reals that the factors and the largest front take. */
    public long realSizeDesirable;

    /** The same as the desirable number of reals. */
    public long realSizeNecessary;

    /** The reals that the factors take. */
    public long realSizeFactors;

    /** The same as the integers that the factors take. */
    public long integerSizeDesirable;

    /** The same as the integers that the factors take. */
    public long integerSizeNecessary;

    /** The integers that the factors take. */
    public long integerSizeFactors;

    /** The entries of L, the diagonal included. Zeros that are stored only to widen a node do not count. */
    public long entriesInFactors;

    /** The order of the largest front. */
    public int maxFrontSize;

    /** The number of 2 by 2 pivots. */
    public int twoByTwoPivots;

    /** The semi-bandwidth after a band ordering; otherwise zero. */
    public int semiBandwidth;

    /** How many times a pivot was passed on to the next node of the tree. */
    public int delayedPivots;

    /** How often the sign changes along the pivots, when they are taken in order. */
    public int pivotSignChanges;

    /** The number of pivots that were changed. */
    public int staticPivots;

    /** The 1-based place in the analysed order of the first changed pivot; otherwise zero. */
    public int firstModifiedPivot;

    /** The largest change to a pivot. */
    public double largestModifiedPivot;

    /** The order less the number of zero pivots. */
    public int rank;

    /** The number of negative eigenvalues. */
    public int negativeEigenvalues;

    /** The number of pivots that count as zero. */
    public int numZero;

    /** The corrections made in the last solve. */
    public int iterativeRefinements;

    /** The additions of the assembly. */
    public long flopsAssembly;

    /** The operations of the elimination. */
    public long flopsElimination;

    /** The least scaling factor. */
    public double minimumScalingFactor = 1;

    /** The greatest scaling factor. */
    public double maximumScalingFactor = 1;

    /** The normwise backward error of the last solve, if it computed a residual; otherwise zero. */
    public double backwardError1;

    /** Whether the last solve found that the matrix is singular and the system has no solution. */
    public boolean alternative;

    /** Where the time went. */
    public Time time = new Time();

    /** A report on no call. */
    public SlsInform() {}

    /** Elapsed seconds since the analysis began. */
    public static final class Time extends Report {
        /** In all calls. */
        public double total;

        /** In the analysis. */
        public double analyse;

        /** In the ordering, which is part of the analysis. */
        public double orderExternal;

        /** In factorizations. */
        public double factorize;

        /** In solves. */
        public double solve;

        Time() {}
    }
}
