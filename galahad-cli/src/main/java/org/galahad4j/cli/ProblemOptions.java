package org.galahad4j.cli;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.galahad4j.cli.problem.LeastSquares;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The groups of options that several subcommands share, each with the part of a problem that it gives. */
final class ProblemOptions {
    private ProblemOptions() {}

    /** A matrix and a right-hand side. */
    @SuppressWarnings("NullAway.Init") // picocli sets the fields
    static final class Equations {
        @Option(names = "--matrix", required = true, paramLabel = "FILE", description = "The matrix A. Required.")
        Path matrix;

        @Option(names = "--rhs", paramLabel = "FILE", description = "The vector b (default: A times a vector of ones).")
        @Nullable
        Path rhs;

        LinearSystem symmetric(Inputs inputs, BiFunction<SymmetricMatrix, double[], LinearSystem> system) {
            SymmetricMatrix a = inputs.symmetric(matrix);
            return system.apply(a, inputs.rightHandSide(rhs, a, matrix));
        }

        <R extends Restraint> LeastSquares<R> leastSquares(Inputs inputs, R restraint, double shift, boolean squared) {
            GeneralMatrix a = inputs.general(matrix);
            return new LeastSquares<>(a, inputs.rightHandSide(rhs, a, matrix), restraint, shift, squared);
        }
    }

    /** A quadratic objective. */
    @SuppressWarnings("NullAway.Init")
    static class Quadratic {
        @Option(
                names = "--hessian",
                required = true,
                paramLabel = "FILE",
                description = "The symmetric matrix H. Required.")
        Path hessian;

        @Option(names = "--gradient", required = true, paramLabel = "FILE", description = "The vector g. Required.")
        Path gradient;

        @Option(names = "--constant", paramLabel = "F", description = "The constant f (default: 0).")
        double constant;
    }

    /** A quadratic objective, and the norm in which its step is measured. */
    static final class Model extends Quadratic {
        @Option(
                names = "--norm",
                paramLabel = "FILE",
                description = "The positive-definite M of the norm |x| = sqrt(x'Mx) (default: the identity).")
        @Nullable
        Path norm;

        /** Some packages have a control for the constant, which is given as {@code added}. */
        <R extends Restraint> Subproblem<R> read(Inputs inputs, R restraint, double added, @Nullable Path constraints) {
            SymmetricMatrix h = inputs.symmetric(hessian);
            return new Subproblem<>(
                    h,
                    inputs.vector(gradient, h.order(), hessian),
                    constant + added,
                    restraint,
                    norm == null ? null : inputs.symmetric(norm, h.order(), hessian),
                    constraints == null ? null : inputs.general(constraints, h.order(), hessian));
        }
    }

    static final class Radius {
        @Option(names = "--radius", required = true, paramLabel = "R", description = "The radius. Required.")
        double radius;

        TrustRegion region(boolean equality) {
            return new TrustRegion(Require.positive("--radius", radius), equality);
        }
    }

    static final class Weight {
        @Option(names = "--weight", required = true, paramLabel = "W", description = "The weight w. Required.")
        double weight;

        @Option(names = "--power", paramLabel = "P", description = "The power p, at least 2 (default: 3).")
        double power = 3;

        Regularisation term() {
            return new Regularisation(Require.atLeast("--power", power, 2), Require.atLeast("--weight", weight, 0));
        }
    }

    static final class Subspace {
        @Option(names = "--constraints", paramLabel = "FILE", description = "A matrix A, to require Ax = 0.")
        @Nullable
        Path constraints;
    }
}
