package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import org.galahad4j.foundation.Coded;
import org.galahad4j.kernel.Vectors;

/** A norm in which steps are regularised. Gradients are measured in its dual. */
public enum StepNorm implements Coded {
    /** The sum of the absolute values. */
    L1(1),
    /** The Euclidean norm. */
    L2(2),
    /** The largest absolute value. */
    L_INFINITY(0);

    private final int code;

    StepNorm(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    /** The norm of a vector. */
    public double of(double[] vector) {
        return switch (this) {
            case L1 -> {
                double sum = 0;
                for (double entry : vector) {
                    sum += Math.abs(entry);
                }
                yield sum;
            }
            case L2 -> Vectors.norm(vector);
            case L_INFINITY -> Vectors.maxNorm(vector);
        };
    }

    /** The dual norm. */
    public StepNorm dual() {
        return switch (this) {
            case L1 -> L_INFINITY;
            case L2 -> L2;
            case L_INFINITY -> L1;
        };
    }

    /** Sets {@code unit} to a point of the unit ball farthest along {@code vector}: a subgradient of the dual norm. */
    void align(double[] vector, double[] unit) {
        switch (this) {
            case L1 -> {
                int largest = 0;
                for (int i = 1; i < vector.length; i++) {
                    largest = Math.abs(vector[i]) > Math.abs(vector[largest]) ? i : largest;
                }
                Arrays.fill(unit, 0);
                unit[largest] = Math.signum(vector[largest]);
            }
            case L2 -> {
                double norm = Vectors.norm(vector);
                Arrays.setAll(unit, i -> norm == 0 ? 0 : vector[i] / norm);
            }
            case L_INFINITY -> Arrays.setAll(unit, i -> Math.signum(vector[i]));
        }
    }
}
