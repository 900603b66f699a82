package org.galahad4j.subproblem.eqp;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.linear.fdc.Fdc;
import org.galahad4j.linear.sbls.Sbls;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.gltr.Gltr;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes f + g'x + x'Hx / 2 subject to A x + c = 0. The multipliers satisfy H x + g = A'y.
 *
 * <p>A solve returns {@link Status#PRIMAL_INFEASIBLE} if the constraints contradict each other, and
 * {@link Status#UNBOUNDED} if no radius is set and there is no minimum. Success means that both residuals were checked.
 */
public final class Eqp extends Solver<EqpControl, EqpInform> {
    private record Patterns(SymmetricPattern h, GeneralPattern a) {}

    private record Factorized(Problem problem, Projector projector) {}

    private final NestedControls nested = new NestedControls();
    private final Fdc fdc = Fdc.initialize(nested.fdc);
    private final Sbls sbls = Sbls.initialize(nested.sbls, fdc);
    private final Gltr gltr = Gltr.initialize(nested.gltr);
    private @Nullable Patterns patterns;
    private @Nullable Factorized factorized;

    private Eqp(EqpControl control) {
        super(control, new EqpInform());
    }

    /** A solver with the default options. */
    public static Eqp initialize() {
        return initialize(new EqpControl());
    }

    /** A solver that reads these options. */
    public static Eqp initialize(EqpControl control) {
        return new Eqp(Require.present("control", control));
    }

    /** Solves one problem with the default options. */
    public static EqpResult solve(SymmetricMatrix h, double[] g, double f, GeneralMatrix a, double[] c) {
        return solve(h, g, f, a, c, new EqpControl());
    }

    /** Solves one problem. */
    public static EqpResult solve(
            SymmetricMatrix h, double[] g, double f, GeneralMatrix a, double[] c, EqpControl control) {
        double[] x = new double[Require.present("H", h).order()];
        double[] y = new double[Require.present("A", a).pattern().rows()];
        try (Eqp eqp = initialize(control)) {
            Status status = eqp.solveAnew(() -> new Problem(h, new double[x.length], g, f, a, c), x, y);
            return new EqpResult(status, x, y, eqp.information());
        }
    }

    /** Takes the patterns of A and of the lower triangle of H. A least-distance problem uses only the order of H. */
    public Status importProblem(SymmetricPattern h, GeneralPattern a) {
        return run("EQP import", () -> {
            patterns = null;
            factorized = null;
            if (Require.present("H", h).upper() > 0) {
                throw new InvalidInputException(
                        Status.UPPER_ENTRY, "H has " + h.upper() + " entries above the diagonal");
            }
            sbls.importProblem(h, a, null);
            patterns = new Patterns(h, a);
            return Status.SUCCESS;
        });
    }

    /** Solves for values in the order of the imported patterns' schemes, and overwrites x and y. */
    public Status solveQp(
            double[] hValues, double[] g, double f, double[] aValues, double[] c, double[] x, double[] y) {
        return solveAnew(
                () -> {
                    SymmetricMatrix h = new SymmetricMatrix(imported().h());
                    h.setValues("H_val", hValues);
                    return new Problem(h, new double[h.order()], g, f, constraints(aValues), c);
                },
                x,
                y);
    }

    /** As {@link #solveQp}, for the shifted least-distance objective f + g'x + Σ w_j² (x_j - x0_j)² / 2. */
    public Status solveSldqp(
            double[] w, double[] x0, double[] g, double f, double[] aValues, double[] c, double[] x, double[] y) {
        return solveAnew(
                () -> {
                    int n = imported().h().order();
                    SymmetricMatrix h = new SymmetricMatrix(SymmetricPattern.diagonal(n));
                    h.setValues(
                            "the square of w",
                            Arrays.stream(Require.finite("w", w, n))
                                    .map(v -> v * v)
                                    .toArray());
                    return new Problem(h, Require.finite("x0", x0, n).clone(), g, f, constraints(aValues), c);
                },
                x,
                y);
    }

    /** Solves the last problem with another g, f and c, from the same factors. */
    public Status resolveQp(double[] g, double f, double[] c, double[] x, double[] y) {
        return run("EQP resolve", () -> {
            Stopwatch watch = Stopwatch.start();
            Factorized last = Require.after("solve", factorized);
            Problem old = last.problem();
            Problem problem = new Problem(old.h(), old.centre(), g, f, old.a(), c);
            begin(problem, x, y);
            return finish(problem, last.projector(), x, y, watch);
        });
    }

    private Patterns imported() {
        return Require.after("import", patterns);
    }

    private GeneralMatrix constraints(double[] aValues) {
        GeneralMatrix a = new GeneralMatrix(imported().a());
        a.setValues("A_val", aValues);
        return a;
    }

    private Status solveAnew(Supplier<Problem> data, double[] x, double[] y) {
        return run("EQP solve", () -> {
            Stopwatch watch = Stopwatch.start();
            factorized = null;
            Problem problem = data.get();
            begin(problem, x, y);
            if (control.generateSifFile) {
                writeSifFile(problem);
            }
            factorize(problem);
            factorized = new Factorized(problem, new Projector(sbls, problem));
            return finish(problem, factorized.projector(), x, y, watch);
        });
    }

    private void begin(Problem problem, double[] x, double[] y) {
        Require.length("x", x, problem.n());
        Require.length("y", y, problem.m());
        if (Double.isNaN(control.radius)) {
            throw new InvalidInputException("radius is NaN");
        }
        Require.finite("innerStopRelative", control.innerStopRelative);
        Require.finite("innerStopAbsolute", control.innerStopAbsolute);
        Require.finite("maxInfeasibilityRelative", control.maxInfeasibilityRelative);
        Require.finite("maxInfeasibilityAbsolute", control.maxInfeasibilityAbsolute);
        nested.update(control);
        EqpInform fresh = new EqpInform();
        if (factorized != null) {
            fresh.fdcInform = inform.fdcInform;
            fresh.factorizationInteger = inform.factorizationInteger;
            fresh.factorizationReal = inform.factorizationReal;
        }
        inform = fresh;
    }

    private void writeSifFile(Problem problem) {
        try {
            SifWriter.write(problem, Path.of(control.sifFileName.strip()));
        } catch (IOException | InvalidPathException unwritable) {
            new Log(control).error("EQP: the SIF file cannot be written: " + unwritable);
        }
    }

    private void factorize(Problem problem) {
        Stopwatch watch = Stopwatch.start();
        Status status = sbls.factorizeMatrix(problem.h(), problem.a(), null, null);
        inform.sblsInform = sbls.information();
        if (inform.sblsInform.searchedForDependence) {
            inform.fdcInform = fdc.information();
        }
        inform.factorizationInteger =
                Math.max(inform.sblsInform.factorizationInteger, inform.fdcInform.factorizationInteger);
        inform.factorizationReal = Math.max(inform.sblsInform.factorizationReal, inform.fdcInform.factorizationReal);
        inform.time.total = watch.seconds();
        inform.time.findDependent = Math.min(inform.fdcInform.time.total, inform.time.total);
        inform.time.factorize = inform.time.total - inform.time.findDependent;
        if (!status.isSuccess()) {
            throw new Failure(status, "SBLS: " + inform.sblsInform.message);
        }
        new Log(control)
                .print(
                        1,
                        "EQP: n = %d, m = %d, rank %d, preconditioner %d%s",
                        problem.n(),
                        problem.m(),
                        inform.sblsInform.rank,
                        inform.sblsInform.preconditioner.code(),
                        inform.sblsInform.perturbed ? " (perturbed)" : "");
    }

    private Status finish(Problem problem, Projector projector, double[] x, double[] y, Stopwatch watch) {
        try {
            Iterate start = new Iterate(problem, projector, x, y);
            return new NullSpaceMethod(problem, projector, gltr, control, inform, start).solve();
        } finally {
            inform.sblsInform = sbls.information();
            inform.time.total = watch.seconds();
        }
    }

    @Override
    protected void release() {
        patterns = null;
        factorized = null;
        sbls.close();
        gltr.close();
    }
}
