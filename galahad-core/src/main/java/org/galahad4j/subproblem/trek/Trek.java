package org.galahad4j.subproblem.trek;

import java.util.function.Supplier;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.extended.process.ExtendedKrylov;
import org.galahad4j.subproblem.extended.process.ExtendedKrylov.Data;
import org.galahad4j.subproblem.secular.TrustRegion;
import org.jspecify.annotations.Nullable;

/**
 * Finds the global minimizer of f + c'x + x'Hx / 2 subject to x'Sx ≤ radius², for a positive-definite S.
 *
 * <p>Most problems need one factorization, which also serves smaller radii: see {@link TrekControl#newRadius}.
 */
public final class Trek extends Solver<TrekControl, TrekInform> {
    private final ExtendedKrylov process;
    private double lastRadius;

    private Trek(TrekControl control) {
        super(control, new TrekInform());
        process = new ExtendedKrylov(control, inform);
    }

    /** A solver with the default options. */
    public static Trek initialize() {
        return initialize(new TrekControl());
    }

    /** A solver that reads these options. */
    public static Trek initialize(TrekControl control) {
        return new Trek(Require.present("control", control));
    }

    /** Solves one problem in the Euclidean norm, with the default options. */
    public static TrekResult solve(SymmetricMatrix h, double[] c, double radius) {
        return solve(h, c, radius, null, new TrekControl());
    }

    /** Solves one problem; a null {@code s} is the identity. */
    public static TrekResult solve(
            SymmetricMatrix h, double[] c, double radius, @Nullable SymmetricMatrix s, TrekControl control) {
        double[] x = new double[Require.present("c", c).length];
        try (Trek trek = initialize(control)) {
            Status status = trek.minimize(() -> trek.process.importMatrices(h, c, s), radius, x);
            return new TrekResult(status, x, trek.information());
        }
    }

    /** Takes the pattern of H, and forgets any S. */
    public Status importProblem(SymmetricPattern h) {
        return run("TREK import", () -> process.importH(h));
    }

    /** Takes the pattern of S. */
    public Status importS(SymmetricPattern s) {
        return run("TREK import", () -> process.importS(s));
    }

    /** Overwrites {@code x} with the minimizer. The values of H are in the order of its pattern's scheme. */
    public Status solveProblem(double[] hValues, double[] c, double radius, double[] x) {
        return solveProblem(hValues, c, radius, x, null);
    }

    /** As the shorter form, with the values of the imported S. */
    public Status solveProblem(double[] hValues, double[] c, double radius, double[] x, double @Nullable [] sValues) {
        return minimize(() -> process.gather(hValues, c, sValues), radius, x);
    }

    private Status minimize(Supplier<Data> values, double radius, double[] x) {
        return run("TREK solve", () -> {
            Data data = values.get();
            TrustRegion region = new TrustRegion(radius, false);
            double reduction = Require.positive("reduction", control.reduction);
            boolean continued = process.continues(control.newRadius, "new_radius", data);
            if (continued && radius >= lastRadius) {
                throw new InvalidInputException(
                        "radius is " + radius + " but new_radius needs one below " + lastRadius);
            }
            inform.radius = radius;
            inform.nextRadius = reduction * radius;
            process.solve(region, data, continued, x);
            lastRadius = radius;
            process.describeProjected(inform.trsInform);
            if (inform.multiplier == 0 && inform.xNorm > 0) {
                inform.nextRadius = reduction * inform.xNorm;
            }
            return Status.SUCCESS;
        });
    }

    @Override
    protected void release() {
        process.release();
    }
}
