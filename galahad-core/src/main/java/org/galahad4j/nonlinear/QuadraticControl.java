package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Setting;
import org.galahad4j.nonlinear.secant.LmsControl;
import org.galahad4j.nonlinear.secant.SecControl;
import org.galahad4j.nonlinear.secant.ShaControl;
import org.galahad4j.precondition.psls.PslsControl;
import org.galahad4j.subproblem.dps.DpsControl;

/** The options that ARC, TRU and CAT share: those of the quadratic model and its norm. */
public abstract class QuadraticControl extends MinimizerControl {
    @Setting(
            keyword = "model-used",
            meaning =
                    "The model's Hessian: none (1), exact (2), identity (3), sparse secant (4), limited-memory BFGS (5) or SR1 (6), dense BFGS (7) or SR1 (8).")
    public HessianModel model = HessianModel.EXACT;

    @Setting(
            keyword = "norm-used",
            meaning =
                    "The norm and preconditioner: the caller's (-3), limited-memory BFGS (-2), Euclidean (-1), one of PSLS (0 to 9), or that of DPS (10).")
    public Norm norm = Norm.DIAGONAL;

    @Setting(keyword = "semi-bandwidth-for-band-norm", meaning = "The semi-bandwidth of a band norm.")
    public int semiBandwidth = 10;

    @Setting(keyword = "number-of-lbfgs-vectors", meaning = "The steps that a limited-memory model or norm keeps.")
    public int lbfgsVectors = LmsControl.DEFAULT_MEMORY;

    @Setting(keyword = "max-number-of-secant-vectors", meaning = "The most steps that the sparse secant model keeps.")
    public int maxDxg = 100;

    @Setting(keyword = "number-of-lin-more-vectors", meaning = "The extra entries in each column of the Lin-Moré norm.")
    public int icfsVectors = 10;

    @Setting(keyword = "mi28-l-fill-size", meaning = "The extra entries in each column of the factor of norm 7.")
    public int mi28Lsize = 10;

    @Setting(keyword = "mi28-r-entry-size", meaning = "The intermediate entries in each column of that factor.")
    public int mi28Rsize = 10;

    @Setting(
            keyword = "advanced-start",
            meaning = "Up to this many first iterations try ever longer steps from the start while the model holds.")
    public int advancedStart;

    @Setting(
            meaning =
                    "If not negative, a solution must also have no curvature below minus this, in the chosen norm. Java only.")
    public double stopCurvature = -1;

    @Setting(keyword = "hessian-available", meaning = "Use the Hessian's matrix, where its products are known too.")
    public boolean hessianAvailable = true;

    @Setting(keyword = "sub-problem-direct", meaning = "Solve subproblems by factorizing, if the model has a matrix.")
    public boolean subproblemDirect;

    @Setting(keyword = "space-critical", meaning = "Free the Hessian after each run; the factors always are.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    @Setting(meaning = "For the diagonalising norm.")
    public final DpsControl dpsControl = nested("DPS", new DpsControl());

    @Setting(meaning = "For norms 0 to 9. Its preconditioner and that one's sizes are taken from the fields above.")
    public final PslsControl pslsControl = nested("PSLS", new PslsControl());

    @Setting(meaning = "For a limited-memory model.")
    public final LmsControl lmsControl = nested("LMS", new LmsControl());

    @Setting(keyword = "prec-LMS", meaning = "For the limited-memory norm.")
    public final LmsControl lmsControlPrec = new LmsControl();

    @Setting(meaning = "For a dense secant model.")
    public final SecControl secControl = nested("SEC", new SecControl());

    @Setting(meaning = "For the sparse secant model.")
    public final ShaControl shaControl = nested("SHA", new ShaControl());

    protected QuadraticControl() {}
}
