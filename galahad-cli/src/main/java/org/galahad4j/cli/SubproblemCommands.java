package org.galahad4j.cli;

import org.galahad4j.cli.ProblemOptions.Model;
import org.galahad4j.cli.ProblemOptions.Radius;
import org.galahad4j.cli.ProblemOptions.Subspace;
import org.galahad4j.cli.ProblemOptions.Weight;
import org.galahad4j.cli.driver.ExtendedKrylovDriver;
import org.galahad4j.cli.driver.FactorizedDriver;
import org.galahad4j.cli.driver.LanczosDriver;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.subproblem.glrt.GlrtControl;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.nrek.NrekControl;
import org.galahad4j.subproblem.rqs.RqsControl;
import org.galahad4j.subproblem.trek.TrekControl;
import org.galahad4j.subproblem.trs.TrsControl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The subcommands for trust-region and regularised quadratic problems. */
final class SubproblemCommands {
    private static final String BOUNDED = "Minimizes f + g'x + x'Hx/2 with |x| <= radius, ";
    private static final String REGULARISED = "Minimizes f + g'x + x'Hx/2 + w/p |x|^p, ";

    private SubproblemCommands() {}

    @Command(name = "trs", description = BOUNDED + "by factorizations.")
    static final class Trs extends SolveCommand<Subproblem<TrustRegion>, TrsControl> {
        @Mixin
        private final Model model = new Model();

        @Mixin
        private final Radius radius = new Radius();

        @Mixin
        private final Subspace subspace = new Subspace();

        Trs() {
            super(FactorizedDriver.TRS);
        }

        @Override
        Subproblem<TrustRegion> problem(Inputs inputs, TrsControl control) {
            return model.read(inputs, radius.region(control.equalityProblem), 0, subspace.constraints);
        }
    }

    @Command(name = "gltr", description = BOUNDED + "by the Lanczos method.")
    static final class Gltr extends SolveCommand<Subproblem<TrustRegion>, GltrControl> {
        @Mixin
        private final Model model = new Model();

        @Mixin
        private final Radius radius = new Radius();

        Gltr() {
            super(LanczosDriver.GLTR);
        }

        @Override
        Subproblem<TrustRegion> problem(Inputs inputs, GltrControl control) {
            return model.read(inputs, radius.region(control.equalityProblem), control.f0, null);
        }
    }

    @Command(name = "trek", description = BOUNDED + "in an extended Krylov space.")
    static final class Trek extends SolveCommand<Subproblem<TrustRegion>, TrekControl> {
        @Mixin
        private final Model model = new Model();

        @Mixin
        private final Radius radius = new Radius();

        Trek() {
            super(ExtendedKrylovDriver.TREK);
        }

        @Override
        Subproblem<TrustRegion> problem(Inputs inputs, TrekControl control) {
            return model.read(inputs, radius.region(false), control.f, null);
        }
    }

    @Command(name = "rqs", description = REGULARISED + "by factorizations.")
    static final class Rqs extends SolveCommand<Subproblem<Regularisation>, RqsControl> {
        @Mixin
        private final Model model = new Model();

        @Mixin
        private final Weight weight = new Weight();

        @Mixin
        private final Subspace subspace = new Subspace();

        Rqs() {
            super(FactorizedDriver.RQS);
        }

        @Override
        Subproblem<Regularisation> problem(Inputs inputs, RqsControl control) {
            return model.read(inputs, weight.term(), 0, subspace.constraints);
        }
    }

    @Command(name = "glrt", description = REGULARISED + "by the Lanczos method.")
    static final class Glrt extends SolveCommand<Subproblem<Regularisation>, GlrtControl> {
        @Mixin
        private final Model model = new Model();

        @Mixin
        private final Weight weight = new Weight();

        Glrt() {
            super(LanczosDriver.GLRT);
        }

        @Override
        Subproblem<Regularisation> problem(Inputs inputs, GlrtControl control) {
            return model.read(inputs, weight.term(), control.f0, null);
        }
    }

    @Command(name = "nrek", description = REGULARISED + "in an extended Krylov space.")
    static final class Nrek extends SolveCommand<Subproblem<Regularisation>, NrekControl> {
        @Mixin
        private final Model model = new Model();

        @Mixin
        private final Weight weight = new Weight();

        Nrek() {
            super(ExtendedKrylovDriver.NREK);
        }

        @Override
        Subproblem<Regularisation> problem(Inputs inputs, NrekControl control) {
            return model.read(inputs, weight.term(), control.f, null);
        }
    }
}
