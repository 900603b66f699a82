package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.iterative.LanczosControl;
import org.galahad4j.subproblem.iterative.LanczosInform;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/** Minimizes a quadratic in a trust region or with a regularisation, by the Lanczos process: GLTR and GLRT. */
public final class LanczosSolver extends KrylovSolver {
    /** A problem given by callbacks, with the vectors that reverse communication would leave to the caller. */
    @SuppressWarnings("ArrayRecordComponent") // workspace, never compared
    private record Callbacks(
            LinearOperator hessian, @Nullable LinearOperator preconditioner, double[] c, double[] r, double[] result) {}

    private final LanczosBasis basis;
    private final LanczosControl control;
    private final LanczosInform inform;
    private final Consumer<Point> ownReport;
    private final LanczosPrinter printer;
    private @Nullable Callbacks callbacks;

    /** The number of the basis vector whose image the iterate's p holds after a first pass, for the residual. */
    private int keptVector;

    /** The callback fills the part of the inform that is the package's own. */
    public LanczosSolver(LanczosControl control, LanczosInform inform, Consumer<Point> ownReport) {
        this(new LanczosBasis(), control, inform, ownReport);
    }

    private LanczosSolver(LanczosBasis basis, LanczosControl control, LanczosInform inform, Consumer<Point> ownReport) {
        super(basis, control);
        this.basis = basis;
        this.control = control;
        this.inform = inform;
        this.ownReport = ownReport;
        printer = new LanczosPrinter(control);
    }

    /** One step of reverse communication. */
    public Status communicate(
            Request entry,
            Goal goal,
            Rules rules,
            boolean preconditioned,
            DoubleBuffer x,
            DoubleBuffer r,
            DoubleBuffer vector) {
        int n = Require.size("n", Require.present("x", x).limit(), 1);
        Buffers.requireLength("r", r, n);
        Buffers.requireLength("vector", vector, n);
        Buffers.requireDistinct(x, r, vector);
        admit(entry, n == basis.length());
        if (isStart(entry)) {
            prepare(goal, rules, preconditioned, true);
            callbacks = null;
        }
        bind(x, r, vector);
        return enter(entry, goal, rules);
    }

    /** Solves a new problem, given by callbacks. */
    public Status solve(
            Goal goal,
            Rules rules,
            LinearOperator hessian,
            @Nullable LinearOperator preconditioner,
            double[] c,
            double[] x) {
        int n = Require.size("n", Require.present("c", c).length, 1);
        Require.finite("c", c, n);
        Require.present("hessian", hessian);
        Require.length("x", x, n);
        forget();
        Callbacks old = callbacks;
        callbacks = old != null && old.c.length == n
                ? new Callbacks(hessian, preconditioner, old.c, old.r, old.result)
                : new Callbacks(hessian, preconditioner, new double[n], new double[n], new double[n]);
        Vectors.copy(c, callbacks.c);
        return resolve(goal, rules, x);
    }

    /** Solves the last problem of {@link #solve} for another goal. */
    public Status resolve(Goal goal, Rules rules, double[] x) {
        Callbacks given = Require.after("solveProblem with callbacks", callbacks);
        Require.length("x", x, given.c.length);
        prepare(goal, rules, given.preconditioner != null, false);
        bind(DoubleBuffer.wrap(x), DoubleBuffer.wrap(given.r), DoubleBuffer.wrap(given.result));
        Vectors.copy(given.c, given.r);
        Status status = enter(Request.RESTART, goal, rules);
        for (Request request = pending(); request != Request.FINISHED; request = pending()) {
            LinearOperator operator = request == Request.MULTIPLY ? given.hessian : given.preconditioner;
            // A reset needs no work, since r holds c until the end.
            if (request != Request.RESET && operator != null) {
                operator.multiply(basis.operand(request), given.result);
            }
            status = enter(request, goal, rules);
        }
        return status;
    }

    /** Hx + c after {@link #solve} or {@link #resolve}. */
    public double[] gradient() {
        return Require.after("solveProblem with callbacks", callbacks).r.clone();
    }

