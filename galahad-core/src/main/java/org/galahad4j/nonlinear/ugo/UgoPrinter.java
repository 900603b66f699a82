package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.support.Log;

/** Prints the table of iterations, and at level 2 the points that were evaluated. */
final class UgoPrinter {
    private final UgoControl control;
    private final Log log;
    private boolean headed;

    UgoPrinter(UgoControl control) {
        this.control = control;
        log = new Log(control);
    }

    void iteration(int iteration, Sample sample, Search search) {
        int first = Math.max(control.startPrint, 1);
        boolean wanted = iteration >= first
                && (control.stopPrint < 0 || iteration <= control.stopPrint)
                && (iteration - first) % Math.max(control.printGap, 1) == 0;
        if (!wanted || !log.enabled(1)) {
            return;
        }
        if (!headed) {
            log.print(1, "%5s %-6s %14s %14s %11s %14s %14s", "iter", "phase", "x", "f", "g", "best x", "best f");
            headed = true;
        }
        Sample found = search.samples.best();
        Sample best = found == null ? sample : found;
        log.print(
                1,
                "%5d %-6s %14.7e %14.7e %11.4e %14.7e %14.7e",
                iteration,
                search.phaseName(),
                sample.x(),
                sample.f(),
                sample.g(),
                best.x(),
                best.f());
        if (log.enabled(3)) {
            for (Search.Candidate open : search.candidates()) {
                log.print(
                        3,
                        "      open: [%14.7e, %14.7e], bound %14.7e",
                        open.interval().left().x(),
                        open.interval().right().x(),
                        open.bound());
            }
        }
    }

    void summary(Search search, Sample answer, UgoInform inform) {
        if (log.enabled(2)) {
            log.print(2, "%14s %14s %14s %14s", "from x", "to x", "from f", "to f");
            for (Interval interval : search.samples.intervals()) {
                Sample left = interval.left();
                Sample right = interval.right();
                log.print(2, "%14.7e %14.7e %14.7e %14.7e", left.x(), right.x(), left.f(), right.f());
            }
        }
        log.print(
                1,
                "UGO: f(%.9e) = %.9e after %d evaluations: %s",
                answer.x(),
                answer.f(),
                inform.fEval,
                inform.status.meaning());
    }
}
