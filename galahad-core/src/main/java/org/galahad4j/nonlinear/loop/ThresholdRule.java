package org.galahad4j.nonlinear.loop;

/**
 * The textbook rule: a step is accepted if its ratio reaches {@code eta1} and very successful if it reaches
 * {@code eta2}, and the size is multiplied by one factor for each of the three outcomes, but stays within limits.
 */
public record ThresholdRule(
        String sizeName,
        double initial,
        double eta1,
        double eta2,
        double ifVerySuccessful,
        double ifSuccessful,
        double ifRejected,
        double least,
        double most)
        implements StepRule {
    @Override
    public double initialSize(Point start) {
        return initial;
    }

    @Override
    public boolean accepts(Trial trial) {
        return trial.ratio >= eta1;
    }

    @Override
    public double nextSize(Trial trial) {
        double factor = !trial.accepted ? ifRejected : trial.ratio >= eta2 ? ifVerySuccessful : ifSuccessful;
        return Math.clamp(factor * trial.size, least, most);
    }
}
