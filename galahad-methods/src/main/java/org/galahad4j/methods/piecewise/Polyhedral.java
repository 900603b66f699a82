package org.galahad4j.methods.piecewise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Programs.Row;

/**
 * The model for a polyhedral h, which is a sum over groups of the greatest of some linear pieces. The pieces that are
 * greatest at s = 0 make up the slope. Each other piece is a kink, which adds to the model once s has closed its gap.
 */
final class Polyhedral extends Subproblem {
    /** Data are scaled up to this, so that the simplex method's absolute tolerances hide only rounding errors. */
    private static final double MAGNIFY = 1e4;

    /** A factor times one of the functions. */
    private record Piece(int row, double factor) {}

    private record Kink(int group, Piece piece, double gap, double[] slope) {}

    private final Linearization point;
    private final int n;
    private final List<Piece> tops = new ArrayList<>();
    private final List<Kink> kinks = new ArrayList<>();
    private final double[] slope;

    Polyhedral(Linearization point, Outer outer) {
        this.point = point;
        n = point.g().length;
        slope = point.g().clone();
        List<Piece> group = new ArrayList<>();
        int m = point.c().length;
        for (int i = 0; i < m; i++) {
            if (outer.kind() == Outer.Kind.GREATEST) {
                group.add(new Piece(i, outer.weight()));
            } else {
                group.add(new Piece(i, i < outer.twoSided() ? outer.weight() : 0));
                group.add(new Piece(i, -outer.weight()));
            }
            if (outer.kind() == Outer.Kind.ONE || i == m - 1) {
                addGroup(group);
                group.clear();
            }
        }
    }

    private void addGroup(List<Piece> group) {
        Piece top = Collections.max(group, (a, b) -> Double.compare(value(a), value(b)));
        Vectors.addScaled(top.factor, point.jacobian()[top.row], slope);
        for (Piece piece : group) {
            double[] change = new double[n];
            Vectors.combine(piece.factor, point.jacobian()[piece.row], -top.factor, point.jacobian()[top.row], change);
            if (!piece.equals(top) && Vectors.maxNorm(change) > 0) {
                kinks.add(new Kink(tops.size(), piece, value(top) - value(piece), change));
            }
        }
        tops.add(top);
    }

    private double value(Piece piece) {
        return piece.factor * point.c()[piece.row];
    }

    @Override
    public double decrease(double[] s) {
        double[] heights = new double[tops.size()];
        for (Kink kink : kinks) {
            heights[kink.group] = Math.max(heights[kink.group], Vectors.dot(kink.slope, s) - kink.gap);
        }
        return -Vectors.dot(slope, s) - Arrays.stream(heights).sum();
    }

    @Override
    public double norm(double[] s) {
        return Vectors.maxNorm(s);
    }

    /** The unknowns are s / radius + 1, which is not negative, and the height of each group, all magnified. */
    @Override
    double[] solveInBall(double radius) {
        List<Kink> near = within(radius);
        double[] s = new double[n];
        if (near.isEmpty()) {
            Arrays.setAll(s, j -> -radius * Math.signum(slope[j]));
            return s;
        }
        double scale = scale(near);
        int[] groups = groups(near);
        List<Row> rows = new ArrayList<>();
        for (Kink kink : near) {
            rows.add(new Row(
                    row(kink, groups, scale),
                    MAGNIFY * (kink.gap / radius + Arrays.stream(kink.slope).sum()) / scale));
        }
        for (int j = 0; j < n; j++) {
            rows.add(new Row(unit(n + groups.length, j, 1), 2 * MAGNIFY));
        }
        double[] cost = new double[n + groups.length];
        Arrays.setAll(cost, j -> MAGNIFY * (j < n ? slope[j] / scale : 1));
        double[] u = Programs.linear(cost, List.of(), rows);
        Arrays.setAll(s, j -> radius * Math.clamp(u[j] / MAGNIFY - 1, -1.0, 1.0));
        return s;
    }

    /** The best of the quadratic program's iterates and a shortened linear step, for which the theory holds. */
    @Override
    public double[] regularisedStep(double weight) {
        double[] best = step(1);
        Vectors.scale(Math.min(1, decrease(best) / (weight * Vectors.dot(best, best))), best, best);
        for (double[] s : regularisedIterates(weight)) {
            best = regularisedDecrease(s, weight) >= regularisedDecrease(best, weight) ? s : best;
        }
        return best;
    }

