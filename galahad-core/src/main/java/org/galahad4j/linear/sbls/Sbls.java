package org.galahad4j.linear.sbls;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.fdc.Fdc;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.SymmetricFactors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/**
 * Solves [G A'; A -C] (x, y) = (a, b), where G is H or an approximation to it.
 *
 * <p>Dependent constraints are removed, and by default G is perturbed if it is not positive definite on the null space
 * of A, so that the matrix can precondition conjugate gradients.
 */
public final class Sbls extends Solver<SblsControl, SblsInform> {
    private record Patterns(
            SymmetricPattern h, GeneralPattern a, @Nullable SymmetricPattern c) {}

    private final Fdc finder;
    private SymmetricFactors symmetric;
    private @Nullable Patterns patterns;
    private @Nullable Factored factored;

    /** The blocks and choices that the factors were made from, if the caller may ask to keep them. */
    private Object[] factoredFrom = {};

    private Sbls(SblsControl control, Fdc finder) {
        super(control, new SblsInform());
        this.finder = finder;
        symmetric = new SymmetricFactors(control.slsControl);
    }

    /** A solver with the default options. */
    public static Sbls initialize() {
        return initialize(new SblsControl());
    }

    /** A solver that reads these options. */
    public static Sbls initialize(SblsControl control) {
        return initialize(control, Fdc.initialize());
    }

    /** A solver that asks {@code finder} for the dependent constraints of a singular matrix, and closes it. */
    public static Sbls initialize(SblsControl control, Fdc finder) {
        return new Sbls(Require.present("control", control), Require.present("finder", finder));
    }

    /** Solves one system with the default options; {@code c} is null if it is zero. */
    public static SblsResult solve(SymmetricMatrix h, GeneralMatrix a, @Nullable SymmetricMatrix c, double[] rhs) {
        return solve(h, a, c, rhs, new SblsControl());
    }

    /** Solves one system. */
    public static SblsResult solve(
            SymmetricMatrix h, GeneralMatrix a, @Nullable SymmetricMatrix c, double[] rhs, SblsControl control) {
        double[] solution = Require.present("rhs", rhs).clone();
        try (Sbls sbls = initialize(control)) {
            if (sbls.factorizeMatrix(h, a, c, null).isSuccess()) {
                sbls.solveSystem(solution);
            }
            return new SblsResult(sbls.inform.status, solution, sbls.information());
        }
    }

    /** Takes the patterns of the blocks; {@code c} is null if it is zero. */
    public Status importProblem(SymmetricPattern h, GeneralPattern a, @Nullable SymmetricPattern c) {
        return run("SBLS import", () -> {
            patterns = null;
            factored = null;
            patterns = checked(h, a, c);
            return Status.SUCCESS;
        });
    }

    private static Patterns checked(SymmetricPattern h, GeneralPattern a, @Nullable SymmetricPattern c) {
        Require.present("H", h).requireInRange("H");
        Require.present("A", a).requireInRange("A");
        Require.size("n + m", (long) h.order() + a.rows(), 1);
        if (a.columns() != h.order()) {
            throw new InvalidInputException("A has " + a.columns() + " columns but H has order " + h.order());
        }
        if (c != null) {
            c.requireInRange("C");
            if (c.order() != a.rows()) {
                throw new InvalidInputException("A has " + a.rows() + " rows but C has order " + c.order());
            }
        }
        return new Patterns(h, a, c);
    }

    /**
     * Forms and factorizes the matrix for values in the order of the imported patterns' schemes.
     *
     * @param cValues ignored if no C was imported
     * @param d the diagonal for {@link Preconditioner#GIVEN_DIAGONAL}, or null
     * @return {@link Status#WRONG_INERTIA} or {@link Status#BAD_PRECONDITIONER} if G is indefinite or singular on the
     *     null space of A and may not be perturbed
     */
    public Status factorizeMatrix(double[] hValues, double[] aValues, double[] cValues, double @Nullable [] d) {
        return run("SBLS factorize", () -> {
            Factored previous = factored;
            factored = null;
            Patterns imported = Require.after("import", patterns);
            SymmetricMatrix h = new SymmetricMatrix(imported.h());
            GeneralMatrix a = new GeneralMatrix(imported.a());
            SymmetricMatrix c = imported.c() == null ? null : new SymmetricMatrix(imported.c());
            h.setValues("H_val", hValues);
            a.setValues("A_val", aValues);
            if (c != null) {
                c.setValues("C_val", cValues);
            }
            return factorize(new SaddleMatrix(h, a, c), d, previous);
        });
    }

