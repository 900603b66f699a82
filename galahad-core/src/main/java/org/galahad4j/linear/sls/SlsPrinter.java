package org.galahad4j.linear.sls;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.matrix.SymmetricMatrix;

/** Everything that SLS writes. */
record SlsPrinter(SlsControl control, Log log) {
    SlsPrinter(SlsControl control) {
        this(control, new Log(control));
    }

    void analysed(int n, SlsInform inform) {
        warn(inform.outOfRange, "entries lie outside the matrix and are ignored");
        warn(inform.duplicates, "entries are duplicates and are summed");
        if (log.enabled(1)) {
            log.print(
                    1,
                    "SLS (%s): order %d, %d entries",
                    inform.solver.name().toLowerCase(Locale.ROOT),
                    n,
                    inform.entries);
            log.print(1, "step       factor entries   front   delays negative     zero  seconds");
            row("analyse", inform, inform.time.analyse);
        }
    }

    void factorized(SlsInform inform, double seconds) {
        if (control.printLevel < 1) {
            return;
        }
        row("factorize", inform, seconds);
        warn(inform.numZero, "pivots are zero: the matrix is singular");
        warn(inform.staticPivots, "pivots were changed");
        log.write(
                Output.Kind.REPORT,
                control.statistics,
                "statistics: " + inform.nodesAssemblyTree + " nodes, " + inform.twoByTwoPivots + " 2x2 pivots, "
                        + inform.flopsElimination + " operations");
    }

    void solved(SlsInform inform) {
        if (log.enabled(2)) {
            log.print(
                    2,
                    "solve: %d refinements, backward error %.1e",
                    inform.iterativeRefinements,
                    inform.backwardError1);
        }
    }

    private void row(String step, SlsInform inform, double seconds) {
        log.print(
                1,
                "%-9s %15d %7d %8d %8d %8d %8.3f",
                step,
                inform.entriesInFactors,
                inform.maxFrontSize,
                inform.delayedPivots,
                inform.negativeEigenvalues,
                inform.numZero,
                seconds);
    }

    private void warn(int count, String what) {
        if (count > 0 && control.printLevel >= 1) {
            log.write(Output.Kind.PROBLEM, control.warning, "warning: " + count + " " + what);
        }
    }

    /** The file is a diagnostic, so failing to write it is a warning. */
    void writeMatrixFile(SymmetricMatrix matrix) {
        int[] starts = matrix.pattern().columnStarts();
        int[] rows = matrix.pattern().rowIndices();
        try (BufferedWriter file = Files.newBufferedWriter(Path.of(control.matrixFileName))) {
            file.write(matrix.order() + " " + rows.length + "\n");
            for (int j = 0; j < matrix.order(); j++) {
                for (int p = starts[j]; p < starts[j + 1]; p++) {
                    file.write((rows[p] + 1) + " " + (j + 1) + " " + matrix.values()[p] + "\n");
                }
            }
        } catch (IOException | InvalidPathException failure) {
            log.error("warning: the matrix file '" + control.matrixFileName + "' cannot be written: " + failure);
        }
    }
}
