package org.galahad4j.subproblem.nrek;

import java.util.function.Supplier;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.extended.process.ExtendedKrylov;
import org.galahad4j.subproblem.extended.process.ExtendedKrylov.Data;
import org.galahad4j.subproblem.secular.Regularisation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the global minimizer of f + c'x + x'Hx / 2 + (weight / power) ‖x‖^power, where ‖x‖² = x'Sx for a
 * positive-definite S, and the power is at least 2.
 *
 * <p>Most problems need one factorization, which also serves larger weights: see {@link NrekControl#newWeight}.
 */
public final class Nrek extends Solver<NrekControl, NrekInform> {
    private final ExtendedKrylov process;
    private double lastWeight;

    private Nrek(NrekControl control) {
        super(control, new NrekInform());
        process = new ExtendedKrylov(control, inform);
    }

    /** A solver with the default options. */
    public static Nrek initialize() {
        return initialize(new NrekControl());
    }

    /** A solver that reads these options. */
    public static Nrek initialize(NrekControl control) {
        return new Nrek(Require.present("control", control));
    }

    /** Solves one problem in the Euclidean norm, with the default options. */
    public static NrekResult solve(SymmetricMatrix h, double[] c, double power, double weight) {
        return solve(h, c, power, weight, null, new NrekControl());
    }

    /** Solves one problem; a null {@code s} is the identity. */
    public static NrekResult solve(
            SymmetricMatrix h,
            double[] c,
            double power,
            double weight,
            @Nullable SymmetricMatrix s,
            NrekControl control) {
        double[] x = new double[Require.present("c", c).length];
        try (Nrek nrek = initialize(control)) {
            Status status = nrek.minimize(() -> nrek.process.importMatrices(h, c, s), power, weight, x);
            return new NrekResult(status, x, nrek.information());
        }
    }

    /** Takes the pattern of H, and forgets any S. */
    public Status importProblem(SymmetricPattern h) {
        return run("NREK import", () -> process.importH(h));
    }

    /** Takes the pattern of S. */
    public Status importS(SymmetricPattern s) {
        return run("NREK import", () -> process.importS(s));
    }

    /** Overwrites {@code x} with the minimizer. The values of H are in the order of its pattern's scheme. */
    public Status solveProblem(double[] hValues, double[] c, double power, double weight, double[] x) {
        return solveProblem(hValues, c, power, weight, x, null);
    }

    /** As the shorter form, with the values of the imported S. */
    public Status solveProblem(
            double[] hValues, double[] c, double power, double weight, double[] x, double @Nullable [] sValues) {
        return minimize(() -> process.gather(hValues, c, sValues), power, weight, x);
    }

    private Status minimize(Supplier<Data> values, double power, double weight, double[] x) {
        return run("NREK solve", () -> {
            Data data = values.get();
            Regularisation term = new Regularisation(Require.positive("weight", weight), power);
            double increase = Require.positive("increase", control.increase);
            boolean continued = process.continues(control.newWeight, "new_weight", data);
            if (continued && weight <= lastWeight) {
                throw new InvalidInputException(
                        "weight is " + weight + " but new_weight needs one above " + lastWeight);
            }
            inform.weight = weight;
            inform.nextWeight = increase * weight;
            process.solve(term, data, continued, x);
            lastWeight = weight;
            inform.objRegularized = inform.obj + term.penalty(inform.xNorm);
            process.describeProjected(inform.rqsInform);
            inform.rqsInform.objRegularized = inform.objRegularized;
            return Status.SUCCESS;
        });
    }

    @Override
    protected void release() {
        process.release();
    }
}
