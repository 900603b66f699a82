package org.galahad4j.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.cat.Cat;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.nonlinear.tru.Tru;
import org.galahad4j.testing.Dense;

/** What the tests of ARC, TRU and CAT share. */
public final class Minimizers {
    /** The problems of up to ten unknowns, but for those so badly scaled that an eigenvalue oracle says nothing. */
    public static final List<StandardProblem> SMALL = StandardProblems.all().stream()
            .filter(problem -> problem.size() <= 10)
            .filter(problem -> !Set.of("meyer", "powell-badly-scaled", "brown-badly-scaled")
                    .contains(problem.name()))
            .toList();

    private Minimizers() {}

    /** One of each, without an alive file and with room for slow models. */
    public static List<QuadraticMinimizer<?, ?>> all() {
        return List.of(patient(Arc.initialize()), patient(Tru.initialize()), patient(Cat.initialize()));
    }

    public static <M extends QuadraticMinimizer<?, ?>> M patient(M solver) {
        solver.control().aliveUnit = 0;
        solver.control().maxit = 2000;
        return solver;
    }

    public static double[] gradient(Problem problem, double[] x) {
        double[] gradient = new double[x.length];
        problem.gradient().evaluate(x, gradient);
        return gradient;
    }

    public static double[][] hessian(Problem problem, double[] x) {
        SymmetricPattern pattern = problem.hessianPattern().orElseThrow();
        double[] values = new double[pattern.valueCount()];
        problem.hessian().orElseThrow().evaluate(x, values);
        SymmetricMatrix matrix = pattern.withValues(values);
        return matrix.toArray();
    }

    public static double spectralNorm(double[][] symmetric) {
        double[] eigenvalues = Dense.eigenvalues(symmetric);
        return Math.max(-eigenvalues[0], eigenvalues[eigenvalues.length - 1]);
    }

    /** The sum of cosines: its gradient and Hessian have Lipschitz constant 1, and its least value is -n. */
    public static Problem cosines(int n) {
        return Problem.of(x -> Arrays.stream(x).map(Math::cos).sum(), (x, g) -> Arrays.setAll(g, i -> -Math.sin(x[i])))
                .withHessian(SymmetricPattern.diagonal(n), (x, h) -> Arrays.setAll(h, i -> -Math.cos(x[i])));
    }

    /** The example of GALAHAD's manuals, with its dense Hessian. Its least value is -1. */
    public static Problem manualExample() {
        return Problem.of(x -> Math.pow(x[0] + x[2] + 4, 2) + Math.pow(x[1] + x[2], 2) + Math.cos(x[0]), (x, g) -> {
                    g[0] = 2 * (x[0] + x[2] + 4) - Math.sin(x[0]);
                    g[1] = 2 * (x[1] + x[2]);
                    g[2] = 2 * (x[0] + x[2] + 4) + g[1];
                })
                .withHessian(
                        SymmetricPattern.dense(3),
                        (x, h) -> System.arraycopy(new double[] {2 - Math.cos(x[0]), 0, 2, 2, 2, 4}, 0, h, 0, 6));
    }
}
