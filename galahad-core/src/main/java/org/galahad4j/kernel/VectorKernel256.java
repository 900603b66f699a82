package org.galahad4j.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for 256-bit vectors. The compiler keeps a vector in a register only if it is a local variable of a
 * constant species, so the tiles are written out and each vector size has a class of its own.
 */
final class VectorKernel256 implements DenseKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
    private static final int WIDTH = 4;

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void subtractScaled(double[] a, int to, double factor, double[] x, int from, int length) {
        DoubleVector minus = DoubleVector.broadcast(SPECIES, -factor);
        int i = 0;
        for (; i <= length - WIDTH; i += WIDTH) {
            load(x, from + i).fma(minus, load(a, to + i)).intoArray(a, to + i);
        }
        for (; i < length; i++) {
            a[to + i] = Math.fma(x[from + i], -factor, a[to + i]);
        }
    }

    @Override
    public void pack(double[] a, int first, double f, int second, double g, Strips into, int column, int count) {
        DoubleVector fs = DoubleVector.broadcast(SPECIES, f);
        DoubleVector gs = DoubleVector.broadcast(SPECIES, g);
        double[] strips = into.values;
        for (int i = 0, at = column * WIDTH; i < count * WIDTH; i += WIDTH, at += into.stride) {
            load(a, first + i).fma(fs, load(a, second + i).mul(gs)).intoArray(strips, at);
        }
    }

    @Override
    public void squareTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step) {
        double[] a = left.values;
        double[] b = right.values;
        int top = leftStrip * left.stride;
        int across = rightStrip * right.stride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
        for (int p = 0, end = left.depth * WIDTH; p < end; p += WIDTH) {
            DoubleVector s = load(a, top + p);
            s0 = s.fma(DoubleVector.broadcast(SPECIES, b[across + p]), s0);
            s1 = s.fma(DoubleVector.broadcast(SPECIES, b[across + p + 1]), s1);
            s2 = s.fma(DoubleVector.broadcast(SPECIES, b[across + p + 2]), s2);
            s3 = s.fma(DoubleVector.broadcast(SPECIES, b[across + p + 3]), s3);
        }
        subtract(c, at, s0);
        subtract(c, at + step, s1);
        subtract(c, at + 2 * step - 1, s2);
        subtract(c, at + 3 * step - 3, s3);
    }

    @Override
    public void tallTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step) {
        double[] a = left.values;
        double[] b = right.values;
        int top = leftStrip * left.stride;
        int middle = top + left.stride;
        int low = middle + left.stride;
        int across = rightStrip * right.stride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector t0 = zero, t1 = zero, t2 = zero, t3 = zero;
        DoubleVector m0 = zero, m1 = zero, m2 = zero, m3 = zero;
        DoubleVector l0 = zero, l1 = zero, l2 = zero, l3 = zero;
        for (int p = 0, end = left.depth * WIDTH; p < end; p += WIDTH) {
            DoubleVector t = load(a, top + p);
            DoubleVector m = load(a, middle + p);
            DoubleVector l = load(a, low + p);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, b[across + p]);
            t0 = t.fma(factor, t0);
            m0 = m.fma(factor, m0);
            l0 = l.fma(factor, l0);
            factor = DoubleVector.broadcast(SPECIES, b[across + p + 1]);
            t1 = t.fma(factor, t1);
            m1 = m.fma(factor, m1);
            l1 = l.fma(factor, l1);
            factor = DoubleVector.broadcast(SPECIES, b[across + p + 2]);
            t2 = t.fma(factor, t2);
            m2 = m.fma(factor, m2);
            l2 = l.fma(factor, l2);
            factor = DoubleVector.broadcast(SPECIES, b[across + p + 3]);
            t3 = t.fma(factor, t3);
            m3 = m.fma(factor, m3);
            l3 = l.fma(factor, l3);
        }
        subtract(c, at, t0, m0, l0);
        subtract(c, at + step, t1, m1, l1);
        subtract(c, at + 2 * step - 1, t2, m2, l2);
        subtract(c, at + 3 * step - 3, t3, m3, l3);
    }

    private static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    private static void subtract(double[] c, int at, DoubleVector sum) {
        load(c, at).sub(sum).intoArray(c, at);
    }

    private static void subtract(double[] c, int at, DoubleVector top, DoubleVector middle, DoubleVector low) {
        subtract(c, at, top);
        subtract(c, at + WIDTH, middle);
        subtract(c, at + 2 * WIDTH, low);
    }
}
