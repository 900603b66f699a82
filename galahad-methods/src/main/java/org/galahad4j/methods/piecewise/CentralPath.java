package org.galahad4j.methods.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.kernel.Vectors;

/**
 * A primal-dual interior-point method for g'u + q u'u / 2 plus, for each group, the greatest of its a'u - bound. The
 * heights of the groups are eliminated, so a step costs one system of the order of u, however many groups there are.
 *
 * <p>The active-set solver of ojAlgo cycles on these programs once they have a hundred groups.
 */
final class CentralPath {
    /** Each step aims at this share of the mean complementarity. */
    private static final double CENTRING = 0.1;

    /** A step goes at most this share of the way to the boundary. */
    private static final double TO_BOUNDARY = 0.99;

    /** The complementarity at which rounding takes over, for data that are near 1. */
    private static final double FLOOR = 1e-16;

    private static final int MOST_STEPS = 60;

    /** A piece, with its distance below the group's height and its share of the group; and their next changes. */
    private static final class Member {
        final double[] a;
        double slack;
        double share;
        double slackChange;
        double shareChange;

        Member(Programs.Row row, double share) {
            a = row.a();
            slack = 1 + row.bound();
            this.share = share;
        }

        double weight() {
            return share / slack;
        }
    }

    /** A group's height changes by {@code rise} plus the product of {@code centre} and the change in u. */
    private record Height(double rise, double[] centre) {}

    private final double[] g;
    private final double q;
    private final List<List<Member>> groups;
    private final List<Member> members;
    private final double[] u;

    /** No bound may be negative. */
    CentralPath(double[] g, double q, List<List<Programs.Row>> pieces) {
        this.g = g;
        this.q = q;
        groups = pieces.stream()
                .map(rows -> rows.stream()
                        .map(row -> new Member(row, 1.0 / rows.size()))
                        .toList())
                .toList();
        members = groups.stream().flatMap(List::stream).toList();
        u = new double[g.length];
    }

    /** Every iterate, since rounding may spoil the last few. */
    List<double[]> follow() {
        List<double[]> iterates = new ArrayList<>();
        while (iterates.size() < MOST_STEPS) {
            double mean = members.stream()
                            .mapToDouble(member -> member.share * member.slack)
                            .sum()
                    / members.size();
            if (!(mean > FLOOR)) {
                break;
            }
            advance(direction(CENTRING * mean));
            iterates.add(u.clone());
        }
        return iterates;
    }

    private double[] direction(double target) {
        int n = u.length;
        double[][] matrix = new double[n][n];
        double[] rhs = new double[n];
        for (int j = 0; j < n; j++) {
            matrix[j][j] = q;
            rhs[j] = -g[j] - q * u[j];
        }
        List<Height> heights = new ArrayList<>();
        groups.forEach(group -> heights.add(eliminate(group, target, matrix, rhs)));
        double[] change = Programs.solve(matrix, rhs);
        for (int k = 0; k < groups.size(); k++) {
            double rise = heights.get(k).rise + Vectors.dot(heights.get(k).centre, change);
            for (Member member : groups.get(k)) {
                member.slackChange = rise - Vectors.dot(member.a, change);
                member.shareChange = target / member.slack - member.share - member.weight() * member.slackChange;
            }
        }
        return change;
    }

    /** Adds a group to Newton's equations, in a centred form that stays positive semidefinite under rounding. */
    private Height eliminate(List<Member> group, double target, double[][] matrix, double[] rhs) {
        double total = group.stream().mapToDouble(Member::weight).sum();
        double rise =
                (group.stream().mapToDouble(member -> target / member.slack).sum() - 1) / total;
        double[] centre = new double[u.length];
        group.forEach(member -> Vectors.addScaled(member.weight() / total, member.a, centre));
        double[] offset = new double[u.length];
        for (Member member : group) {
            Vectors.addScaled(member.weight() * rise - target / member.slack, member.a, rhs);
            Vectors.combine(1, member.a, -1, centre, offset);
            for (int j = 0; j < u.length; j++) {
                Vectors.addScaled(member.weight() * offset[j], offset, matrix[j]);
            }
        }
        return new Height(rise, centre);
    }

    private void advance(double[] change) {
        double steepest = TO_BOUNDARY;
        for (Member member : members) {
            steepest =
                    Math.max(steepest, -Math.min(member.slackChange / member.slack, member.shareChange / member.share));
        }
        double length = TO_BOUNDARY / steepest;
        Vectors.addScaled(length, change, u);
        for (Member member : members) {
            member.slack += length * member.slackChange;
            member.share += length * member.shareChange;
        }
    }
}
