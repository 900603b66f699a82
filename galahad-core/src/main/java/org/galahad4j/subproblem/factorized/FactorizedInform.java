package org.galahad4j.subproblem.factorized;

import java.util.List;
import org.galahad4j.linear.ir.IrInform;

/** What TRS and RQS both report. Counts are those of the last solve. */
public abstract class FactorizedInform extends SubproblemInform {
    /** The factorizations of H + λM, failed ones included. */
    public int factorizations;

    /** The most entries in their factors. */
    public long maxEntriesFactors;

    /** Whether the matrices were treated as dense. */
    public boolean denseFactorization;

    /** The multipliers tried that made H + λM definite, and last the solution's; at most 100 in all. */
    public List<Point> history = List.of();

    /** The length of the history. */
    public int lenHistory;

    /** On the last refinement. */
    public IrInform irInform = new IrInform();

    protected FactorizedInform() {}

    /** A multiplier and the M-norm of the x that belongs to it. */
    public record Point(double lambda, double xNorm) {}
}
