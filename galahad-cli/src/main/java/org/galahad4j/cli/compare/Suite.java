package org.galahad4j.cli.compare;

import static org.galahad4j.cli.compare.Generator.N;
import static org.galahad4j.cli.compare.Generator.laplacian;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.galahad4j.cli.controls.Choice;
import org.galahad4j.cli.driver.BscDriver;
import org.galahad4j.cli.driver.DpsDriver;
import org.galahad4j.cli.driver.Driver;
import org.galahad4j.cli.driver.EqpDriver;
import org.galahad4j.cli.driver.ExtendedKrylovDriver;
import org.galahad4j.cli.driver.FactorizedDriver;
import org.galahad4j.cli.driver.FdcDriver;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.driver.LanczosDriver;
import org.galahad4j.cli.driver.LeastSquaresDriver;
import org.galahad4j.cli.driver.MinimizerDriver;
import org.galahad4j.cli.driver.PslsDriver;
import org.galahad4j.cli.driver.SblsDriver;
import org.galahad4j.cli.driver.SlsDriver;
import org.galahad4j.cli.driver.UgoDriver;
import org.galahad4j.cli.driver.UlsDriver;
import org.galahad4j.cli.problem.Algebra;
import org.galahad4j.cli.problem.DependentRows;
import org.galahad4j.cli.problem.EqualityQp;
import org.galahad4j.cli.problem.GeneralSystem;
import org.galahad4j.cli.problem.LeastSquares;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.cli.problem.Problem;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.SaddlePoint;
import org.galahad4j.cli.problem.SchurComplement;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.cli.problem.Unconstrained;
import org.galahad4j.foundation.Control;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;

/** The built-in problems: ordinary ones for every package, and the awkward ones that its method claims to solve. */
public final class Suite {
    /** Shifts of the Laplacian. */
    private static final double DEFINITE = 0;

    private static final double INDEFINITE = 2;
    private static final int CONSTRAINTS = 8;

    private final Map<String, Job<?, ?>> jobs = new LinkedHashMap<>();

    private Suite() {}

    /** The jobs by names such as {@code trs/hard}. */
    public static Map<String, Job<?, ?>> jobs() {
        Suite suite = new Suite();
        suite.linearSystems();
        suite.subproblems();
        suite.leastSquares();
        suite.quadraticPrograms();
        suite.preconditioners();
        suite.schurComplements();
        suite.univariate();
        suite.unsymmetric();
        suite.saddlePoints();
        suite.diagonalisingNorms();
        suite.minimizers(MinimizerDriver.ARC);
        suite.minimizers(MinimizerDriver.TRU);
        return suite.jobs;
    }

    /** A problem's data depend only on its name, so a new problem leaves the recorded answers to the others valid. */
    private <P extends Problem, C extends Control> void add(
            Driver<P, C> driver, String kind, Function<Generator, P> problem, String... settings) {
        var choices = Arrays.stream(settings)
                .map(setting -> Choice.parse(setting, driver.newControl().getClass()))
                .toList();
        jobs.put(driver.name() + "/" + kind, Job.of(driver, problem.apply(new Generator(kind.hashCode())), choices));
    }

    private void linearSystems() {
        SlsDriver sls = new SlsDriver(LinearSolver.SSIDS);
        add(sls, "definite", g -> LinearSystem.direct(laplacian(DEFINITE), g.vector(N)));
        add(
                sls,
                "saddle-point",
                g -> LinearSystem.direct(
                        Generator.saddlePoint(laplacian(INDEFINITE), g.general(CONSTRAINTS, N)),
                        g.vector(N + CONSTRAINTS)));
        add(new SlsDriver(LinearSolver.SYTR), "dense", g -> LinearSystem.direct(laplacian(INDEFINITE), g.vector(N)));
    }

