package org.galahad4j.nonlinear.loop;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.MinimizerInform;
import org.galahad4j.nonlinear.support.AliveFile;

/** Watches over one run: its limits, its alive file, its listener and its iteration table. */
final class Supervisor {
    private final MinimizerControl control;
    private final MinimizerInform inform;
    private final IterationListener listener;
    private final String sizeName;
    private final Log log;
    private final AliveFile alive;
    private final Stopwatch watch = Stopwatch.start();
    private final double earlierSeconds;
    private boolean headed;
    private boolean stopped;

    Supervisor(MinimizerControl control, MinimizerInform inform, IterationListener listener, String sizeName) {
        requireNumber("stop_g_absolute", control.stopGAbsolute);
        requireNumber("stop_g_relative", control.stopGRelative);
        requireNumber("stop_s", control.stopS);
        requireNumber("obj_unbounded", control.objUnbounded);
        this.control = control;
        this.inform = inform;
        this.listener = listener;
        this.sizeName = sizeName;
        earlierSeconds = inform.time.total;
        log = new Log(control);
        alive = AliveFile.open(control.aliveUnit, control.aliveFile, log);
    }

    private static void requireNumber(String name, double value) {
        if (Double.isNaN(value)) {
            throw new InvalidInputException(name + " is NaN");
        }
    }

    /** Fails if another iteration is not allowed. */
    void checkLimits() {
        if (stopped) {
            throw new Failure(Status.STOPPED_BY_USER, "the listener stopped the run");
        }
        alive.check();
        if (inform.iter >= control.maxit) {
            throw new Failure(Status.ITERATION_LIMIT, "the limit of " + control.maxit + " iterations was reached");
        }
        if (exceeds(control.cpuTimeLimit) || exceeds(control.clockTimeLimit)) {
            throw new Failure(Status.TIME_LIMIT, Status.TIME_LIMIT.meaning());
        }
    }

    private boolean exceeds(double limit) {
        return limit >= 0 && seconds() > limit;
    }

    private double seconds() {
        return earlierSeconds + watch.seconds();
    }

    void started(Point start) {
        if (prints(inform.iter)) {
            log.print(1, "%6d   %16.8e %10.3e", inform.iter, start.value, start.criticality);
        }
    }

    void iterated(Trial trial) {
        if (prints(trial.number)) {
            log.print(
                    1,
                    "%6d %c %16.8e %10.3e %9.1e %9.2e %9.2e %6d %8.2f",
                    trial.number,
                    trial.accepted ? 'a' : trial.to.failed() ? 'f' : 'r',
                    trial.value(),
                    trial.criticality(),
                    trial.ratio,
                    trial.size,
                    trial.step.norm,
                    trial.step.work,
                    seconds());
            log.print(
                    2,
                    "         trial objective %.8e, predicted decrease %.3e, multiplier %.3e",
                    trial.to.value,
                    trial.predicted,
                    trial.step.multiplier);
        }
        stopped = !listener.proceed(trial);
    }

    /** Whether this iteration has a line; the heading is printed before the first that has. */
    private boolean prints(int number) {
        int first = Math.max(control.startPrint, 0);
        boolean prints = log.enabled(1)
                && number >= first
                && (control.stopPrint < 0 || number <= control.stopPrint)
                && (number - first) % Math.max(control.printGap, 1) == 0;
        if (prints && !headed) {
            headed = true;
            log.print(1, "(a: accepted, r: rejected, f: evaluation failed)");
            log.print(
                    1,
                    "%6s   %16s %10s %9s %9s %9s %6s %8s",
                    "iter",
                    "objective",
                    "gradient",
                    "ratio",
                    sizeName,
                    "step",
                    "inner",
                    "seconds");
        }
        return prints;
    }

    void ended() {
        alive.close();
        inform.time.total = seconds();
        log.print(
                1,
                "objective %.14e after %d iterations, %d values, %d gradients and %d Hessians or products",
                inform.obj,
                inform.iter,
                inform.fEval,
                inform.gEval,
                inform.hEval);
    }
}
