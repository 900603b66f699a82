package org.galahad4j.cli;

import org.galahad4j.cli.ProblemOptions.Equations;
import org.galahad4j.cli.driver.IcfsDriver;
import org.galahad4j.cli.driver.MiqrDriver;
import org.galahad4j.cli.driver.PslsDriver;
import org.galahad4j.cli.problem.LeastSquares;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.precondition.icfs.IcfsControl;
import org.galahad4j.precondition.miqr.MiqrControl;
import org.galahad4j.precondition.psls.PslsControl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The subcommands that build a preconditioner, and try it in conjugate gradients. */
final class PreconditionerCommands {
    private PreconditionerCommands() {}

    @Command(name = "psls", description = "Solves Ax = b by conjugate gradients, with a preconditioner from PSLS.")
    static final class Psls extends SolveCommand<LinearSystem, PslsControl> {
        @Mixin
        private final Equations equations = new Equations();

        Psls() {
            super(new PslsDriver());
        }

        @Override
        LinearSystem problem(Inputs inputs, PslsControl control) {
            return equations.symmetric(inputs, LinearSystem::iterative);
        }
    }

    @Command(name = "icfs", description = "Solves Ax = b by conjugate gradients, with incomplete Cholesky factors.")
    static final class Icfs extends SolveCommand<LinearSystem, IcfsControl> {
        @Mixin
        private final Equations equations = new Equations();

        Icfs() {
            super(new IcfsDriver());
        }

        @Override
        LinearSystem problem(Inputs inputs, IcfsControl control) {
            return equations.symmetric(inputs, LinearSystem::iterative);
        }
    }

    @Command(name = "miqr", description = "Minimizes |Ax - b| by conjugate gradients, with incomplete QR factors.")
    static final class Miqr extends SolveCommand<LeastSquares<Restraint>, MiqrControl> {
        @Mixin
        private final Equations equations = new Equations();

        Miqr() {
            super(new MiqrDriver());
        }

        @Override
        LeastSquares<Restraint> problem(Inputs inputs, MiqrControl control) {
            return equations.leastSquares(inputs, Restraint.none(), 0, false);
        }
    }
}