    private void prepare(Goal goal, Rules rules, boolean preconditioned, boolean copyOperands) {
        if (Rules.number("rminvr_zero", control.rminvrZero) != LanczosControl.DEFAULT_RMINVR_ZERO) {
            rules.absoluteTolerance = Math.max(rules.absoluteTolerance, Math.sqrt(Math.max(0, control.rminvrZero)));
        }
        Require.finite("the control f_0", control.f0);
        if (preconditioned != basis.preconditioned || (basis.startNorm == 0 && !goal.isEquality())) {
            forget();
        }
        basis.preconditioned = preconditioned;
        basis.copyOperands = copyOperands;
        basis.needsDirection = goal.isEquality();
    }

    private void bind(DoubleBuffer x, DoubleBuffer r, DoubleBuffer vector) {
        solution = x;
        basis.gradient = r;
        basis.vector = vector;
    }

    /** Drops everything, the callbacks too. */
    public void close() {
        release();
        callbacks = null;
        DoubleBuffer none = DoubleBuffer.allocate(0);
        bind(none, none, none);
    }

    @Override
    boolean isPreconditioned() {
        return basis.preconditioned;
    }

    @Override
    void show(int k, Search progress) {
        printer.show(k, progress, basis);
    }

    /** The residual needs the vector after the last one in x. The first pass ends with it, which spares a product. */
    @Override
    int prepareSecondPass(int dimension) {
        if (!basis.replaying) {
            Vectors.copy(basis.image, iterate.p);
            keptVector = basis.index;
        }
        return dimension == keptVector ? dimension - 1 : dimension;
    }

    /** By the recurrence, Hx + c is a sum of M x and of the images of the last two basis vectors. */
    @Override
    void deliver(Search finished, double factor, Status end) {
        int k = finished.point.dimension;
        if (k == 0) {
            solution.put(0, iterate.x);
            return;
        }
        ConjugateGradients interior = finished.interior;
        double[] next = basis.index == k ? basis.image : iterate.p;
        double alongNext = basis.lift(k) * (interior == null ? problem.coefficient(k - 1) : interior.step);
        double[] last = interior == null ? next : basis.previousImage;
        double alongLast = interior == null ? 0 : interior.slope * basis.normaliser(k - 1);
        double multiplier = finished.point.multiplier;
        Basis.finite(basis.sweeps.squares(DoubleBuffer.wrap(next), 1), "a product with H");
        double[] x = iterate.x;
        double[] image = iterate.xImage;
        finished.point.quadratic = basis.sweeps
                .over(x.length, (from, to, r, sums) -> {
                    basis.gradient.get(from, r, 0, to - from);
                    double twice = 0;
                    for (int i = from; i < to; i++) {
                        double c = r[i - from];
                        r[i - from] = (1 - factor) * c
                                + factor * (alongNext * next[i] + alongLast * last[i] - multiplier * image[i]);
                        x[i] *= factor;
                        twice += x[i] * (c + r[i - from]);
                    }
                    sums[0] += twice / 2;
                    basis.gradient.put(from, r, 0, to - from);
                    solution.put(from, x, from, to - from);
                })[0];
        if (end == Status.UNBOUNDED && interior != null) {
            basis.sweeps.scale(-Math.copySign(1, interior.slope), DoubleBuffer.wrap(iterate.p), basis.vector);
        }
    }

    @Override
    void report(Search progress, boolean finished) {
        Point point = progress.point;
        Tridiagonal matrix = basis.matrix();
        boolean known = finished && matrix.order > 0;
        inform.iter = iterations;
        inform.iterPass2 = known && progress.interior == null && point.dimension > 0 ? basis.index : 0;
        inform.obj = control.f0 + point.quadratic;
        inform.multiplier = point.multiplier;
        inform.hardCase = point.hardCase;
        inform.negativeCurvature = known && !matrix.factorize(matrix.order, 0);
        inform.leftmost = known ? matrix.leftmostEigenvalue() : Double.MAX_VALUE;
        ownReport.accept(point);
    }

    /** What the conjugate directions show of H, up to the first without positive curvature. */
    public Curvature curvature() {
        return Curvature.of(basis.matrix());
    }
}
