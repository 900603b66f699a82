package org.galahad4j.nonlinear.loop;

/** What a {@link Model} proposes. It must set the first three fields. */
public final class Step {
    public final double[] s;

    /** The length of s in the model's norm. */
    public double norm;

    /** How far the model falls along s, without any regularisation term. */
    public double decrease;

    /** The subproblem's multiplier, or 0. */
    public double multiplier;

    /** The factorizations or inner iterations that s took, for printing. */
    public int work;

    Step(int n) {
        s = new double[n];
    }
}
