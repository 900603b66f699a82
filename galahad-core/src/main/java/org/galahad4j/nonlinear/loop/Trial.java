package org.galahad4j.nonlinear.loop;

import org.galahad4j.nonlinear.Iteration;

/** The state of the iteration in progress, which a {@link StepRule} reads and a listener sees. */
public final class Trial implements Iteration {
    public final Step step;

    /** The last accepted point. */
    public Point from;

    /** The end of the step. */
    public Point to;

    public double size;
    public double predicted;
    public double ratio;
    public boolean accepted;

    int number;
    double nextSize;

    Trial(int n) {
        step = new Step(n);
        from = new Point(n);
        to = new Point(n);
    }

    /** Makes this iteration's outcome the start of the next. */
    void advance() {
        size = nextSize;
        if (accepted) {
            Point left = from;
            from = to;
            to = left;
        }
    }

    private Point outcome() {
        return accepted ? to : from;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public boolean accepted() {
        return accepted;
    }

    @Override
    public double[] x() {
        return outcome().x.clone();
    }

    @Override
    public double value() {
        return outcome().value;
    }

    @Override
    public double[] gradient() {
        return outcome().gradient.clone();
    }

    @Override
    public double criticality() {
        return outcome().criticality;
    }

    @Override
    public double[] origin() {
        return from.x.clone();
    }

    @Override
    public double originValue() {
        return from.value;
    }

    @Override
    public double[] step() {
        return step.s.clone();
    }

    @Override
    public double stepNorm() {
        return step.norm;
    }

    @Override
    public double multiplier() {
        return step.multiplier;
    }

    @Override
    public double trialValue() {
        return to.value;
    }

    @Override
    public double predictedDecrease() {
        return predicted;
    }

    @Override
    public double ratio() {
        return ratio;
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public double nextSize() {
        return nextSize;
    }
}
