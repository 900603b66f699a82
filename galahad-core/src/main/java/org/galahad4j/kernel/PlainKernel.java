package org.galahad4j.kernel;

/** The kernel in plain loops: for runtimes without the Vector API, and until the vector kernel is compiled. */
final class PlainKernel implements DenseKernel {
    private static final int WIDTH = 4;

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void subtractScaled(double[] a, int to, double factor, double[] x, int from, int length) {
        for (int i = 0; i < length; i++) {
            a[to + i] = Math.fma(x[from + i], -factor, a[to + i]);
        }
    }

    @Override
    public void pack(double[] a, int first, double f, int second, double g, Strips into, int column, int count) {
        double[] strips = into.values;
        for (int i = 0, at = column * WIDTH; i < count * WIDTH; i += WIDTH, at += into.stride) {
            for (int lane = 0; lane < WIDTH; lane++) {
                strips[at + lane] = Math.fma(a[first + i + lane], f, a[second + i + lane] * g);
            }
        }
    }

    @Override
    public void squareTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step) {
        double[] a = left.values;
        double[] b = right.values;
        int down = leftStrip * left.stride;
        int across = rightStrip * right.stride;
        double s00 = 0, s01 = 0, s02 = 0, s03 = 0;
        double s10 = 0, s11 = 0, s12 = 0, s13 = 0;
        double s20 = 0, s21 = 0, s22 = 0, s23 = 0;
        double s30 = 0, s31 = 0, s32 = 0, s33 = 0;
        for (int p = 0, end = left.depth * WIDTH; p < end; p += WIDTH) {
            double a0 = a[down + p];
            double a1 = a[down + p + 1];
            double a2 = a[down + p + 2];
            double a3 = a[down + p + 3];
            double factor = b[across + p];
            s00 = Math.fma(a0, factor, s00);
            s10 = Math.fma(a1, factor, s10);
            s20 = Math.fma(a2, factor, s20);
            s30 = Math.fma(a3, factor, s30);
            factor = b[across + p + 1];
            s01 = Math.fma(a0, factor, s01);
            s11 = Math.fma(a1, factor, s11);
            s21 = Math.fma(a2, factor, s21);
            s31 = Math.fma(a3, factor, s31);
            factor = b[across + p + 2];
            s02 = Math.fma(a0, factor, s02);
            s12 = Math.fma(a1, factor, s12);
            s22 = Math.fma(a2, factor, s22);
            s32 = Math.fma(a3, factor, s32);
            factor = b[across + p + 3];
            s03 = Math.fma(a0, factor, s03);
            s13 = Math.fma(a1, factor, s13);
            s23 = Math.fma(a2, factor, s23);
            s33 = Math.fma(a3, factor, s33);
        }
        subtract(c, at, s00, s10, s20, s30);
        subtract(c, at + step, s01, s11, s21, s31);
        subtract(c, at + 2 * step - 1, s02, s12, s22, s32);
        subtract(c, at + 3 * step - 3, s03, s13, s23, s33);
    }

    @Override
    public void tallTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step) {
        for (int strip = 0; strip < TALL_STRIPS; strip++) {
            squareTile(left, leftStrip + strip, right, rightStrip, c, at + strip * WIDTH, step);
        }
    }

    private static void subtract(double[] c, int at, double s0, double s1, double s2, double s3) {
        c[at] -= s0;
        c[at + 1] -= s1;
        c[at + 2] -= s2;
        c[at + 3] -= s3;
    }
}
