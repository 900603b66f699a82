package org.galahad4j.nonlinear.loop;

/** The parts that turn the {@link OuterLoop} into one published method. */
public record Method(Model model, StepRule rule, Criticality criticality) {
    /** A method that stops on the norm of the gradient. */
    public Method(Model model, StepRule rule) {
        this(model, rule, Criticality.GRADIENT_NORM);
    }
}
