package org.galahad4j.nonlinear.loop;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.MinimizerInform;
import org.galahad4j.nonlinear.Request;

/**
 * One minimization: find a step, evaluate the objective there, accept or reject it, and adapt the radius or weight.
 *
 * <p>It pauses for each evaluation. The caller answers {@link #request} in {@link #asked}, and calls {@link #resume}.
 */
public final class Run implements AutoCloseable {
    /** What the run is waiting for. */
    private enum Phase {
        FIRST_VALUE,
        FIRST_GRADIENT,
        FIRST_MODEL,
        STEP,
        TRIAL_VALUE,
        TRIAL_GRADIENT,
        TRIAL_MODEL,
        DONE
    }

    private final Model model;
    private final StepRule rule;
    private final Criticality criticality;
    private final Trial trial;
    private final MinimizerControl control;
    private final MinimizerInform inform;
    private final History history;
    private final Supervisor supervisor;
    private Phase phase = Phase.FIRST_VALUE;
    private double tolerance;
    private boolean closed;

    Run(Method method, Trial trial, MinimizerControl control, MinimizerInform inform, IterationListener listener) {
        model = method.model();
        rule = method.rule();
        criticality = method.criticality();
        this.trial = trial;
        this.control = control;
        this.inform = inform;
        trial.from.fail();
        trial.size = 0;
        history = new History(control.nonMonotone, trial.from.x.length);
        supervisor = new Supervisor(control, inform, listener, rule.sizeName());
    }

    public Request request() {
        return switch (phase) {
            case FIRST_VALUE, TRIAL_VALUE -> Request.OBJECTIVE;
            case FIRST_GRADIENT, TRIAL_GRADIENT -> Request.GRADIENT;
            case FIRST_MODEL, STEP, TRIAL_MODEL -> model.pending();
            case DONE -> Request.DONE;
        };
    }

    /** The point that the request is about. Its value or gradient takes the answer. */
    public Point asked() {
        return switch (phase) {
            case TRIAL_VALUE, TRIAL_GRADIENT, TRIAL_MODEL -> trial.to;
            case FIRST_VALUE, FIRST_GRADIENT, FIRST_MODEL, STEP, DONE -> trial.from;
        };
    }

    /**
     * Takes the answer and runs to the next request. Any end but success is thrown as a failure.
     *
     * @return whether there is another request
     */
    public boolean resume() {
        if (model.pending() != Request.DONE) {
            model.resume();
        } else {
            phase = next();
        }
        while (phase != Phase.DONE && request() == Request.DONE) {
            phase = next();
        }
        return phase != Phase.DONE;
    }

    private Phase next() {
        return switch (phase) {
            case FIRST_VALUE -> takeFirstValue();
            case FIRST_GRADIENT -> takeFirstGradient();
            case FIRST_MODEL -> chooseFirstSize();
            case STEP -> placeTrialPoint();
            case TRIAL_VALUE -> judgeValue();
            case TRIAL_GRADIENT -> judgeGradient();
            case TRIAL_MODEL -> conclude();
            case DONE -> Phase.DONE;
        };
    }

    private Phase takeFirstValue() {
        takeValue(trial.from);
        requireAtStart("the objective");
        inform.obj = trial.from.value;
        requireBounded();
        return Phase.FIRST_GRADIENT;
    }

    private Phase takeFirstGradient() {
        takeGradient(trial.from);
        requireAtStart("the gradient");
        inform.normG = trial.from.criticality;
        tolerance = Math.max(
                0, Math.max(control.stopGAbsolute, inform.normG > 0 ? control.stopGRelative * inform.normG : 0));
        trial.from.critical = inform.normG <= tolerance;
        supervisor.started(trial.from);
        if (isSolution(trial.from)) {
            return Phase.DONE;
        }
        model.moveTo(trial.from);
        return Phase.FIRST_MODEL;
    }

    private Phase chooseFirstSize() {
        requireAtStart("the Hessian");
        trial.size = rule.initialSize(trial.from);
        return findStep();
    }

