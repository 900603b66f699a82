package org.galahad4j.subproblem.eqp;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.fdc.FdcControl;
import org.galahad4j.linear.sbls.Factorization;
import org.galahad4j.linear.sbls.Preconditioner;
import org.galahad4j.linear.sbls.SblsControl;
import org.galahad4j.subproblem.gltr.GltrControl;

/** The options of {@link Eqp}. */
public final class EqpControl extends Control {
    private static final String SIZED = "Workspace is sized as needed.";
    private static final String FOR_SBLS = "If changed, replaces the same option of SBLS.";

    @Setting(
            keyword = "trust-region-radius",
            meaning = "The longest step from the feasible point, in the norm of G; not positive for no limit.")
    public double radius = -1;

    @Setting(keyword = "maximum-number-of-cg-iterations", meaning = "The most iterations; negative for n + m + 1.")
    public int cgMaxit = 200;

    @Setting(
            keyword = "inner-iteration-relative-accuracy-required",
            meaning = "Stop when the projected gradient is at most this times its first value. With G = H it is"
                    + " reduced to rounding level regardless.")
    public double innerStopRelative = 0.01;

    @Setting(
            keyword = "inner-iteration-absolute-accuracy-required",
            meaning = "Unless G = H, stop when the projected gradient is at most this.")
    public double innerStopAbsolute = Math.sqrt(EPSILON);

    @Setting(
            keyword = "inner-iteration-intermediate-accuracy-required",
            meaning = "Report the iterations and the time until the projected gradient fell by this factor.")
    public double innerStopInter = 0.01;

    @Setting(
            keyword = "max-relative-infeasibility-allowed",
            meaning = "A dependent constraint is inconsistent if its residual exceeds this times the size of A, c and"
                    + " Ax, and the absolute limit too.")
    public double maxInfeasibilityRelative = Math.pow(EPSILON, 0.75);

    @Setting(keyword = "max-absolute-infeasibility-allowed", meaning = "That absolute limit.")
    public double maxInfeasibilityAbsolute = Math.pow(EPSILON, 0.75);

    @Setting(
            keyword = "remove-linear-dependencies",
            meaning = "Have FDC find the dependent constraints if the factorization is singular.")
    public boolean removeDependencies = true;

    @Setting(keyword = "has-a-changed", meaning = "With 0 for both A and H, factors of equal values are kept.")
    public int newA = 2;

    @Setting(keyword = "has-h-changed", meaning = "The same for H. An analysis is kept whenever it still fits.")
    public int newH = 2;

    @Setting(keyword = "space-critical", meaning = "Makes FDC, SBLS and GLTR free their workspace early.")
    public boolean spaceCritical;

    @Setting(keyword = "generate-sif-file", meaning = "Write each problem to a file in the Standard Input Format.")
    public boolean generateSifFile;

    @Setting(keyword = "sif-file-name", meaning = "That file.")
    public String sifFileName = "EQPPROB.SIF";

    @Setting(keyword = "preconditioner-used", meaning = FOR_SBLS)
    public Preconditioner preconditioner = Preconditioner.AUTOMATIC;

    @Setting(keyword = "factorization-used", meaning = FOR_SBLS)
    public Factorization factorization = Factorization.AUTOMATIC;

    @Setting(keyword = "maximum-column-nonzeros-in-schur-complement", meaning = FOR_SBLS)
    public int maxCol = 35;

    @Setting(keyword = "maximum-refinements", meaning = FOR_SBLS)
    public int itrefMax = 1;

    @Setting(keyword = "semi-bandwidth-for-band-preconditioner", meaning = FOR_SBLS)
    public int semiBandwidth = 5;

    @Setting(keyword = "minimum-diagonal", meaning = FOR_SBLS)
    public double minDiagonal = 1e-5;

    @Setting(keyword = "pivot-tolerance-used-for-basis", meaning = FOR_SBLS)
    public double pivotTolForBasis = 0.5;

    @Setting(keyword = "find-basis-by-transpose", meaning = FOR_SBLS)
    public boolean findBasisByTranspose = true;

    @Setting(keyword = "pivot-tolerance-used", meaning = "If changed, replaces the stability threshold of SBLS's SLS.")
    public double pivotTol = 0.01;

    @Setting(keyword = "zero-pivot-tolerance", meaning = "If changed, replaces the same option of FDC.")
    public double zeroPivot = Math.pow(EPSILON, 0.75);

    @Setting(
            keyword = "inner-iteration-fraction-optimality-required",
            meaning = "If changed, replaces GLTR's fraction of the best decrease on the boundary.")
    public double innerFractionOpt = 0.1;

    @Setting(meaning = "The options of FDC.")
    public final FdcControl fdcControl = nested("FDC", new FdcControl());

    @Setting(meaning = "The options of SBLS.")
    public final SblsControl sblsControl = nested("SBLS", new SblsControl());

    @Setting(meaning = "The options of GLTR; EQP sets its tolerances and its iteration limit.")
    public final GltrControl gltrControl = nested("GLTR", new GltrControl());

    @Setting(keyword = "initial-integer-workspace", meaning = SIZED)
    int indmin = 1000;

    @Setting(keyword = "initial-real-workspace", meaning = SIZED)
    int valmin = 1000;

    @Setting(keyword = "initial-workspace-for-unsymmetric-solver", meaning = SIZED)
    int lenUlsmin = 1000;

    @Setting(keyword = "sif-file-device", meaning = "The file needs no unit here.")
    int sifFileDevice = 49;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public EqpControl() {
        gltrControl.itmax = cgMaxit;
        gltrControl.unitm = false;
    }
}
