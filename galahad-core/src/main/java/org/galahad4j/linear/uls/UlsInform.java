package org.galahad4j.linear.uls;

import org.galahad4j.foundation.Inform;

/** What {@link Uls} reports. */
public final class UlsInform extends Inform {
    /** The name that the solver was chosen by. */
    public UnsymmetricSolver solver = UnsymmetricSolver.GETR;

    /** The number of entries that lie outside the matrix and are ignored. */
    public long outOfRange;

    /** The number of entries that are added to an earlier one. */
    public long duplicates;

    /** The number of nonzeros that were dropped, as below a tolerance or as rounding errors. */
    public long entriesDropped;

    /** The reals and integers that the factors take. */
    public long workspaceFactors;

    /** The entries of L and U, the pivots included. */
    public long entriesInFactors;

    /** The number of pivots. */
    public int rank;

    /** The greatest rank that a matrix with this pattern can have. */
    public int structuralRank;

    /** The size of the smallest pivot; zero if there is none. */
    public double smallestPivot;

    /** The pivoting that was used. */
    public Pivoting pivotControl = Pivoting.PARTIAL;

    /** The corrections made in the last solve. */
    public int iterativeRefinements;

    /** Whether the last solve found that the system has no solution. */
    public boolean alternative;

    /** A report on no call. */
    public UlsInform() {}
}
