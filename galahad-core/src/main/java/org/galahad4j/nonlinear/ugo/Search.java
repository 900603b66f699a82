package org.galahad4j.nonlinear.ugo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Chooses each point at which to evaluate: a grid, then a branch and bound over subintervals, then Newton steps. */
final class Search {
    /** Estimates from fewer samples miss whole valleys, so no longer share of the domain is left unsplit. */
    private static final double COARSE_SHARE = 1.0 / 12;

    /** Splitting off centre keeps a periodic function from looking the same at every sample. */
    private static final double OFF_CENTRE = 0.47;

    /** A split at the envelope's lowest point stays this share away from the ends, so that intervals shrink. */
    private static final double MARGIN = 0.1;

    /** A gain below this share of the function's range, and below this itself, is not worth a search. */
    private static final double NEGLIGIBLE_GAIN = 1e-12;

    private enum Phase {
        GRID,
        SPLIT,
        REFINE
    }

    /** An interval that may hold a better point. The bound is minus infinity if nothing is known about it. */
    record Candidate(Envelope envelope, double bound) {
        Interval interval() {
            return envelope.interval();
        }
    }

    final Samples samples = new Samples();

    private final UgoControl control;
    private final double lower;
    private final double upper;
    private final int gridPoints;
    private Phase phase = Phase.GRID;
    private int steps;

    Search(double lower, double upper, UgoControl control) {
        this.lower = lower;
        this.upper = upper;
        this.control = control;
        gridPoints = Math.max(2, control.initialPoints);
    }

    /** Whether the minimizer has been found, so that any further point only polishes it. */
    boolean isComplete() {
        return phase == Phase.REFINE;
    }

    String phaseName() {
        return phase.name().toLowerCase(Locale.ROOT);
    }

    /** The next point, or none if the search has ended. */
    OptionalDouble next() {
        while (true) {
            OptionalDouble x =
                    switch (phase) {
                        case GRID -> gridPoint();
                        case SPLIT -> splitPoint();
                        case REFINE -> newtonPoint();
                    };
            steps++;
            if (x.isPresent() || phase == Phase.REFINE) {
                return x;
            }
            phase = phase == Phase.GRID ? Phase.SPLIT : Phase.REFINE;
            steps = 0;
        }
    }

    private OptionalDouble gridPoint() {
        for (; steps < gridPoints; steps++) {
            double x = steps == gridPoints - 1 ? upper : lower + (upper - lower) * (steps / (gridPoints - 1.0));
            if (x <= upper && !samples.contains(x)) {
                return OptionalDouble.of(x);
            }
        }
        return OptionalDouble.empty();
    }

    private OptionalDouble splitPoint() {
        List<Candidate> open = candidates();
        Comparator<Candidate> promise = Comparator.comparingDouble(Candidate::bound)
                .thenComparingDouble(candidate -> -candidate.interval().length());
        Optional<Candidate> chosen = Optional.empty();
        Sample best = samples.best();
        if (control.nextIntervalSelection == IntervalSelection.LOCAL_IMPROVEMENT && steps % 2 == 1 && best != null) {
            Interval downhill = samples.downhillFrom(best);
            chosen = open.stream()
                    .filter(other -> other.interval().equals(downhill))
                    .findAny();
        }
        return chosen.or(() -> open.stream().min(promise)).stream()
                .mapToDouble(this::pointIn)
                .findAny();
    }

    /** The intervals that are still to be searched. */
    List<Candidate> candidates() {
        List<Interval> intervals = samples.intervals();
        CurvatureBounds bounds = new CurvatureBounds(intervals, upper - lower, control);
        Sample best = samples.best();
        double coarse = (best == null ? CurvatureBounds.FINE_SHARE : COARSE_SHARE) * (upper - lower);
        List<Candidate> open = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            Interval interval = intervals.get(i);
            if (interval.length() <= control.stopLength || !interval.surrounds(interval.at(OFF_CENTRE))) {
                continue;
            }
            Envelope envelope = bounds.envelope(i);
            boolean trusted = bounds.areGuaranteed() && interval.isDefined();
            if (interval.length() > coarse && !trusted) {
                open.add(new Candidate(envelope, Double.NEGATIVE_INFINITY));
            } else if (best != null
                    && (interval.left().isDefined() || interval.right().isDefined())) {
                double bound = envelope.lowest().value();
                if (!(bound >= best.f() - negligible(best)) && (trusted || !isSettled(envelope, best))) {
                    open.add(new Candidate(envelope, bound));
                }
            }
        }
        return open;
    }

    private double negligible(Sample best) {
        return best.rounding() + NEGLIGIBLE_GAIN * Math.min(1, samples.range());
    }

    /** Whether an interval is convex with its minimizer close to an end, or a short piece of a plateau. */
    private boolean isSettled(Envelope envelope, Sample best) {
        Interval interval = envelope.interval();
        if (!interval.isDefined()) {
            return false;
        }
        double slopes =
                Math.abs(interval.left().g()) + Math.abs(interval.right().g());
        double variation = Math.abs(interval.right().f() - interval.left().f()) + slopes * interval.length();
        boolean level =
                variation <= negligible(best) && interval.length() <= CurvatureBounds.FINE_SHARE * (upper - lower);
        return level || Math.abs(interval.flatterEnd().g()) < control.stopLength * envelope.leastCurvature();
    }

    private double pointIn(Candidate candidate) {
        Interval interval = candidate.interval();
        double x = interval.isDefined() && Double.isFinite(candidate.bound())
                ? promisingPoint(candidate.envelope())
                : Double.NaN;
        return interval.surrounds(x) ? x : interval.at(OFF_CENTRE);
    }

    private double promisingPoint(Envelope envelope) {
        Interval interval = envelope.interval();
        Sample end = interval.flatterEnd();
        double step = -end.g() / end.h();
        if (Math.abs(end.g()) <= control.smallGForNewton
                && end.h() > 0
                && Math.abs(step) > control.stopLength
                && interval.surrounds(end.x() + step)
                && envelope.leastCurvature() > 0) {
            return end.x() + step;
        }
        boolean valley = interval.left().g() < 0 && interval.right().g() > 0;
        if (valley && envelope.leastCurvature() > 0) {
            return interval.cubicMinimizer();
        }
        return Math.clamp(envelope.lowest().x(), interval.at(MARGIN), interval.at(1 - MARGIN));
    }

    private OptionalDouble newtonPoint() {
        Sample best = samples.best();
        if (best == null || steps >= control.refineWithNewton || Math.abs(best.g()) <= control.smallG) {
            return OptionalDouble.empty();
        }
        Interval downhill = samples.downhillFrom(best);
        if (downhill == null || !downhill.isDefined()) {
            return OptionalDouble.empty();
        }
        double newton = best.x() - best.g() / samples.curvatureAt(best);
        double x = downhill.surrounds(newton) || newton == best.x() ? newton : downhill.cubicMinimizer();
        return downhill.surrounds(x) ? OptionalDouble.of(x) : OptionalDouble.empty();
    }
}
