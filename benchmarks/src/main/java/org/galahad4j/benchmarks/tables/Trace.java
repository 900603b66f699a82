package org.galahad4j.benchmarks.tables;

import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.IterationListener;

/** What a run did: its accepted steps, and the range of its radii or weights. */
final class Trace implements IterationListener {
    int accepted;
    double leastSize = Double.POSITIVE_INFINITY;
    double greatestSize;

    @Override
    public boolean proceed(Iteration iteration) {
        accepted += iteration.accepted() ? 1 : 0;
        leastSize = Math.min(leastSize, iteration.size());
        greatestSize = Math.max(greatestSize, iteration.size());
        return true;
    }
}
