package org.galahad4j.methods.piecewise;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The calls to ojAlgo. The answer to a linear program is finite, but may be neither feasible nor optimal. */
final class Programs {
    /** Unless this property is set, ojAlgo prints a notice about hardware that it does not know. */
    private static final String QUIET = "shut.up.ojAlgo";

    /** A simplex method that takes more pivots than this for each row and column is cycling. */
    private static final int PIVOTS_PER_LINE = 20;

    static {
        System.getProperties().putIfAbsent(QUIET, "true");
    }

    private Programs() {}

    /** The constraint a'x ≤ bound, or a'x = bound. */
    record Row(double[] a, double bound) {}

    /** A thin singular value decomposition, with the vectors as rows. */
    record Singular(double[] values, double[][] left, double[][] right) {}

    /** Minimizes cost'x over x ≥ 0. */
    static double[] linear(double[] cost, List<Row> equalities, List<Row> inequalities) {
        LinearSolver.Builder program = LinearSolver.newBuilder(cost);
        equalities.forEach(row -> program.equality(row.bound, row.a));
        inequalities.forEach(row -> program.inequality(row.bound, row.a));
        return answer(
                program.build(options(cost.length + equalities.size() + inequalities.size()))
                        .solve(),
                cost.length);
    }

    /** Solves a square system. The answer to a singular one is not finite. */
    static double[] solve(double[][] rows, double[] rhs) {
        MatrixStore<Double> matrix = RawStore.wrap(rows);
        LU<Double> factors = LU.R064.make(matrix);
        factors.decompose(matrix);
        return factors.getSolution(RawStore.wrap(rhs).transpose()).toRawCopy1D();
    }

    static Singular decompose(double[][] rows) {
        if (rows.length == 0) {
            return new Singular(new double[0], rows, rows);
        }
        MatrixStore<Double> matrix = RawStore.wrap(rows).copy();
        SingularValue<Double> svd = SingularValue.R064.make(matrix);
        if (!svd.decompose(matrix)) {
            throw new Failure(Status.DENSE_ALGEBRA_FAILED, "the singular values of the Jacobian did not converge");
        }
        return new Singular(
                svd.getSingularValues().toRawCopy1D(),
                svd.getU().transpose().toRawCopy2D(),
                svd.getV().transpose().toRawCopy2D());
    }

    private static Optimisation.Options options(int lines) {
        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = PIVOTS_PER_LINE * lines;
        return options;
    }

    private static double[] answer(Optimisation.Result result, int length) {
        double[] x = new double[length];
        Arrays.setAll(x, j -> j < result.size() && Double.isFinite(result.doubleValue(j)) ? result.doubleValue(j) : 0);
        return x;
    }
}
