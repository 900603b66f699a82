package org.galahad4j.linear.sbls;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.linear.uls.UlsControl;
import org.galahad4j.linear.uls.UnsymmetricSolver;

/** The options of {@link Sbls}. */
public final class SblsControl extends Control {
    private static final String SIZED = "Workspace is sized as needed.";
    private static final String OBSOLETE = "Obsolete; set the option of SLS or ULS.";
    private static final String ITERATIVE = "Tunes an iterative solve that GALAHAD offers in Fortran only.";

    @Setting(
            keyword = "preconditioner-used",
            meaning = "G: 0 or 2 H; 1 I; 3 the diagonal of H; 4 a band of H; 5 the given D; 11 H22; 12 H22 and H21;"
                    + " -1 I and -2 H22 on the nonbasic variables, factorized implicitly.")
    public Preconditioner preconditioner = Preconditioner.AUTOMATIC;

    @Setting(
            keyword = "factorization-used",
            meaning = "0 automatic; 1 Schur complement if possible; 2 augmented system; 3 null space; 4 Schur"
                    + " complement or failure; 5 the same with the solver for indefinite matrices.")
    public Factorization factorization = Factorization.AUTOMATIC;

    @Setting(keyword = "semi-bandwidth-for-band-preconditioner", meaning = "The semi-bandwidth of preconditioner 4.")
    public int semiBandwidth = 5;

    @Setting(keyword = "minimum-diagonal", meaning = "The least diagonal entry of preconditioner 3.")
    public double minDiagonal = 1e-5;

    @Setting(
            keyword = "maximum-column-nonzeros-in-schur-complement",
            meaning = "The longest column of A with which a Schur complement is formed.")
    public int maxCol = 35;

    @Setting(
            keyword = "maximum-refinements",
            meaning = "The most corrections of a solution. An inaccurate one is corrected regardless.")
    public int itrefMax = 1;

    @Setting(keyword = "has-a-changed", meaning = "With 0 for all of A, H and C, factors of equal values are kept.")
    public int newA = 2;

    @Setting(keyword = "has-h-changed", meaning = "The same for H. An analysis is kept whenever it still fits.")
    public int newH = 2;

    @Setting(keyword = "has-c-changed", meaning = "The same for C.")
    public int newC = 2;

    @Setting(
            keyword = "pivot-tolerance-used-for-basis",
            meaning = "The stability threshold with which ULS finds a basis.")
    public double pivotTolForBasis = 0.5;

    @Setting(keyword = "find-basis-by-transpose", meaning = "Find a basis by factorizing A', which is faster than A.")
    public boolean findBasisByTranspose = true;

    @Setting(keyword = "check-for-reliable-basis", meaning = "Replace an ill-conditioned basis, by complete pivoting.")
    public boolean checkBasis = true;

    @Setting(
            keyword = "remove-linear-dependencies",
            meaning = "Find and remove dependent constraints if the matrix is singular. Otherwise any constraint"
                    + " whose pivot vanishes is taken for dependent.")
    public boolean removeDependencies = true;

    @Setting(keyword = "affine-constraints", meaning = "Take the second part of each right-hand side as zero.")
    public boolean affine;

    @Setting(keyword = "allow-singular-preconditioner", meaning = "Accept a G that is semidefinite on the null space.")
    public boolean allowSingular;

    @Setting(
            keyword = "perturb-to-make-+ve-definite",
            meaning = "Add a multiple of the identity to a G that is not positive definite on the null space.")
    public boolean perturbToMakeDefinite = true;

    @Setting(keyword = "get-norm-residual", meaning = "Report the largest residual of each solve.")
    public boolean getNormResidual;

    @Setting(keyword = "space-critical", meaning = "Free the old factors and analysis before each factorization.")
    public boolean spaceCritical;

    @Setting(keyword = "symmetric-linear-equation-solver", meaning = "The solver for indefinite matrices.")
    public LinearSolver symmetricLinearSolver = LinearSolver.SSIDS;

    @Setting(keyword = "definite-linear-equation-solver", meaning = "The solver for positive-definite matrices.")
    public LinearSolver definiteLinearSolver = LinearSolver.SSIDS;

    @Setting(keyword = "unsymmetric-linear-equation-solver", meaning = "The solver that finds a basis.")
    public UnsymmetricSolver unsymmetricLinearSolver = UnsymmetricSolver.GETR;

    @Setting(meaning = "The options of SLS.")
    public final SlsControl slsControl = nested("SLS", new SlsControl());

    @Setting(meaning = "The options of ULS.")
    public final UlsControl ulsControl = nested("ULS", new UlsControl());

    @Setting(keyword = "initial-integer-workspace", meaning = SIZED)
    int indmin = 1000;

    @Setting(keyword = "initial-real-workspace", meaning = SIZED)
    int valmin = 1000;

    @Setting(keyword = "initial-workspace-for-unsymmetric-solver", meaning = SIZED)
    int lenUlsmin = 1000;

    @Setting(keyword = "scaling-used", meaning = OBSOLETE)
    int scaling;

    @Setting(keyword = "ordering-used", meaning = OBSOLETE)
    int ordering;

    @Setting(keyword = "pivot-tolerance-used", meaning = OBSOLETE)
    double pivotTol = 0.01;

    @Setting(keyword = "zero-pivot-tolerance", meaning = OBSOLETE)
    double zeroPivot = EPSILON;

    @Setting(keyword = "static-pivoting-diagonal-perturbation", meaning = OBSOLETE)
    double staticTolerance;

    @Setting(keyword = "level-at-which-to-switch-to-static", meaning = OBSOLETE)
    double staticLevel;

    @Setting(keyword = "maximum-pcg-iterations", meaning = ITERATIVE)
    int maxitPcg = 1000;

    @Setting(keyword = "absolute-accuracy", meaning = ITERATIVE)
    double stopAbsolute = Math.pow(EPSILON, 0.33f);

    @Setting(keyword = "relative-accuracy", meaning = ITERATIVE)
    double stopRelative = Math.pow(EPSILON, 0.33f);

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public SblsControl() {}
}