    private List<double[]> regularisedIterates(double weight) {
        double ratio = 2 * certificate().criticality() / weight;
        double reach = Math.max(ratio, Math.sqrt(ratio)); // no longer step lowers the regularised model
        List<Kink> near = within(reach);
        if (near.isEmpty()) {
            return List.of(scaled(-1 / weight, slope));
        }
        double scale = scale(near);
        List<List<Row>> pieces = new ArrayList<>();
        for (int group : groups(near)) {
            Stream<Row> rising = near.stream()
                    .filter(kink -> kink.group == group)
                    .map(kink -> new Row(scaled(1 / scale, kink.slope), kink.gap / (reach * scale)));
            pieces.add(
                    Stream.concat(Stream.of(new Row(new double[n], 0)), rising).toList());
        }
        CentralPath path = new CentralPath(scaled(1 / scale, slope), weight * reach / scale, pieces);
        return path.follow().stream().map(u -> scaled(reach, u)).toList();
    }

    private static double[] scaled(double factor, double[] v) {
        return Arrays.stream(v).map(entry -> factor * entry).toArray();
    }

    /** Moves shares of each group from its top to its kinks, to minimize their gaps plus the 1-norm of the slope. */
    @Override
    Certificate solveDual() {
        List<Kink> near = within(1);
        double[] shares = near.isEmpty() ? new double[0] : shares(near);
        double[] totals = new double[tops.size()];
        for (int p = 0; p < near.size(); p++) {
            totals[near.get(p).group] += Math.max(shares[p], 0);
        }
        double[] y = new double[point.c().length];
        double gaps = 0;
        for (int p = 0; p < near.size(); p++) {
            Kink kink = near.get(p);
            double share = Math.max(shares[p], 0) / Math.max(totals[kink.group], 1);
            y[kink.piece.row] += share * kink.piece.factor;
            gaps += share * kink.gap;
        }
        for (int k = 0; k < totals.length; k++) {
            y[tops.get(k).row] += Math.max(1 - totals[k], 0) * tops.get(k).factor;
        }
        return new Certificate(gaps + oneNorm(point.lagrangianGradient(y)), y);
    }

    /** The unknowns are the shares, and the positive and negative parts of the slope that remains, all magnified. */
    private double[] shares(List<Kink> near) {
        int count = near.size();
        double scale = scale(near);
        double[] cost = new double[count + 2 * n];
        Arrays.setAll(cost, p -> MAGNIFY * (p < count ? near.get(p).gap / scale : 1));
        List<Row> balances = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            double[] a = unit(cost.length, count + j, -1);
            a[count + n + j] = 1;
            for (int p = 0; p < count; p++) {
                a[p] = near.get(p).slope[j] / scale;
            }
            balances.add(new Row(a, -MAGNIFY * slope[j] / scale));
        }
        List<Row> totals = new ArrayList<>();
        for (int group : groups(near)) {
            double[] a = new double[cost.length];
            Arrays.setAll(a, p -> p < count && near.get(p).group == group ? 1 : 0);
            totals.add(new Row(a, MAGNIFY));
        }
        double[] shares = Programs.linear(cost, balances, totals);
        Vectors.scale(1 / MAGNIFY, shares, shares);
        return shares;
    }

    /** The kinks that a step in this ball can reach. Leaving the others out keeps a program small and well scaled. */
    private List<Kink> within(double radius) {
        return kinks.stream()
                .filter(kink -> kink.gap < radius * oneNorm(kink.slope))
                .toList();
    }

    private static double scale(List<Kink> near) {
        return near.stream()
                .mapToDouble(kink -> Vectors.maxNorm(kink.slope))
                .max()
                .orElseThrow();
    }

    private static int[] groups(List<Kink> near) {
        return near.stream().mapToInt(Kink::group).distinct().toArray();
    }

    private double[] row(Kink kink, int[] groups, double scale) {
        double[] a = new double[n + groups.length];
        Arrays.setAll(a, j -> j < n ? kink.slope[j] / scale : groups[j - n] == kink.group ? -1 : 0);
        return a;
    }

    private static double[] unit(int length, int index, double value) {
        double[] a = new double[length];
        a[index] = value;
        return a;
    }

    private static double oneNorm(double[] v) {
        return Arrays.stream(v).map(Math::abs).sum();
    }
}