    /** As {@link #factorizeMatrix(double[], double[], double[], double[])}, for matrices. It needs no import. */
    public Status factorizeMatrix(
            SymmetricMatrix h, GeneralMatrix a, @Nullable SymmetricMatrix c, double @Nullable [] d) {
        return run("SBLS factorize", () -> {
            Factored previous = factored;
            factored = null;
            checked(
                    Require.present("H", h).pattern(),
                    Require.present("A", a).pattern(),
                    c == null ? null : c.pattern());
            SaddleMatrix copy = new SaddleMatrix(
                    filled(new SymmetricMatrix(h.pattern()), "H", h),
                    filled(new GeneralMatrix(a.pattern()), "A", a),
                    c == null ? null : filled(new SymmetricMatrix(c.pattern()), "C", c));
            return factorize(copy, d, previous);
        });
    }

    private static <M extends Matrix> M filled(M own, String name, Matrix given) {
        Vectors.copy(Require.finite(name, given.values(), own.values().length), own.values());
        return own;
    }

    private Status factorize(SaddleMatrix blocks, double @Nullable [] d, @Nullable Factored previous) {
        boolean usesD = d != null && control.preconditioner == Preconditioner.GIVEN_DIAGONAL;
        double[] diagonal = usesD ? Require.finite("D", d, blocks.n()).clone() : null;
        Object[] source = describe(blocks, diagonal);
        boolean promisedUnchanged = control.newH == 0 && control.newA == 0 && control.newC == 0;
        if (previous != null && promisedUnchanged && Arrays.deepEquals(source, factoredFrom)) {
            factored = previous;
            return Status.SUCCESS;
        }
        if (control.spaceCritical) {
            symmetric.close();
            symmetric = new SymmetricFactors(control.slsControl);
        }
        factoredFrom = source;
        inform = new SblsInform();
        factored = formAndFactorize(blocks, diagonal);
        return Status.SUCCESS;
    }

    private Object[] describe(SaddleMatrix blocks, double @Nullable [] d) {
        SymmetricMatrix c = blocks.c();
        return new Object[] {
            List.of(control.preconditioner, control.factorization, control.semiBandwidth, control.minDiagonal),
            List.of(blocks.g().pattern(), blocks.a().pattern(), c == null ? "" : c.pattern()),
            blocks.g().values(),
            blocks.a().values(),
            c == null ? "" : c.values(),
            d == null ? "" : d
        };
    }

    private Factored formAndFactorize(SaddleMatrix blocks, double @Nullable [] d) {
        Stopwatch watch = Stopwatch.start();
        Preconditioner choice =
                control.preconditioner == Preconditioner.AUTOMATIC ? Preconditioner.FULL : control.preconditioner;
        inform.preconditioner = choice == Preconditioner.GIVEN_DIAGONAL && d == null ? Preconditioner.IDENTITY : choice;
        SymmetricMatrix c = blocks.c() == null || Vectors.maxNorm(blocks.c().values()) == 0 ? null : blocks.c();
        boolean needsBasis = choice.needsBasis() || (control.factorization == Factorization.NULL_SPACE && c == null);
        try {
            Basis basis = needsBasis ? Basis.of(blocks.a(), control, inform) : null;
            SaddleMatrix matrix =
                    new SaddleMatrix(LeadingBlock.of(choice, blocks.g(), d, basis, control), blocks.a(), c);
            inform.time.form = watch.seconds();
            Factorizer factorizer = new Factorizer(control, inform, symmetric, basis);
            return new Factored(matrix, new Repair(matrix, basis, factorizer, finder, control, inform));
        } finally {
            inform.time.total = watch.seconds();
            inform.time.factorize = inform.time.total - inform.time.form;
        }
    }

    /**
     * Overwrites the right-hand side (a, b) with the solution (x, y). A removed constraint has a zero in y.
     *
     * @return {@link Status#SOLVE_FAILED} if there is none; (x, y) then solves the equations that were not removed
     */
    public Status solveSystem(double[] sol) {
        return run("SBLS solve", () -> {
            Stopwatch watch = Stopwatch.start();
            Factored factors = Require.after("factorization", factored);
            inform.alternative = false;
            try {
                factors.solve(Require.finite("the right-hand side", sol, factors.order()), control, inform);
                return Status.SUCCESS;
            } finally {
                double seconds = watch.seconds();
                inform.time.apply += seconds;
                inform.time.total += seconds;
            }
        });
    }

    /** A copy of the G that was factorized, with its perturbation. */
    public SymmetricMatrix leadingBlock() {
        return LeadingBlock.shifted(Require.after("factorization", factored).g(), 0, null);
    }

    @Override
    protected void release() {
        patterns = null;
        factored = null;
        factoredFrom = new Object[0];
        symmetric.close();
        finder.close();
    }
}
