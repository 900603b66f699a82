package org.galahad4j.subproblem.pencil;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.galahad4j.subproblem.secular.TrustRegion;

/**
 * Writes a problem in GALAHAD's layout: n and the numbers of nonzeros in c and H; the radius, or the power and weight,
 * and f; then those nonzeros with 1-based indices.
 */
public final class ProblemFile {
    private ProblemFile() {}

    /** The file is a diagnostic, so failing to write it is a warning. */
    public static void write(String name, Log log, SecularEquation equation, double f, double[] c, SymmetricMatrix h) {
        String scalars =
                switch (equation) {
                    case TrustRegion region -> Double.toString(region.radius());
                    case Regularisation term -> term.power() + " " + term.weight();
                };
        int[] starts = h.pattern().columnStarts();
        int[] rows = h.pattern().rowIndices();
        try (BufferedWriter file = Files.newBufferedWriter(Path.of(name.strip()))) {
            file.write(c.length + " " + nonzeros(c) + " " + nonzeros(h.values()) + "\n" + scalars + " " + f + "\n");
            for (int i = 0; i < c.length; i++) {
                file.write(c[i] == 0 ? "" : (i + 1) + " " + c[i] + "\n");
            }
            for (int j = 0; j < c.length; j++) {
                for (int p = starts[j]; p < starts[j + 1]; p++) {
                    file.write(h.values()[p] == 0 ? "" : (rows[p] + 1) + " " + (j + 1) + " " + h.values()[p] + "\n");
                }
            }
        } catch (IOException | InvalidPathException failure) {
            log.error("warning: the problem file '" + name + "' cannot be written: " + failure);
        }
    }

    private static long nonzeros(double[] values) {
        return Arrays.stream(values).filter(value -> value != 0).count();
    }
}