    private Phase findStep() {
        inform.obj = trial.from.value;
        inform.normG = trial.from.criticality;
        supervisor.checkLimits();
        if (!(trial.size >= Double.MIN_NORMAL && trial.size <= Double.MAX_VALUE)) {
            throw new Failure(Status.TINY_STEP, "the " + rule.sizeName() + " has reached " + trial.size);
        }
        model.step(trial.from, trial.size, trial.step);
        return Phase.STEP;
    }

    private Phase placeTrialPoint() {
        if (trial.from.critical && model.certifies(trial.step)) {
            return Phase.DONE;
        }
        if (isTiny(trial.step.s, trial.from.x)) {
            throw new Failure(Status.TINY_STEP, "the step is too small to make progress");
        }
        trial.number = ++inform.iter;
        trial.predicted = rule.predictedDecrease(trial);
        trial.to.fail();
        Vectors.combine(1, trial.from.x, 1, trial.step.s, trial.to.x);
        model.project(trial.to.x);
        return Double.isFinite(Vectors.maxNorm(trial.to.x)) ? Phase.TRIAL_VALUE : conclude();
    }

    private Phase judgeValue() {
        takeValue(trial.to);
        trial.ratio = history.ratio(trial);
        if (trial.to.failed()) {
            return conclude();
        }
        if (isUnbounded(trial.to)) {
            trial.accepted = true;
            return conclude();
        }
        trial.accepted = rule.accepts(trial);
        return trial.accepted || rule.needsGradient(trial) ? Phase.TRIAL_GRADIENT : conclude();
    }

    private Phase judgeGradient() {
        takeGradient(trial.to);
        if (isSolution(trial.to)) {
            trial.accepted = true;
        } else if (trial.accepted && !trial.to.failed()) {
            model.moveTo(trial.to);
        }
        return Phase.TRIAL_MODEL;
    }

    private Phase conclude() {
        if (trial.to.failed()) {
            trial.accepted = false;
            trial.ratio = Double.NEGATIVE_INFINITY;
        }
        boolean last = trial.accepted && (isUnbounded(trial.to) || isSolution(trial.to));
        trial.nextSize = last ? trial.size : rule.nextSize(trial);
        if (trial.accepted) {
            history.accept(trial);
            inform.obj = trial.to.value;
            inform.normG = trial.to.hasGradient() ? trial.to.criticality : inform.normG;
        }
        supervisor.iterated(trial);
        trial.advance();
        requireBounded();
        return last ? Phase.DONE : findStep();
    }

    private void takeValue(Point point) {
        inform.fEval++;
        if (point.value == Double.POSITIVE_INFINITY) {
            point.fail();
        }
    }

    private void takeGradient(Point point) {
        inform.gEval++;
        point.criticality = Double.isFinite(Vectors.maxNorm(point.gradient)) ? criticality.measure(point) : Double.NaN;
        point.critical = point.criticality <= tolerance;
        if (!Double.isFinite(point.criticality)) {
            point.fail();
        }
    }

    private boolean isSolution(Point point) {
        return point.critical && model.stopsAtFirstOrder();
    }

    private boolean isUnbounded(Point point) {
        return point.value < control.objUnbounded || point.value == Double.NEGATIVE_INFINITY;
    }

    private boolean isTiny(double[] s, double[] x) {
        for (int i = 0; i < s.length; i++) {
            if (x[i] + s[i] != x[i] && !(Math.abs(s[i]) <= control.stopS * Math.max(1, Math.abs(x[i])))) {
                return false;
            }
        }
        return true;
    }

    private void requireAtStart(String what) {
        if (trial.from.failed()) {
            throw new Failure(Status.EVALUATION_FAILED, what + " cannot be evaluated at the starting point");
        }
    }

    private void requireBounded() {
        if (isUnbounded(trial.from)) {
            throw new Failure(Status.UNBOUNDED, "the objective has fallen to " + trial.from.value);
        }
    }

    /** Ends the run, however far it got: removes the alive file and records the time. */
    @Override
    public void close() {
        phase = Phase.DONE;
        if (!closed) {
            closed = true;
            supervisor.ended();
        }
    }
}
