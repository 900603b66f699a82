package org.galahad4j.cli;

import java.nio.file.Path;
import org.galahad4j.cli.ProblemOptions.Equations;
import org.galahad4j.cli.driver.BscDriver;
import org.galahad4j.cli.driver.Driver;
import org.galahad4j.cli.driver.SlsDriver;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.cli.problem.SchurComplement;
import org.galahad4j.linear.bsc.BscControl;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.io.MatrixFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The subcommands for linear systems and Schur complements. */
final class LinearCommands {
    private LinearCommands() {}

    @Command(name = "sls", description = "Solves a symmetric system Ax = b by a factorization.")
    static final class Sls extends SolveCommand<LinearSystem, SlsControl> {
        @Mixin
        private final Equations equations = new Equations();

        @Option(names = "--solver", paramLabel = "NAME", description = "Such as ssids (the default), sytr or pbtr.")
        LinearSolver solver = LinearSolver.SSIDS;

        Sls() {
            super(new SlsDriver(LinearSolver.SSIDS));
        }

        @Override
        Driver<LinearSystem, SlsControl> driver() {
            return new SlsDriver(solver);
        }

        @Override
        LinearSystem problem(Inputs inputs, SlsControl control) {
            return equations.symmetric(inputs, LinearSystem::direct);
        }
    }

    @Command(name = "bsc", description = "Forms the Schur complement S = A D A' for a diagonal D.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields
    static final class Bsc extends SolveCommand<SchurComplement, BscControl> {
        @Option(names = "--matrix", required = true, paramLabel = "FILE", description = "The matrix A. Required.")
        Path matrix;

        @Option(names = "--diagonal", paramLabel = "FILE", description = "The diagonal of D (default: ones).")
        @Nullable
        Path diagonal;

        Bsc() {
            super(new BscDriver());
        }

        @Override
        SchurComplement problem(Inputs inputs, BscControl control) {
            GeneralMatrix a = inputs.general(matrix);
            int n = a.pattern().columns();
            return new SchurComplement(a, diagonal == null ? Inputs.ones(n) : inputs.vector(diagonal, n, matrix));
        }

        @Override
        void write(Path file, SchurComplement problem, Answer answer) {
            MatrixFiles.write(file, problem.matrix(answer));
        }
    }
}
