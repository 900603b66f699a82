package org.galahad4j.subproblem.lanczos;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.subproblem.iterative.LanczosControl;
import org.galahad4j.subproblem.secular.Regularisation;
import org.netlib.lapack.Dsterf;
import org.netlib.util.intW;

/** The iteration table and the file of Ritz values of GLTR and GLRT. */
final class LanczosPrinter {
    private final LanczosControl control;
    private final Log log;

    LanczosPrinter(LanczosControl control) {
        this.control = control;
        log = new Log(control);
    }

    void show(int k, Search progress, LanczosBasis basis) {
        Point point = progress.point;
        Tridiagonal matrix = basis.matrix();
        if (k == 0) {
            log.print(1, " iter        objective   residual  tolerance      norm x  multiplier");
        }
        if (progress.current && log.enabled(1)) {
            log.print(
                    1,
                    "%5d %16.8e %10.3e %10.3e %11.4e %11.4e",
                    k,
                    control.f0 + point.objective,
                    point.residual,
                    progress.tolerance(),
                    point.norm,
                    point.multiplier);
        }
        if (k > 0 && log.enabled(2)) {
            log.print(2, "      diagonal %11.4e, off-diagonal %10.4e", matrix.diagonal[k - 1], matrix.coupling(k));
        }
        if (control.printRitzValues) {
            write(k == 0, (k == 0 ? title(progress.goal, basis.length()) : "") + ritzValues(k, point, matrix));
        }
    }

    private static String title(Goal goal, int n) {
        return goal.equation() instanceof Regularisation term
                ? " glrt " + n + number(term.weight()) + "\n"
                : " gltr " + n + number(goal.radius()) + "\n";
    }

    private static String ritzValues(int k, Point point, Tridiagonal matrix) {
        double[] values = Arrays.copyOf(matrix.diagonal, k);
        Dsterf.dsterf(k, values, 0, Arrays.copyOf(matrix.offDiagonal, k), 0, new intW(0));
        StringBuilder text = new StringBuilder(" " + k);
        text.append(number(point.multiplier)).append(number(matrix.coupling(k)));
        text.append(number(point.residual)).append('\n');
        for (double value : values) {
            text.append(number(value));
        }
        return text.append('\n').toString();
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, " %.16e", value);
    }

    /** The file is closed after each iteration, since the caller may never come back. */
    private void write(boolean first, String text) {
        try {
            Files.writeString(
                    Path.of(control.ritzFileName.strip()),
                    text,
                    StandardOpenOption.CREATE,
                    first ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
        } catch (IOException | InvalidPathException unwritable) {
            throw new Failure(Status.FILE_ERROR, "the Ritz values cannot be written to " + control.ritzFileName);
        }
    }
}
