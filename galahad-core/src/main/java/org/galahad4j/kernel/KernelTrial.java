package org.galahad4j.kernel;

/** Runs a kernel on scratch data, to get it compiled and to see whether it is. */
final class KernelTrial {
    /** A vector operation takes well under one nanosecond once it is compiled, and over ten before. */
    private static final int COMPILED_NANOS_PER_OPERATION = 3;

    /** Long enough to be timed. */
    private static final int LONG_LOOP = 96;

    /** Many calls with short loops earn one compilation of a method; long loops would first earn one of the loop. */
    private static final int SHORT_LOOP = 6;

    private final DenseKernel kernel;
    private final int width;
    private final Strips panel = new Strips();
    private final Strips packed = new Strips();
    private final double[] target;

    KernelTrial(DenseKernel kernel) {
        this.kernel = kernel;
        width = kernel.width();
        panel.resize(DenseKernel.TALL_STRIPS, width, LONG_LOOP);
        packed.resize(LONG_LOOP, width, 1);
        target = new double[LONG_LOOP * width];
    }

    /** Every length is tried, since a branch that was never taken would later discard the compiled code. */
    void exercise() {
        for (int length = 0; length < SHORT_LOOP * width; length++) {
            columns(length, length % SHORT_LOOP);
            tiles(1 + length % SHORT_LOOP);
        }
    }

    /** Each limit is below the time of the quicker of its two loops while that is not compiled. */
    boolean isFast() {
        long limit = 4L * COMPILED_NANOS_PER_OPERATION * LONG_LOOP;
        long start = System.nanoTime();
        columns(LONG_LOOP * width, LONG_LOOP);
        long middle = System.nanoTime();
        tiles(LONG_LOOP);
        return middle - start < limit && System.nanoTime() - middle < limit * width;
    }

    private void columns(int length, int strips) {
        kernel.subtractScaled(target, 0, 1, panel.values, 0, length);
        kernel.pack(target, 0, 1, 0, 0, packed, 0, strips);
    }

    private void tiles(int depth) {
        int step = (DenseKernel.TALL_STRIPS + 1) * width;
        panel.depth = depth;
        kernel.squareTile(panel, 0, panel, 0, target, 0, step);
        kernel.tallTile(panel, 0, panel, 0, target, 0, step);
    }
}
