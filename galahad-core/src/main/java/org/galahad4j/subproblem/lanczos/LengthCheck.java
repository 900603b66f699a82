package org.galahad4j.subproblem.lanczos;

/**
 * Rounding costs a Krylov basis its orthogonality, so x = Qy need not be as long as y. This compares the two.
 *
 * @param factor what x must be multiplied by to lie in the trust region and to agree with its multiplier
 * @param spoilsResidual whether the scaled x would fail the stopping test
 */
record LengthCheck(double factor, boolean spoilsResidual) {
    /** An x that is this close to the length that its multiplier implies is left alone, if it is feasible. */
    private static final double SLIGHT = 1e-6;

    /** No solve could make the lengths agree more closely. */
    private static final double ROUNDING = 1e-12;

    /** Scaling x by f adds (1 − f) c to the residual, at right angles to it. */
    static LengthCheck of(Search search, double norm, double gradient) {
        Point point = search.point;
        Goal goal = search.goal;
        double wanted = Math.min(goal.radius(), search.stretch * point.norm);
        boolean tied = search.interior == null && point.multiplier > goal.interiorMultiplier();
        boolean misplaced =
                norm > goal.radius() || goal.isEquality() || (tied && Math.abs(norm - wanted) > SLIGHT * wanted);
        if (!misplaced || norm == 0) {
            return new LengthCheck(1, false);
        }
        double factor = (tied ? wanted : goal.radius()) / norm;
        double added = Math.abs(1 - factor) <= ROUNDING ? 0 : (1 - factor) * gradient;
        boolean accurate = point.residual <= search.tolerance();
        return new LengthCheck(factor, accurate && Math.hypot(point.residual, added) > search.tolerance());
    }

    boolean isSlight() {
        return Math.abs(1 - factor) <= SLIGHT;
    }
}
