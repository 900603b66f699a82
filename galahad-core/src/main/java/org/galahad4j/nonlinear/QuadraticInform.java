package org.galahad4j.nonlinear;

import org.galahad4j.nonlinear.secant.LmsInform;
import org.galahad4j.nonlinear.secant.ShaInform;
import org.galahad4j.precondition.psls.PslsInform;
import org.galahad4j.subproblem.dps.DpsInform;

/** What ARC, TRU and CAT all report. */
public abstract class QuadraticInform extends MinimizerInform {
    /** The Lanczos iterations of all iterative subproblems, in both passes. */
    public int cgIter;

    /** The factorizations of all direct subproblems. */
    public int factorizations;

    /** The most of them in one subproblem. */
    public int factorizationMax;

    /** Their mean number in a subproblem. */
    public double factorizationAverage;

    /** The status code of the last factorization. */
    public int factorizationStatus;

    /** The most entries in a subproblem's factors. */
    public long maxEntriesFactors;

    /** The most integers in any factors, a preconditioner's included. */
    public long factorizationInteger;

    /** The most reals in any factors. */
    public long factorizationReal;

    /** On the last subproblem in the diagonalising norm. */
    public DpsInform dpsInform = new DpsInform();

    /** On the last preconditioner. */
    public PslsInform pslsInform = new PslsInform();

    /** On a limited-memory model. */
    public LmsInform lmsInform = new LmsInform();

    /** On the limited-memory norm. */
    public LmsInform lmsInformPrec = new LmsInform();

    /** On the sparse secant model. */
    public ShaInform shaInform = new ShaInform();

    protected QuadraticInform() {}
}
