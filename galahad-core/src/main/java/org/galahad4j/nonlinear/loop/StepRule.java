package org.galahad4j.nonlinear.loop;

/** Judges steps, and chooses the size (a radius or a weight) that bounds the next one. */
public interface StepRule {
    /** What the size is called in the iteration table. */
    String sizeName();

    /** The first size. The model has been built at {@code start}. */
    double initialSize(Point start);

    /** The decrease that the actual one is divided by. */
    default double predictedDecrease(Trial trial) {
        return trial.step.decrease;
    }

    /** Whether to take a step whose value and ratio are known. It is not asked if the value failed. */
    boolean accepts(Trial trial);

    /** Whether to evaluate the gradient at a rejected point. If that point is critical, the run ends there. */
    default boolean needsGradient(Trial trial) {
        return false;
    }

    /** The next size. It is asked once an iteration, after the model has moved if the step was accepted. */
    double nextSize(Trial trial);
}
