package org.galahad4j.linear.sbls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.fdc.Fdc;
import org.galahad4j.linear.saddle.Inertia;
import org.galahad4j.linear.saddle.SaddleFactors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Removes dependent constraints and raises the diagonal of G until the matrix is fit to precondition with.
 *
 * <p>With C = 0 and A of rank r, the inertia is that of G on the null space of A plus (r, r, m - r). So G is definite
 * there just when n eigenvalues are positive, and any that are then zero belong to dependent constraints.
 */
final class Repair {
    /** The first shift, relative to the norm of G. It mends a G that is only singular, and hardly changes it. */
    private static final double SLIGHT_SHIFT = Math.sqrt(Math.ulp(1.0));

    /** The next shift. Two tenfold increases then take it beyond the norm, which makes any G definite. */
    private static final double FIRM_SHIFT = 0.02;

    private static final int SHIFT_GROWTH = 10;

    private final SblsControl control;
    private final SblsInform inform;
    private final Factorizer factorizer;
    private final Fdc finder;
    private final SymmetricMatrix unshifted;
    private final @Nullable Basis spared;
    private SaddleMatrix matrix;
    private boolean dependenceKnown;
    private double relativeShift;

    Repair(
            SaddleMatrix given,
            @Nullable Basis basis,
            Factorizer factorizer,
            Fdc finder,
            SblsControl control,
            SblsInform inform) {
        this.control = control;
        this.inform = inform;
        this.factorizer = factorizer;
        this.finder = finder;
        unshifted = given.g();
        spared = inform.preconditioner.isConfinedToNonbasic() ? basis : null;
        matrix = given;
        if (basis != null && given.c() == null) {
            matrix = given.without(basis.dependentRows());
            dependenceKnown = true;
        }
    }

    /** The matrix that the last factors belong to. */
    SaddleMatrix matrix() {
        return matrix;
    }

    /** Lets the next {@link #factorize} use a more stable method, if there is one. */
    boolean becomeCareful() {
        return factorizer.becomeCareful();
    }

    SaddleFactors factorize() {
        if (relativeShift == 0 && control.perturbToMakeDefinite && !control.allowSingular && isPlainlySingular()) {
            raiseDiagonal(true);
        }
        while (true) {
            SaddleFactors factors = factorizer.factorize(matrix);
            Inertia inertia = factors.inertia();
            print(inertia);
            boolean definite = inertia.positive() >= matrix.n();
            boolean semidefinite = inertia.positive() + inertia.zero() >= matrix.n();
            if (control.removeDependencies && !dependenceKnown && (inertia.zero() > 0 || factors.isDoubtful())) {
                int[] dependent = dependentRows();
                if (definite && dependent.length == inertia.zero()) {
                    return accept(factors, true);
                }
                if (dependent.length > 0) {
                    matrix = matrix.without(dependent);
                    continue;
                }
            }
            boolean pivotsVanishedInError = definite && inertia.zero() > 0 && dependenceKnown;
            if (pivotsVanishedInError && becomeCareful()) {
                continue;
            }
            if (definite || (semidefinite && control.allowSingular)) {
                return accept(factors, definite && inertia.zero() > 0);
            }
            raiseDiagonal(semidefinite);
        }
    }

    /** Whether G has more zero rows than there are constraints. Finding that out by pivoting would be slow. */
    private boolean isPlainlySingular() {
        return Arrays.stream(unshifted.absoluteRowSums())
                        .filter(sum -> sum == 0)
                        .count()
                > matrix.m();
    }

    private int[] dependentRows() {
        inform.searchedForDependence = true;
        Status status = finder.findDependentRows(matrix.constraintRows(), new double[matrix.m()]);
        Failure.unlessSuccess(status, status, "looking for dependent constraints");
        dependenceKnown = true;
        return finder.dependentRows();
    }

    /** Factors already leave out the constraints whose pivots vanished, so these go without a new factorization. */
    private SaddleFactors accept(SaddleFactors factors, boolean removeVanished) {
        if (removeVanished) {
            matrix = matrix.without(factors.vanishedConstraints());
        }
        inform.rank = matrix.m() - matrix.removed().cardinality();
        inform.rankDef = inform.rank < matrix.m();
        inform.dPlus = (int) IntStream.range(0, matrix.n())
                .filter(j -> matrix.g().diagonal(j) > 0)
                .count();
        return factors;
    }

    private void raiseDiagonal(boolean semidefinite) {
        if (!control.perturbToMakeDefinite || relativeShift > SHIFT_GROWTH) {
            throw semidefinite
                    ? new Failure(Status.BAD_PRECONDITIONER, "the matrix is singular")
                    : new Failure(Status.WRONG_INERTIA, "the matrix has more than m negative eigenvalues");
        }
        double norm = Vectors.maxNorm(unshifted.absoluteRowSums());
        inform.indefinite |= relativeShift > 0 && !semidefinite;
        relativeShift = relativeShift == 0 ? SLIGHT_SHIFT : Math.max(FIRM_SHIFT, SHIFT_GROWTH * relativeShift);
        inform.perturbed = true;
        inform.perturbation = norm == 0 ? 1 : relativeShift * norm;
        matrix = matrix.withG(LeadingBlock.shifted(unshifted, inform.perturbation, spared));
    }

    private void print(Inertia inertia) {
        Log log = new Log(control);
        if (inform.factorizations == 1) {
            log.print(
                    1, "SBLS: n = %d, m = %d, preconditioner %d", matrix.n(), matrix.m(), inform.preconditioner.code());
            log.print(1, " factorization     shift  removed  positive  negative    zero");
        }
        log.print(
                1,
                "%14d %9.2e %8d %9d %9d %7d",
                inform.factorization.code(),
                inform.perturbation,
                matrix.removed().cardinality(),
                inertia.positive(),
                inertia.negative(),
                inertia.zero());
    }
}
