package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.jspecify.annotations.Nullable;

/** Factors of [I A'; A 0], which reveal dependent rows and split a vector between the rows and the null space. */
final class RowSpace {
    private final Sls sls = Sls.initialize();
    private @Nullable GeneralPattern analysed;

    @SuppressWarnings("ReferenceEquality") // comparing the entries would cost as much as a factorization may
    void factorize(GeneralMatrix a) {
        GeneralPattern pattern = a.pattern();
        int n = pattern.columns();
        if (pattern != analysed) {
            analysed = null;
            Triplets joined =
                    new Triplets((long) n + pattern.entries()).addDiagonal(n).add(pattern, n);
            Status status = sls.analyseMatrix(joined.toPattern(n + pattern.rows()));
            Failure.unlessSuccess(status, Status.ANALYSIS_FAILED, "analysing A");
            analysed = pattern;
        }
        double[] values = new double[n + pattern.entries()];
        Arrays.fill(values, 0, n, 1);
        System.arraycopy(a.values(), 0, values, n, pattern.entries());
        Failure.unlessSuccess(sls.factorizeMatrix(values), Status.FACTORIZATION_FAILED, "factorizing A");
    }

    /** For each row of the factorized matrix, roughly its squared distance from the rows eliminated before it. */
    double[] separations(GeneralMatrix a) {
        BlockDiagonal pivots = sls.blockDiagonal();
        double[] separations = new double[a.pattern().rows()];
        for (int i = 0; i < separations.length; i++) {
            int k = a.pattern().columns() + i;
            double own = pivots.diagonal()[k];
            double other = pivots.diagonal()[pivots.partners()[k]];
            double coupling = pivots.couplings()[k];
            double size = Math.max(Math.abs(coupling), Math.max(Math.abs(own), Math.abs(other)));
            separations[i] = Math.abs(coupling == 0 ? own : (own * other - coupling * coupling) / size);
        }
        return separations;
    }

    /** Overwrites a vector v with v − A'y, its part in the null space of the factorized matrix, and returns y. */
    double[] project(GeneralMatrix a, double[] vector) {
        double[] solution = Arrays.copyOf(vector, vector.length + a.pattern().rows());
        Failure.unlessSuccess(sls.solveSystem(solution), Status.ILL_CONDITIONED, "projecting on the rows of A");
        double[] y = Arrays.copyOfRange(solution, vector.length, solution.length);
        a.addTransposeProduct(-1, y, vector);
        return y;
    }
}
