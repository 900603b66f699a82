package org.galahad4j.precondition.miqr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.precondition.support.Accumulator;

/**
 * One factorization by the method of Li and Saad (SIAM J. Matrix Anal. Appl. 28, 2006).
 *
 * <p>A level takes columns that are nearly orthogonal already as columns of Q, and removes their directions from the
 * others. What the levels leave goes through an incomplete Gram-Schmidt process.
 */
final class MultilevelQr {
    /** What is left of a unit column at this length is rounding error, whatever the scale of A. */
    private static final double CANCELLED = 0x1p-42;

    /** Another level does not pay for less than this share of the columns. */
    private static final double LEAST_SHARE = 0.01;

    private final MiqrControl control;
    private final MiqrInform inform;
    private final Log log;
    private final Stopwatch watch = Stopwatch.start();
    private final int m;
    private final double[] norms;
    private final UpperTriangle r;
    private final Accumulator products;
    private final Accumulator remainder;
    private List<Column> remaining = new ArrayList<>();

    MultilevelQr(GeneralMatrix a, MiqrControl control, MiqrInform inform) {
        this.control = control;
        this.inform = inform;
        log = new Log(control);
        m = a.pattern().rows();
        norms = new double[a.pattern().columns()];
        r = new UpperTriangle(norms.length);
        products = new Accumulator(norms.length);
        remainder = new Accumulator(m);
        for (int j = 0; j < norms.length; j++) {
            remaining.add(unitColumn(a, j));
        }
    }

    /** Unit columns make the dropping independent of the scale of each variable. Stored zeros are left out. */
    private Column unitColumn(GeneralMatrix a, int j) {
        int[] starts = a.pattern().columnStarts();
        remainder.clear();
        remainder.add(1, a.pattern().rowIndices(), a.values(), starts[j], starts[j + 1]);
        Column given = Column.of(j, remainder, remainder.takeLargest(0, m, 0, null));
        if (!Double.isFinite(given.norm())) {
            throw new Failure(Status.UNSYMMETRIC_FACTORIZATION_FAILED, "the norm of column " + j + " overflows");
        }
        norms[j] = given.norm() > 0 ? given.norm() : 1;
        Arrays.setAll(given.values(), k -> given.values()[k] / norms[j]);
        return new Column(j, given.rows(), given.values(), Vectors.norm(given.values()));
    }

    PermutedFactor factorize() {
        log.print(1, "level   columns     taken   entries  tolerance");
        boolean worthwhile = control.multiLevel;
        while (worthwhile && inform.levels < control.maxLevel) {
            int before = remaining.size();
            formLevel(Math.max(0, control.tolOrthogonal + inform.levels * control.tolOrthogonalIncrease));
            inform.levels++;
            worthwhile = before - remaining.size() > control.tolLevel * before
                    && remaining.size() > LEAST_SHARE * norms.length;
        }
        double levelSeconds = watch.seconds();
        inform.time.levels += levelSeconds;
        if (!remaining.isEmpty()) {
            gramSchmidt();
        }
        inform.time.iqr += watch.seconds() - levelSeconds;
        return r.finish(norms);
    }

    private void formLevel(double tolerance) {
        Directions q = new Directions(m);
        boolean[] taken = takeOrthogonalColumns(q, tolerance);
        List<Column> others = new ArrayList<>();
        for (int k = 0; k < taken.length; k++) {
            if (!taken[k]) {
                Column a = remaining.get(k);
                others.add(orthogonalize(a, q, Integer.MAX_VALUE, tolerance * a.norm(), 0, m));
            }
        }
        int count = taken.length - others.size();
        log.print(1, "%5d %9d %9d %9d %10.2e", inform.levels + 1, taken.length, count, entries(), tolerance);
        remaining = others;
    }

