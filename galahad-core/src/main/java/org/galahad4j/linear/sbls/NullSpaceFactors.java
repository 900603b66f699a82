package org.galahad4j.linear.sbls;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.saddle.Inertia;
import org.galahad4j.linear.saddle.SaddleFactors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.SymmetricFactors;
import org.galahad4j.linear.saddle.Triplets;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.SymmetricMatrix;

/**
 * Factors of [G A'; A 0] by a basis A1 and the reduced matrix Z' G Z, where Z = [-A1⁻¹ A2; I] spans the null space of A.
 *
 * <p>If G is zero outside block (2, 2), the reduced matrix is that block: these are the implicit factorizations of
 * Dollar, Gould and Wathen (2006).
 */
final class NullSpaceFactors implements SaddleFactors {
    /** Forming a reduced matrix of this order takes as many solves, and it is dense. */
    static final int LARGEST_FORMED = 4000;

    private final SaddleMatrix matrix;
    private final Basis basis;
    private final SymmetricFactors factors;
    private final int[] nonbasic;
    private final double[] reduced;
    private final double[] point;
    private final double[] force;
    private final double[] multipliers;
    private final Inertia inertia;

    NullSpaceFactors(
            SaddleMatrix matrix, Basis basis, boolean confined, SymmetricFactors factors, LinearSolver solver) {
        this.matrix = matrix;
        this.basis = basis;
        this.factors = factors;
        nonbasic = basis.nonbasicVariables();
        reduced = new double[nonbasic.length];
        point = new double[matrix.n()];
        force = new double[matrix.n()];
        multipliers = new double[matrix.m()];
        Inertia inner = nonbasic.length == 0
                ? new Inertia(0, 0, 0)
                : factors.factorize(confined ? nonbasicBlock() : reducedMatrix(), solver);
        int rank = matrix.n() - nonbasic.length;
        inertia = new Inertia(rank + inner.positive(), rank + inner.negative(), inner.zero());
    }

    private SymmetricMatrix nonbasicBlock() {
        Triplets entries = new Triplets();
        Triplets.forEach(matrix.g(), (i, j, value) -> {
            if (!basis.isBasic(i) && !basis.isBasic(j)) {
                entries.add(Arrays.binarySearch(nonbasic, i), Arrays.binarySearch(nonbasic, j), value);
            }
        });
        return entries.symmetric(nonbasic.length);
    }

    private SymmetricMatrix reducedMatrix() {
        Triplets entries = new Triplets();
        double[] zeros = new double[matrix.m()];
        for (int k = 0; k < nonbasic.length; k++) {
            Arrays.fill(reduced, 0);
            reduced[k] = 1;
            complete(zeros);
            matrix.g().multiply(point, force);
            reduceForce();
            for (int i = k; i < nonbasic.length; i++) {
                if (i == k || reduced[i] != 0) {
                    entries.add(i, k, reduced[i]);
                }
            }
        }
        return entries.symmetric(nonbasic.length);
    }

    /** Sets the point whose nonbasic part is {@code reduced} and which satisfies A x = b. */
    private void complete(double[] b) {
        Arrays.fill(point, 0);
        scatterReduced();
        Vectors.copy(b, multipliers);
        matrix.a().addProduct(-1, point, multipliers);
        basis.solve(multipliers, point);
        scatterReduced();
    }

    private void scatterReduced() {
        for (int k = 0; k < nonbasic.length; k++) {
            point[nonbasic[k]] = reduced[k];
        }
    }

    /** Sets {@code reduced} to Z' times the force. */
    private void reduceForce() {
        basis.solveTransposed(force, multipliers);
        matrix.a().addTransposeProduct(-1, multipliers, force);
        Arrays.setAll(reduced, k -> force[nonbasic[k]]);
    }

    @Override
    public Inertia inertia() {
        return inertia;
    }

    /** The basis has settled which constraints are dependent. */
    @Override
    public boolean isDoubtful() {
        return false;
    }

    @Override
    public int[] vanishedConstraints() {
        return basis.dependentRows();
    }

    @Override
    public void solve(double[] x, double[] y) {
        basis.solve(y, point);
        if (nonbasic.length > 0) {
            setForce(x);
            reduceForce();
            factors.solve(reduced);
            complete(y);
        }
        setForce(x);
        basis.solveTransposed(force, y);
        Vectors.copy(point, x);
    }

    private void setForce(double[] top) {
        Vectors.copy(top, force);
        matrix.g().addProduct(-1, point, force);
    }
}
