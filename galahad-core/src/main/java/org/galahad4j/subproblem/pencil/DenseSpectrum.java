package org.galahad4j.subproblem.pencil;

import org.galahad4j.kernel.Vectors;

/** The eigendecomposition of a small dense symmetric matrix, held as Householder reflections and plane rotations. */
final class DenseSpectrum {
    /** Row i ends up holding, in its first i entries, the v of a reflection I − vv'. */
    private final double[][] rows;

    private final Tridiagonal tridiagonal = new Tridiagonal();

    /** Takes over {@code rows}, of which row i has the i + 1 entries of the lower triangle. */
    DenseSpectrum(double[][] rows) {
        this.rows = rows;
        int n = rows.length;
        double[] diagonal = new double[n];
        double[] couplings = new double[n];
        double[] work = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            diagonal[i] = rows[i][i];
            rows[i][i] = 0;
            if (i > 0) {
                couplings[i - 1] = makeReflection(rows[i]);
                reflectLeadingBlock(i, work);
            }
        }
        tridiagonal.decompose(diagonal, couplings, n);
    }

    /** Turns a row, whose diagonal entry is cleared, into its reflection. Returns the one entry that this leaves. */
    private static double makeReflection(double[] row) {
        int last = row.length - 2;
        double norm = Math.copySign(Vectors.norm(row), row[last]);
        if (Math.abs(norm) < Double.MIN_NORMAL) {
            Vectors.scale(0, row, row);
            return 0;
        }
        double pivot = 1 + row[last] / norm;
        double root = Math.sqrt(pivot);
        Vectors.scale(1 / root / norm, row, row);
        row[last] = root;
        return -norm;
    }

    /** A becomes A − vw' − wv', where w = Av − (v'Av / 2) v. */
    private void reflectLeadingBlock(int order, double[] w) {
        double[] v = rows[order];
        for (int i = 0; i < order; i++) {
            double[] row = rows[i];
            double entry = v[i];
            double sum = row[i] * entry;
            for (int j = 0; j < i; j++) {
                sum += row[j] * v[j];
                w[j] += row[j] * entry;
            }
            w[i] = sum;
        }
        addMultiple(-dot(v, w) / 2, v, w);
        for (int i = 0; i < order; i++) {
            double[] row = rows[i];
            double left = v[i];
            double right = w[i];
            for (int j = 0; j <= i; j++) {
                row[j] -= left * w[j] + right * v[j];
            }
        }
    }

    double[] values() {
        return tridiagonal.values();
    }

    void toEigenbasis(double[] vector) {
        for (int i = rows.length - 1; i > 0; i--) {
            addMultiple(-dot(rows[i], vector), rows[i], vector);
        }
        tridiagonal.toEigenbasis(vector);
    }

    void fromEigenbasis(double[] vector) {
        tridiagonal.fromEigenbasis(vector);
        for (int i = 1; i < rows.length; i++) {
            addMultiple(-dot(rows[i], vector), rows[i], vector);
        }
    }

    private static double dot(double[] reflection, double[] vector) {
        double sum = 0;
        for (int j = 0; j < reflection.length - 1; j++) {
            sum += reflection[j] * vector[j];
        }
        return sum;
    }

    private static void addMultiple(double factor, double[] reflection, double[] vector) {
        for (int j = 0; j < reflection.length - 1; j++) {
            vector[j] += factor * reflection[j];
        }
    }
}