    /** Greedily finds an independent set in the graph that joins columns whose cosine exceeds the tolerance. */
    private boolean[] takeOrthogonalColumns(Directions q, double tolerance) {
        boolean[] taken = new boolean[remaining.size()];
        int wanted = control.maxOrder > 0 ? control.maxOrder : taken.length;
        for (int k : control.sort
                ? byDegree(tolerance)
                : IntStream.range(0, taken.length).toArray()) {
            if (wanted > 0 && neighbours(remaining.get(k), q, tolerance) == 0) {
                take(remaining.get(k), q);
                taken[k] = true;
                wanted--;
            }
        }
        return taken;
    }

    /** The graph can be far larger than A, so only its degrees are kept. */
    private int[] byDegree(double tolerance) {
        int[] degrees = new int[remaining.size()];
        Directions earlier = new Directions(m);
        for (int k = 0; k < degrees.length; k++) {
            Column a = remaining.get(k);
            project(a, earlier);
            for (int p = 0; p < products.count(); p++) {
                if (Math.abs(products.valueAt(products.index(p))) > tolerance * a.norm()) {
                    degrees[k]++;
                    degrees[products.index(p)]++;
                }
            }
            earlier.add(a);
        }
        return IntStream.range(0, degrees.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> degrees[k]))
                .mapToInt(k -> k)
                .toArray();
    }

    private int neighbours(Column a, Directions q, double tolerance) {
        project(a, q);
        return products.takeLargest(0, Integer.MAX_VALUE, tolerance * a.norm(), null);
    }

    private void gramSchmidt() {
        double entries = (double) entries();
        int mostInR = Math.min(limit(control.maxFill), (int) (control.averageMaxFill * entries / remaining.size()));
        int mostInQ = Math.min(limit(control.maxFillQ), (int) (control.averageMaxFillQ * entries / m));
        Directions q = new Directions(m);
        for (Column a : remaining) {
            take(orthogonalize(a, q, mostInR, 0, control.tolDrop * a.oneNorm(), Math.max(1, mostInQ)), q);
        }
        log.print(1, "final %9d %9d %9.0f", remaining.size(), remaining.size(), entries);
    }

    /**
     * Removes from a column its largest components along Q, and enters them in R.
     *
     * @param leastRemoved smaller components stay in the column
     * @param leastInR smaller components are removed but not entered
     */
    private Column orthogonalize(
            Column a, Directions q, int mostInR, double leastRemoved, double leastInR, int mostInQ) {
        project(a, q);
        int removed = products.takeLargest(0, mostInR, leastRemoved, null);
        inform.drop += products.count() - removed;
        remainder.clear();
        a.addTo(remainder, 1);
        for (int k = 0; k < removed; k++) {
            Column direction = q.get(products.index(k));
            double component = products.valueAt(products.index(k));
            direction.addTo(remainder, -component / direction.norm());
            if (Math.abs(component) >= leastInR) {
                r.add(direction.number(), a.number(), component);
            } else {
                inform.drop++;
            }
        }
        Column rest = Column.of(a.number(), remainder, remainder.takeLargest(0, mostInQ, 0, null));
        if (!Double.isFinite(rest.norm())) {
            throw new Failure(Status.UNSYMMETRIC_FACTORIZATION_FAILED, "column " + a.number() + " overflowed");
        }
        return rest;
    }

    /** A dependent column gives Q no direction, and R the diagonal entry one, so that R stays invertible. */
    private void take(Column a, Directions q) {
        if (a.norm() <= CANCELLED || a.norm() * norms[a.number()] < control.smallestDiag) {
            log.print(2, "column %d depends on earlier ones", a.number());
            inform.zeroDiagonals++;
            r.take(a.number(), 1);
        } else {
            r.take(a.number(), a.norm());
            q.add(a);
        }
    }

    private void project(Column a, Directions q) {
        if (isPast(control.cpuTimeLimit) || isPast(control.clockTimeLimit)) {
            throw new Failure(Status.TIME_LIMIT, Status.TIME_LIMIT.meaning());
        }
        q.project(a, products);
    }

    private boolean isPast(double limit) {
        return limit >= 0 && watch.seconds() > limit;
    }

    private long entries() {
        return remaining.stream().mapToLong(Column::length).sum();
    }

    private static int limit(int control) {
        return control < 0 ? Integer.MAX_VALUE : control;
    }
}
