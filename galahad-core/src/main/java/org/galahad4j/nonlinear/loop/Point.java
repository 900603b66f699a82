package org.galahad4j.nonlinear.loop;

/** A point and what is known there. The loop swaps two of these, so copy whatever must outlive the next move. */
public final class Point {
    public final double[] x;
    public final double[] gradient;

    /** The objective, or NaN if it or a derivative could not be evaluated. */
    public double value = Double.NaN;

    /** The measure of the stopping test, or NaN while the gradient is unknown. */
    public double criticality = Double.NaN;

    /** Whether that measure is within the tolerance. */
    public boolean critical;

    Point(int n) {
        x = new double[n];
        gradient = new double[n];
    }

    /** Records that something could not be evaluated here, so that the loop steps back. */
    public void fail() {
        value = Double.NaN;
        criticality = Double.NaN;
        critical = false;
    }

    public boolean failed() {
        return Double.isNaN(value);
    }

    public boolean hasGradient() {
        return !Double.isNaN(criticality);
    }
}
