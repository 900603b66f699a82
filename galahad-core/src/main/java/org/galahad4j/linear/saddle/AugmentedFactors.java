package org.galahad4j.linear.saddle;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.SymmetricMatrix;

/**
 * Factors of the whole saddle-point matrix. Each constraint is scaled to a chosen multiple of the size of G, which
 * steers the pivoting: equal sizes keep the factors sparse, and large constraints keep the condition of A from being
 * squared.
 */
public final class AugmentedFactors implements SaddleFactors {
    /** Keeps the square of a scale, by which C is multiplied, far from overflow. */
    private static final int LARGEST_EXPONENT = 400;

    private final SymmetricFactors factors;
    private final double[] scales;
    private final double[] expectedPivots;
    private final double[] whole;
    private final Inertia inertia;

    /** Factorizes with the constraints scaled to 2 to the power {@code emphasis} times the size of G. */
    public AugmentedFactors(SaddleMatrix matrix, int emphasis, SymmetricFactors factors, LinearSolver solver) {
        this.factors = factors;
        int n = matrix.n();
        int typical = typicalExponent(matrix.g());
        int target = typical + emphasis - 1;
        scales = SaddleMatrix.rowMaxima(matrix.a());
        for (int i = 0; i < scales.length; i++) {
            int exponent = scales[i] == 0 ? 0 : target - Math.getExponent(scales[i]);
            scales[i] = Math.scalb(1.0, Math.clamp(exponent, -LARGEST_EXPONENT, LARGEST_EXPONENT));
        }
        expectedPivots = new double[scales.length];
        Triplets.forEach(
                matrix.a(),
                (i, _, value) -> expectedPivots[i] += Math.scalb(scales[i] * value, -typical) * scales[i] * value);
        whole = new double[n + scales.length];
        Triplets entries = new Triplets();
        Triplets.forEach(matrix.g(), entries::add);
        Triplets.forEach(matrix.a(), (i, j, value) -> entries.add(n + i, j, scales[i] * value));
        if (matrix.c() != null) {
            Triplets.forEach(matrix.c(), (i, j, value) -> entries.add(n + i, n + j, -scales[i] * value * scales[j]));
        }
        Inertia all = factors.factorize(entries.symmetric(whole.length), solver);
        inertia = new Inertia(
                all.positive(), all.negative(), all.zero() - matrix.removed().cardinality());
    }

    /** A mean over the diagonal, which a few huge entries do not sway. */
    private static int typicalExponent(SymmetricMatrix g) {
        long sum = 0;
        int count = 0;
        for (int j = 0; j < g.order(); j++) {
            if (g.diagonal(j) != 0) {
                sum += Math.getExponent(g.diagonal(j));
                count++;
            }
        }
        double largest = Vectors.maxNorm(g.values());
        return count > 0 ? (int) (sum / count) : largest > 0 ? Math.getExponent(largest) : 0;
    }

    @Override
    public Inertia inertia() {
        return inertia;
    }

    @Override
    public boolean isDoubtful() {
        return factors.hasDoubtfulPivot(whole.length - scales.length, i -> expectedPivots[i]);
    }

    @Override
    public int[] vanishedConstraints() {
        return factors.zeroPivotsFrom(whole.length - scales.length);
    }

    @Override
    public void solve(double[] x, double[] y) {
        System.arraycopy(x, 0, whole, 0, x.length);
        for (int i = 0; i < y.length; i++) {
            whole[x.length + i] = scales[i] * y[i];
        }
        factors.solve(whole);
        Vectors.copy(whole, x);
        for (int i = 0; i < y.length; i++) {
            y[i] = scales[i] * whole[x.length + i];
        }
    }
}
