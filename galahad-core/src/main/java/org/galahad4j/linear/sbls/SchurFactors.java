package org.galahad4j.linear.sbls;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.bsc.Bsc;
import org.galahad4j.linear.saddle.Inertia;
import org.galahad4j.linear.saddle.SaddleFactors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.SymmetricFactors;
import org.galahad4j.linear.saddle.Triplets;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;

/** Factors of [G A'; A -C] for a nonsingular diagonal G, by those of S = C + A G⁻¹ A'. */
final class SchurFactors implements SaddleFactors {
    private final GeneralMatrix a;
    private final SymmetricFactors factors;
    private final double[] inverse;
    private final double[] scaled;
    private final Inertia inertia;

    SchurFactors(SaddleMatrix matrix, SymmetricFactors factors, LinearSolver solver) {
        this.factors = factors;
        a = matrix.a();
        inverse = Arrays.stream(matrix.g().values()).map(entry -> 1 / entry).toArray();
        scaled = new double[inverse.length];
        int positive = (int) Arrays.stream(inverse).filter(entry -> entry > 0).count();
        Inertia inner = matrix.m() == 0 ? new Inertia(0, 0, 0) : factors.factorize(complement(matrix), solver);
        int negative =
                inverse.length - positive + inner.positive() - matrix.removed().cardinality();
        inertia = new Inertia(positive + inner.negative(), negative, inner.zero());
    }

    /** A removed constraint gets a one on the diagonal, which keeps S definite. */
    private SymmetricMatrix complement(SaddleMatrix matrix) {
        Triplets entries = new Triplets();
        try (Bsc bsc = Bsc.initialize()) {
            Failure.unlessSuccess(bsc.form(a, inverse), Status.SCHUR_COMPLEMENT_FAILED, "forming the Schur complement");
            if (!Double.isFinite(Vectors.maxNorm(bsc.matrix().values()))) {
                throw new Failure(Status.SCHUR_COMPLEMENT_FAILED, "the Schur complement overflowed");
            }
            if (matrix.c() == null && matrix.removed().isEmpty()) {
                return bsc.matrix();
            }
            Triplets.forEach(bsc.matrix(), entries::add);
        }
        if (matrix.c() != null) {
            Triplets.forEach(matrix.c(), entries::add);
        }
        matrix.removed().stream().forEach(i -> entries.add(i, i, 1));
        return entries.symmetric(matrix.m());
    }

    @Override
    public Inertia inertia() {
        return inertia;
    }

    @Override
    public boolean isDoubtful() {
        return a.pattern().rows() > 0 && factors.hasDoubtfulPivot();
    }

    @Override
    public int[] vanishedConstraints() {
        return factors.zeroPivotsFrom(0);
    }

    @Override
    public void solve(double[] x, double[] y) {
        if (y.length > 0) {
            divide(x, scaled);
            Vectors.scale(-1, y, y);
            a.addProduct(1, scaled, y);
            factors.solve(y);
            a.addTransposeProduct(-1, y, x);
        }
        divide(x, x);
    }

    private void divide(double[] vector, double[] result) {
        for (int j = 0; j < inverse.length; j++) {
            result[j] = inverse[j] * vector[j];
        }
    }
}