    private void subproblems() {
        TrustRegion region = new TrustRegion(10);
        Regularisation cubic = new Regularisation(3, 0.1);
        ordinary(FactorizedDriver.TRS, region);
        hard(FactorizedDriver.TRS, region);
        constrained(FactorizedDriver.TRS, region);
        ordinary(LanczosDriver.GLTR, region);
        ordinary(ExtendedKrylovDriver.TREK, region);
        hard(ExtendedKrylovDriver.TREK, region);
        ordinary(FactorizedDriver.RQS, cubic);
        hard(FactorizedDriver.RQS, cubic);
        ordinary(LanczosDriver.GLRT, cubic);
        ordinary(ExtendedKrylovDriver.NREK, cubic);
        hard(ExtendedKrylovDriver.NREK, cubic);
    }

    private <R extends Restraint> void ordinary(Driver<Subproblem<R>, ?> driver, R restraint) {
        add(driver, "convex", g -> new Subproblem<>(laplacian(DEFINITE), g.vector(N), 1, restraint, null, null));
        add(driver, "indefinite", g -> new Subproblem<>(laplacian(INDEFINITE), g.vector(N), 0, restraint, null, null));
        add(driver, "norm", g -> new Subproblem<>(laplacian(INDEFINITE), g.vector(N), 0, restraint, g.norm(), null));
    }

    /** The minimizer has a part along the first eigenvector, which the gradient lacks. */
    private <R extends Restraint> void hard(Driver<Subproblem<R>, ?> driver, R restraint) {
        add(driver, "hard", g -> new Subproblem<>(laplacian(INDEFINITE), g.oddVector(), 0, restraint, null, null));
        add(
                driver,
                "zero-gradient",
                _ -> new Subproblem<>(laplacian(INDEFINITE), new double[N], 0, restraint, null, null));
    }

    private <R extends Restraint> void constrained(Driver<Subproblem<R>, ?> driver, R restraint) {
        add(
                driver,
                "constraints",
                g -> new Subproblem<>(
                        laplacian(INDEFINITE), g.vector(N), 0, restraint, g.norm(), g.general(CONSTRAINTS, N)));
    }

    private void leastSquares() {
        Regularisation cubic = new Regularisation(3, 1);
        add(LeastSquaresDriver.LSTR, "interior", g -> overdetermined(g, new TrustRegion(10), 0, false));
        add(LeastSquaresDriver.LSTR, "boundary", g -> overdetermined(g, new TrustRegion(0.5), 0, false));
        add(LeastSquaresDriver.LSRT, "cubic", g -> overdetermined(g, cubic, 0, true));
        add(LeastSquaresDriver.L2RT, "cubic", g -> overdetermined(g, cubic, 0, false));
        add(LeastSquaresDriver.L2RT, "shifted", g -> overdetermined(g, cubic, 0.5, false));
    }

    private static <R extends Restraint> LeastSquares<R> overdetermined(
            Generator g, R restraint, double shift, boolean squared) {
        return new LeastSquares<>(g.general(2 * N, N), g.vector(2 * N), restraint, shift, squared);
    }

    private void quadraticPrograms() {
        add(new EqpDriver(), "convex", g -> program(g, g.general(CONSTRAINTS, N)));
        add(new EqpDriver(), "dependent-rows", g -> program(g, Generator.withDependentRow(g.general(CONSTRAINTS, N))));
        add(new EqpDriver(), "diagonal", g -> program(g, g.general(CONSTRAINTS, N)), "preconditioner=3");
    }

    private static EqualityQp program(Generator g, GeneralMatrix a) {
        return new EqualityQp(laplacian(DEFINITE), g.vector(N), 1, a, Algebra.times(a, g.vector(N)));
    }

