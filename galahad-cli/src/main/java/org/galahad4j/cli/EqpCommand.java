package org.galahad4j.cli;

import java.nio.file.Path;
import org.galahad4j.cli.ProblemOptions.Quadratic;
import org.galahad4j.cli.driver.EqpDriver;
import org.galahad4j.cli.problem.EqualityQp;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.eqp.EqpControl;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "eqp", description = "Minimizes f + g'x + x'Hx/2 with Ax + c = 0.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class EqpCommand extends SolveCommand<EqualityQp, EqpControl> {
    @Mixin
    private final Quadratic objective = new Quadratic();

    @Option(names = "--constraints", required = true, paramLabel = "FILE", description = "The matrix A. Required.")
    private Path constraints;

    @Option(names = "--offset", paramLabel = "FILE", description = "The vector c (default: zeros).")
    private @Nullable Path offset;

    EqpCommand() {
        super(new EqpDriver());
    }

    @Override
    EqualityQp problem(Inputs inputs, EqpControl control) {
        SymmetricMatrix h = inputs.symmetric(objective.hessian);
        double[] g = inputs.vector(objective.gradient, h.order(), objective.hessian);
        GeneralMatrix a = inputs.general(constraints, h.order(), objective.hessian);
        int m = a.pattern().rows();
        return new EqualityQp(
                h, g, objective.constant, a, offset == null ? new double[m] : inputs.vector(offset, m, constraints));
    }
}
