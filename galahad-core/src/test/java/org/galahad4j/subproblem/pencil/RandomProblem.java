package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import java.util.Random;
import org.galahad4j.testing.Dense;

/** A dense problem of unit scale with a chosen kind of difficulty, which is built into the pencil on the null space. */
final class RandomProblem {
    enum Kind {
        CONVEX,
        INDEFINITE,
        HARD,
        HARD_MULTIPLE,
        NEARLY_HARD,
        CLUSTERED,
        SINGULAR,
        ZERO_GRADIENT,
        ZERO_HESSIAN,
        GRADED
    }

    final Kind kind;
    final double[][] h;
    final double[][] m;
    final double[][] a;
    final double[] c;
    final double radius;
    final boolean euclidean;

    /** The eigenvalues of the pencil on the null space of A, the least first. */
    final double[] spectrum;

    RandomProblem(Random random) {
        kind = Kind.values()[random.nextInt(Kind.values().length)];
        int free = 1 + random.nextInt(24);
        int rank = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0;
        int n = free + rank;
        spectrum = eigenvalues(random, free);
        double[] gradient = Dense.randomVector(random, n);
        radius = shapeGradient(random, gradient);
        double[] all = Dense.randomVector(random, n);
        System.arraycopy(spectrum, 0, all, 0, free);

        // In the variables Wx, H is diagonal, M is the identity, and A fixes the last few.
        euclidean = random.nextBoolean();
        double[][] w = euclidean ? basis(random, n) : distorted(random, basis(random, n));
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        h = Dense.withSpectrum(all, w);
        m = Dense.withSpectrum(ones, w);
        c = Dense.multiply(Dense.transpose(w), gradient);
        a = rank == 0 ? new double[0][] : rowsSpanning(random, Arrays.copyOfRange(w, free, n));
    }

    private double[] eigenvalues(Random random, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            double normal = 5 * random.nextGaussian();
            values[i] = switch (kind) {
                case CONVEX -> Math.abs(normal) + 0.1;
                case SINGULAR -> i < 2 ? 0 : Math.abs(normal) + 0.1;
                case ZERO_HESSIAN -> 0;
                case GRADED -> Math.copySign(Math.pow(10, random.nextDouble(-6, 3)), normal + 4);
                case CLUSTERED -> i < 6 ? Math.pow(10, -random.nextInt(15)) - 20 : normal;
                default -> normal;
            };
        }
        Arrays.sort(values);
        if (kind == Kind.HARD_MULTIPLE) {
            Arrays.fill(values, 0, Math.min(3, count), values[0]);
        }
        return values;
    }

    /** Returns a radius that goes with the gradient. */
    private double shapeGradient(Random random, double[] gradient) {
        boolean hard = kind == Kind.HARD || kind == Kind.HARD_MULTIPLE || kind == Kind.NEARLY_HARD;
        boolean clear = hard || ((kind == Kind.SINGULAR || kind == Kind.CLUSTERED) && random.nextBoolean());
        double length = 0;
        for (int i = 0; i < spectrum.length; i++) {
            if (kind == Kind.ZERO_GRADIENT || (clear && spectrum[i] == spectrum[0])) {
                gradient[i] = kind == Kind.NEARLY_HARD ? Math.pow(10, random.nextDouble(-16, -2)) : 0;
            } else if (hard) {
                length = Math.hypot(length, gradient[i] / (spectrum[i] - spectrum[0]));
            }
        }
        if (length == 0) {
            return Math.pow(10, random.nextDouble(-2, 3));
        }
        return length * (random.nextInt(5) == 0 ? 1 : random.nextDouble(1, 5));
    }

    /** Sometimes block diagonal, so that rounding cannot bring a hidden eigenvector to light. */
    private static double[][] basis(Random random, int n) {
        int split = random.nextInt(3) == 0 ? random.nextInt(n) : 0;
        double[][] basis = new double[n][n];
        double[][] first = Dense.randomBasis(random, Math.max(1, split));
        double[][] second = Dense.randomBasis(random, n - split);
        for (int i = 0; i < n; i++) {
            double[] row = i < split ? first[i] : second[i - split];
            System.arraycopy(row, 0, basis[i], i < split ? 0 : split, row.length);
        }
        return basis;
    }

    /** Times a bidiagonal matrix, which leaves M anything from almost diagonal to far from dominant. */
    private static double[][] distorted(Random random, double[][] basis) {
        int n = basis.length;
        double coupling = random.nextDouble();
        double[][] factor = new double[n][n];
        for (int i = 0; i < n; i++) {
            factor[i][i] = random.nextDouble(0.5, 2);
            if (i > 0) {
                factor[i][i - 1] = coupling * random.nextDouble(-1, 1) * factor[i][i];
            }
        }
        return Dense.multiply(basis, factor);
    }

    /** Rows of very different sizes with the given span; some may be dependent. */
    private static double[][] rowsSpanning(Random random, double[][] span) {
        int count = span.length + (random.nextBoolean() ? 0 : random.nextInt(3));
        double[][] mixing = Dense.randomMatrix(random, count, span.length);
        System.arraycopy(Dense.randomBasis(random, span.length), 0, mixing, 0, span.length);
        for (double[] row : mixing) {
            double size = Math.pow(10, random.nextInt(-8, 9));
            Arrays.setAll(row, j -> size * row[j]);
        }
        return Dense.multiply(mixing, span);
    }
}