    /** The preconditioners that the Fortran library has without HSL. */
    private void preconditioners() {
        Function<Generator, LinearSystem> system = g -> LinearSystem.iterative(laplacian(DEFINITE), g.vector(N));
        add(new PslsDriver(), "diagonal", system, "preconditioner=1");
        add(new PslsDriver(), "band", system, "preconditioner=2", "semi_bandwidth=1");
        add(new PslsDriver(), "full", system, "preconditioner=5");
        add(new PslsDriver(), "incomplete", system, "preconditioner=6", "icfs_vectors=1");
    }

    private void schurComplements() {
        add(new BscDriver(), "wide", g -> new SchurComplement(g.general(CONSTRAINTS, N), g.vector(N)));
        add(new BscDriver(), "tall", g -> new SchurComplement(g.general(N, CONSTRAINTS), g.vector(CONSTRAINTS)));
    }

    private void univariate() {
        add(new UgoDriver(), "second-derivative", Generator::sinusoids);
        add(new UgoDriver(), "first-derivative", Generator::sinusoids, "second_derivative_available=no");
    }

    private void unsymmetric() {
        add(new UlsDriver(), "square", g -> new GeneralSystem(g.general(N, N), g.vector(N), false));
        add(new UlsDriver(), "transposed", g -> new GeneralSystem(g.general(N, N), g.vector(N), true));
        add(new FdcDriver(), "symmetric", Suite::twoDependentRows, "use_sls=yes");
        add(new FdcDriver(), "unsymmetric", Suite::twoDependentRows, "use_sls=no");
    }

    private static DependentRows twoDependentRows(Generator g) {
        GeneralMatrix a = Generator.withDependentRow(Generator.withDependentRow(g.general(CONSTRAINTS, N)));
        return new DependentRows(a, Algebra.times(a, g.vector(N)));
    }

    private void saddlePoints() {
        SymmetricMatrix h = laplacian(DEFINITE);
        SymmetricMatrix diagonal = Generator.diagonal(h::diagonal);
        add(new SblsDriver(), "augmented", g -> saddlePoint(g, h, h), "preconditioner=2", "factorization=2");
        add(new SblsDriver(), "schur", g -> saddlePoint(g, h, diagonal), "preconditioner=3", "factorization=1");
        add(new SblsDriver(), "null-space", g -> saddlePoint(g, h, h), "preconditioner=2", "factorization=3");
    }

    private static SaddlePoint saddlePoint(Generator g, SymmetricMatrix h, SymmetricMatrix leading) {
        GeneralMatrix a = g.general(CONSTRAINTS, N);
        return new SaddlePoint(h, a, LinearSystem.direct(Generator.saddlePoint(leading, a), g.vector(N + CONSTRAINTS)));
    }

    /** DPS's norm is the same for every order of the pivots only if H is definite, when M = H, or diagonal. */
    private void diagonalisingNorms() {
        SymmetricMatrix h = laplacian(DEFINITE);
        SymmetricMatrix mixed = Generator.diagonal(j -> j - 9.5);
        SymmetricMatrix absolute = Generator.diagonal(j -> Math.abs(mixed.diagonal(j)));
        diagonalising("convex", h, h, new TrustRegion(1));
        diagonalising("indefinite", mixed, absolute, new TrustRegion(1));
        diagonalising("cubic", h, h, new Regularisation(3, 4));
        // This one is right even from a library that takes the power for the weight.
        diagonalising("weight-as-power", mixed, absolute, new Regularisation(3, 3));
    }

    private void diagonalising(String kind, SymmetricMatrix h, SymmetricMatrix m, Restraint restraint) {
        add(new DpsDriver(), kind, g -> new Subproblem<>(h, g.vector(N), 1, restraint, m, null));
    }

    private void minimizers(Driver<Unconstrained, ?> driver) {
        add(driver, "rosenbrock", _ -> new Unconstrained("rosenbrock"), "subproblem_direct=yes");
        add(driver, "bard", _ -> new Unconstrained("bard"), "subproblem_direct=yes");
        add(driver, "wood", _ -> new Unconstrained("wood"), "subproblem_direct=no");
    }
}
