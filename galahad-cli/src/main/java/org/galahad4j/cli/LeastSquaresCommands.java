package org.galahad4j.cli;

import org.galahad4j.cli.ProblemOptions.Equations;
import org.galahad4j.cli.ProblemOptions.Radius;
import org.galahad4j.cli.ProblemOptions.Weight;
import org.galahad4j.cli.driver.LeastSquaresDriver;
import org.galahad4j.cli.problem.LeastSquares;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.subproblem.l2rt.L2rtControl;
import org.galahad4j.subproblem.lsrt.LsrtControl;
import org.galahad4j.subproblem.lstr.LstrControl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The subcommands for least-squares problems. */
final class LeastSquaresCommands {
    private LeastSquaresCommands() {}

    @Command(name = "lstr", description = "Minimizes |Ax - b| with |x| <= radius.")
    static final class Lstr extends SolveCommand<LeastSquares<TrustRegion>, LstrControl> {
        @Mixin
        private final Equations equations = new Equations();

        @Mixin
        private final Radius radius = new Radius();

        Lstr() {
            super(LeastSquaresDriver.LSTR);
        }

        @Override
        LeastSquares<TrustRegion> problem(Inputs inputs, LstrControl control) {
            return equations.leastSquares(inputs, radius.region(false), 0, false);
        }
    }

    @Command(name = "lsrt", description = "Minimizes |Ax - b|^2/2 + w/p |x|^p.")
    static final class Lsrt extends SolveCommand<LeastSquares<Regularisation>, LsrtControl> {
        @Mixin
        private final Equations equations = new Equations();

        @Mixin
        private final Weight weight = new Weight();

        Lsrt() {
            super(LeastSquaresDriver.LSRT);
        }

        @Override
        LeastSquares<Regularisation> problem(Inputs inputs, LsrtControl control) {
            return equations.leastSquares(inputs, weight.term(), 0, true);
        }
    }

    @Command(name = "l2rt", description = "Minimizes sqrt(|Ax - b|^2 + shift |x|^2) + w/p |x|^p.")
    static final class L2rt extends SolveCommand<LeastSquares<Regularisation>, L2rtControl> {
        @Mixin
        private final Equations equations = new Equations();

        @Mixin
        private final Weight weight = new Weight();

        @Option(names = "--shift", paramLabel = "S", description = "The shift (default: 0).")
        double shift;

        L2rt() {
            super(LeastSquaresDriver.L2RT);
        }

        @Override
        LeastSquares<Regularisation> problem(Inputs inputs, L2rtControl control) {
            return equations.leastSquares(inputs, weight.term(), shift, false);
        }
    }
}
