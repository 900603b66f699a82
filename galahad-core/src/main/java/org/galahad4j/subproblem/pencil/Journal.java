package org.galahad4j.subproblem.pencil;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.galahad4j.subproblem.factorized.FactorizedInform.Point;

/** The history of one solve, and the table that is printed from it. */
final class Journal {
    /** The room in the C struct. */
    private static final int MAX_HISTORY = 100;

    private final Log log;
    private final FactorizedInform inform;
    private final List<Point> history = new ArrayList<>();
    private boolean headed;

    Journal(Log log, FactorizedInform inform) {
        this.log = log;
        this.inform = inform;
    }

    /** Records a trial; the norm is NaN if H + λM was not definite. */
    void tried(double lower, double multiplier, double upper, double norm) {
        if (Double.isFinite(norm)) {
            remember(multiplier, norm);
        }
        if (!log.enabled(1)) {
            return;
        }
        if (!headed) {
            log.print(1, "%7s %12s %23s %12s %23s", "factors", "lower", "lambda", "upper", "||x||");
            headed = true;
        }
        String format = "%7d %12.4e %23.15e %12.4e " + (Double.isNaN(norm) ? "%23s" : "%23.15e");
        log.print(1, format, inform.factorizations, lower, multiplier, upper, Double.isNaN(norm) ? "indefinite" : norm);
    }

    private void remember(double multiplier, double norm) {
        boolean repeats = !history.isEmpty() && history.getLast().lambda() == multiplier;
        if (repeats || history.size() == MAX_HISTORY) {
            history.removeLast();
        }
        history.add(new Point(multiplier, norm));
    }

    /** Stores the history. A solution, which the report already describes, is added to it and printed. */
    void close(boolean solved) {
        if (solved) {
            remember(inform.multiplier, inform.xNorm);
        }
        inform.history = List.copyOf(history);
        inform.lenHistory = history.size();
        if (solved && log.enabled(1)) {
            log.print(
                    1,
                    "objective %.12e, lambda %.12e, ||x|| %.12e, %d factorizations%s",
                    inform.obj,
                    inform.multiplier,
                    inform.xNorm,
                    inform.factorizations,
                    inform.hardCase ? ", hard case" : "");
            log.print(
                    2,
                    "pole %.4e, %d entries in the factors; seconds to analyse %.3f, factorize %.3f, solve %.3f",
                    inform.pole,
                    inform.maxEntriesFactors,
                    inform.time.analyse,
                    inform.time.factorize,
                    inform.time.solve);
        }
    }
}
