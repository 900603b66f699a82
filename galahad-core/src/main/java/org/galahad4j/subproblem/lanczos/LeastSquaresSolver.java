package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import java.util.IntSummaryStatistics;
import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.iterative.LeastSquaresControl;
import org.galahad4j.subproblem.iterative.LeastSquaresInform;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/** Solves a constrained or regularised least-squares problem by the Golub-Kahan process: LSTR, LSRT and L2RT. */
public final class LeastSquaresSolver extends KrylovSolver {
    private static final double[] EMPTY = {};

    /** A problem given by callbacks. */
    private record Callbacks(LinearOperator matrix, LinearOperator transpose) {}

    private final GolubKahanBasis basis;
    private final LeastSquaresControl control;
    private final LeastSquaresInform inform;
    private final Consumer<Point> ownReport;
    private final Log log;

    /** With callbacks, the vectors that reverse communication would leave to the caller. */
    private @Nullable Callbacks callbacks;

    private double[] rightHandSide = EMPTY;
    private double[] ownU = EMPTY;
    private double[] ownV = EMPTY;
    private double[] product = EMPTY;
    private double[] transposeProduct = EMPTY;

    /** The callback fills the part of the inform that is the package's own. */
    public LeastSquaresSolver(LeastSquaresControl control, LeastSquaresInform inform, Consumer<Point> ownReport) {
        this(new GolubKahanBasis(), control, inform, ownReport);
    }

    private LeastSquaresSolver(
            GolubKahanBasis basis, LeastSquaresControl control, LeastSquaresInform inform, Consumer<Point> ownReport) {
        super(basis, control);
        this.basis = basis;
        this.control = control;
        this.inform = inform;
        this.ownReport = ownReport;
        log = new Log(control);
    }

    /** The rules that the three packages share. */
    public Rules rules() {
        Rules rules = new Rules(control);
        rules.minIterations = control.itmin;
        rules.maxNewtonSteps = control.bitmax;
        rules.seconds = Rules.number("time_limit", control.timeLimit) > 0 ? control.timeLimit : -1;
        return rules;
    }

    /** One step of reverse communication. */
    public Status communicate(Request entry, Goal goal, Rules rules, DoubleBuffer x, DoubleBuffer u, DoubleBuffer v) {
        int m = Require.size("m", Require.present("u", u).limit(), 1);
        int n = Require.size("n", Require.present("x", x).limit(), 1);
        Buffers.requireLength("v", v, n);
        Buffers.requireDistinct(x, u, v);
        admit(entry, m == basis.u.limit() && n == basis.length());
        callbacks = null;
        bind(x, u, v);
        return enter(entry, goal, rules);
    }

    /** Solves a new problem, given by callbacks. */
    public Status solve(
            Goal goal, Rules rules, LinearOperator matrix, LinearOperator transpose, double[] b, double[] x) {
        int m = Require.size("m", Require.present("b", b).length, 1);
        int n = Require.size("n", Require.present("x", x).length, 1);
        Require.finite("b", b, m);
        Callbacks given = new Callbacks(Require.present("matrix", matrix), Require.present("transpose", transpose));
        forget();
        if (product.length != m || transposeProduct.length != n) {
            close();
            rightHandSide = new double[m];
            ownU = new double[m];
            ownV = new double[n];
            product = new double[m];
            transposeProduct = new double[n];
        }
        Vectors.copy(b, rightHandSide);
        callbacks = given;
        return resolve(goal, rules, x);
    }

    /** Solves the last problem of {@link #solve} for another goal. */
    public Status resolve(Goal goal, Rules rules, double[] x) {
        Callbacks given = Require.after("solveProblem with callbacks", callbacks);
        bind(DoubleBuffer.wrap(Require.length("x", x, ownV.length)), DoubleBuffer.wrap(ownU), DoubleBuffer.wrap(ownV));
        Vectors.copy(rightHandSide, ownU);
        Status status = enter(Request.RESTART, goal, rules);
        for (Request request = pending(); request != Request.FINISHED; request = pending()) {
            if (request == Request.MULTIPLY) {
                given.matrix.multiply(ownV, product);
                Vectors.addScaled(1, product, ownU);
            } else if (request == Request.MULTIPLY_TRANSPOSE) {
                given.transpose.multiply(ownU, transposeProduct);
                Vectors.addScaled(1, transposeProduct, ownV);
            } else {
                Vectors.copy(rightHandSide, ownU);
            }
            status = enter(request, goal, rules);
        }
        return status;
    }

    private void bind(DoubleBuffer x, DoubleBuffer u, DoubleBuffer v) {
        solution = x;
        basis.u = u;
        basis.v = v;
    }

    /** Drops everything, the callbacks too. */
    public void close() {
        release();
        callbacks = null;
        rightHandSide = EMPTY;
        ownU = EMPTY;
        ownV = EMPTY;
        product = EMPTY;
        transposeProduct = EMPTY;
        DoubleBuffer none = DoubleBuffer.wrap(EMPTY);
        bind(none, none, none);
    }

    @Override
    boolean isPreconditioned() {
        return false;
    }

    @Override
    void show(int k, Search progress) {
        int first = Math.max(0, control.startPrint);
        if (!log.enabled(1) || k < first || (control.stopPrint >= 0 && k >= control.stopPrint)) {
            return;
        }
        if (k == first) {
            log.print(1, " iter        objective   norm Ax-b    gradient      norm x  multiplier");
        }
        if ((k - first) % Math.max(1, control.printGap) == 0) {
            Point point = progress.point;
            log.print(
                    1,
                    "%5d %16.8e %11.4e %11.4e %11.4e %11.4e",
                    k,
                    progress.goal.objective(point),
                    point.misfit,
                    point.residual,
                    point.norm,
                    point.multiplier);
            log.print(
                    2, "      tolerance %10.4e, %d Newton steps", progress.tolerance(), progress.newtonSteps.getSum());
        }
    }

    @Override
    int prepareSecondPass(int dimension) {
        return dimension - 1;
    }

    @Override
    void deliver(Search finished, double factor, Status end) {
        basis.sweeps.scale(factor, DoubleBuffer.wrap(iterate.x), solution);
    }

    @Override
    void report(Search progress, boolean finished) {
        Point point = progress.point;
        inform.iter = iterations;
        inform.iterPass2 = finished && progress.interior == null ? point.dimension : 0;
        inform.multiplier = point.multiplier;
        inform.xNorm = point.norm;
        inform.rNorm = point.misfit;
        inform.atrNorm = point.residual;
        IntSummaryStatistics steps = progress.newtonSteps;
        inform.biters = (int) Math.min(Integer.MAX_VALUE, steps.getSum());
        inform.biterMin = steps.getCount() == 0 ? 0 : steps.getMin();
        inform.biterMax = steps.getCount() == 0 ? 0 : steps.getMax();
        inform.biterMean = steps.getAverage();
        ownReport.accept(point);
    }
}
