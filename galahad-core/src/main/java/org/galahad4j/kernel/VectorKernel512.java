package org.galahad4j.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for 512-bit vectors. The compiler keeps a vector in a register only if it is a local variable of a
 * constant species and is never passed to a helper, which methods this large no longer inline. So the tiles are
 * written out, and each vector size has a class of its own.
 */
final class VectorKernel512 implements DenseKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_512;
    private static final int WIDTH = 8;

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void subtractScaled(double[] a, int to, double factor, double[] x, int from, int length) {
        DoubleVector minus = broadcast(SPECIES, -factor);
        int i = 0;
        for (; i <= length - WIDTH; i += WIDTH) {
            fromArray(SPECIES, x, from + i)
                    .fma(minus, fromArray(SPECIES, a, to + i))
                    .intoArray(a, to + i);
        }
        for (; i < length; i++) {
            a[to + i] = Math.fma(x[from + i], -factor, a[to + i]);
        }
    }

    @Override
    public void pack(double[] a, int first, double f, int second, double g, Strips into, int column, int count) {
        DoubleVector fs = broadcast(SPECIES, f);
        DoubleVector gs = broadcast(SPECIES, g);
        double[] strips = into.values;
        for (int i = 0, at = column * WIDTH; i < count * WIDTH; i += WIDTH, at += into.stride) {
            fromArray(SPECIES, a, first + i)
                    .fma(fs, fromArray(SPECIES, a, second + i).mul(gs))
                    .intoArray(strips, at);
        }
    }

    @Override
    public void squareTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step) {
        double[] a = left.values;
        double[] b = right.values;
        int top = leftStrip * left.stride;
        int across = rightStrip * right.stride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, s5 = zero, s6 = zero, s7 = zero;
        for (int p = 0, end = left.depth * WIDTH; p < end; p += WIDTH) {
            DoubleVector s = fromArray(SPECIES, a, top + p);
            s0 = s.fma(broadcast(SPECIES, b[across + p]), s0);
            s1 = s.fma(broadcast(SPECIES, b[across + p + 1]), s1);
            s2 = s.fma(broadcast(SPECIES, b[across + p + 2]), s2);
            s3 = s.fma(broadcast(SPECIES, b[across + p + 3]), s3);
            s4 = s.fma(broadcast(SPECIES, b[across + p + 4]), s4);
            s5 = s.fma(broadcast(SPECIES, b[across + p + 5]), s5);
            s6 = s.fma(broadcast(SPECIES, b[across + p + 6]), s6);
            s7 = s.fma(broadcast(SPECIES, b[across + p + 7]), s7);
        }
        int to = at;
        fromArray(SPECIES, c, to).sub(s0).intoArray(c, to);
        to += step;
        fromArray(SPECIES, c, to).sub(s1).intoArray(c, to);
        to += step - 1;
        fromArray(SPECIES, c, to).sub(s2).intoArray(c, to);
        to += step - 2;
        fromArray(SPECIES, c, to).sub(s3).intoArray(c, to);
        to += step - 3;
        fromArray(SPECIES, c, to).sub(s4).intoArray(c, to);
        to += step - 4;
        fromArray(SPECIES, c, to).sub(s5).intoArray(c, to);
        to += step - 5;
        fromArray(SPECIES, c, to).sub(s6).intoArray(c, to);
        to += step - 6;
        fromArray(SPECIES, c, to).sub(s7).intoArray(c, to);
    }

    @Override
    public void tallTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step) {
        double[] a = left.values;
        double[] b = right.values;
        int top = leftStrip * left.stride;
        int low = top + left.stride;
        int across = rightStrip * right.stride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector t0 = zero, t1 = zero, t2 = zero, t3 = zero, t4 = zero, t5 = zero, t6 = zero, t7 = zero;
        DoubleVector l0 = zero, l1 = zero, l2 = zero, l3 = zero, l4 = zero, l5 = zero, l6 = zero, l7 = zero;
        for (int p = 0, end = left.depth * WIDTH; p < end; p += WIDTH) {
            DoubleVector t = fromArray(SPECIES, a, top + p);
            DoubleVector l = fromArray(SPECIES, a, low + p);
            DoubleVector factor = broadcast(SPECIES, b[across + p]);
            t0 = t.fma(factor, t0);
            l0 = l.fma(factor, l0);
            factor = broadcast(SPECIES, b[across + p + 1]);
            t1 = t.fma(factor, t1);
            l1 = l.fma(factor, l1);
            factor = broadcast(SPECIES, b[across + p + 2]);
            t2 = t.fma(factor, t2);
            l2 = l.fma(factor, l2);
            factor = broadcast(SPECIES, b[across + p + 3]);
            t3 = t.fma(factor, t3);
            l3 = l.fma(factor, l3);
            factor = broadcast(SPECIES, b[across + p + 4]);
            t4 = t.fma(factor, t4);
            l4 = l.fma(factor, l4);
            factor = broadcast(SPECIES, b[across + p + 5]);
            t5 = t.fma(factor, t5);
            l5 = l.fma(factor, l5);
            factor = broadcast(SPECIES, b[across + p + 6]);
            t6 = t.fma(factor, t6);
            l6 = l.fma(factor, l6);
            factor = broadcast(SPECIES, b[across + p + 7]);
            t7 = t.fma(factor, t7);
            l7 = l.fma(factor, l7);
        }
        int to = at;
        fromArray(SPECIES, c, to).sub(t0).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l0).intoArray(c, to + WIDTH);
        to += step;
        fromArray(SPECIES, c, to).sub(t1).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l1).intoArray(c, to + WIDTH);
        to += step - 1;
        fromArray(SPECIES, c, to).sub(t2).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l2).intoArray(c, to + WIDTH);
        to += step - 2;
        fromArray(SPECIES, c, to).sub(t3).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l3).intoArray(c, to + WIDTH);
        to += step - 3;
        fromArray(SPECIES, c, to).sub(t4).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l4).intoArray(c, to + WIDTH);
        to += step - 4;
        fromArray(SPECIES, c, to).sub(t5).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l5).intoArray(c, to + WIDTH);
        to += step - 5;
        fromArray(SPECIES, c, to).sub(t6).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l6).intoArray(c, to + WIDTH);
        to += step - 6;
        fromArray(SPECIES, c, to).sub(t7).intoArray(c, to);
        fromArray(SPECIES, c, to + WIDTH).sub(l7).intoArray(c, to + WIDTH);
    }
}
