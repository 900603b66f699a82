package org.galahad4j.kernel;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Subtracts L D L' from columns of a front: the step that does nearly all the arithmetic of a factorization. It packs
 * panels for the caches after Goto and van de Geijn (2008). No entry's value depends on the number of threads.
 */
final class SchurUpdate {
    /** A strip of this depth takes 24 KB, so it stays in the first cache while others stream past it. */
    private static final int DEPTH = 384;

    /** The rows that one task packs: a multiple of every tile's height, and small enough for the second cache. */
    private static final int BLOCK_ROWS = 192;

    /** With fewer blocks than this, blocks of half the height share the work more evenly. */
    private static final int FEW_BLOCKS = 6;

    /** Below this many multiplications, waking another thread costs more than it saves. */
    private static final long PARALLEL_WORK = 1_500_000;

    /** With fewer rows, or with only one or two pivots, packing costs more than it saves. */
    private static final int PACKED_ROWS = 12;

    private static final int PACKED_DEPTH = 3;

    /** Room for the widest square tile, when it is written with steps of {@link #EDGE_STEP}. */
    private static final int EDGE_STEP = 16;

    private final Supplier<DenseKernel> kernels;
    private final Strips scaled = new Strips();
    private final Strips[] blocks;
    private final double[][] edges;
    private Workers workers = Workers.SERIAL;

    SchurUpdate(int threads, Supplier<DenseKernel> kernels) {
        this.kernels = kernels;
        blocks = new Strips[threads];
        for (int worker = 0; worker < blocks.length; worker++) {
            blocks[worker] = new Strips();
        }
        edges = new double[threads][EDGE_STEP * EDGE_STEP / 2];
    }

    /** Later updates run on these workers, which have at most the threads given at construction. */
    void runOn(Workers newWorkers) {
        workers = newWorkers;
    }

    /** Applies the eliminated columns from {@code firstPivot} up to {@code endPivot} to those from first up to end. */
    void apply(Front front, int firstPivot, int endPivot, int first, int end) {
        if (first == end) {
            return;
        }
        if (front.order() - first < PACKED_ROWS || endPivot - firstPivot < PACKED_DEPTH) {
            applyByColumns(front, firstPivot, endPivot, first, end);
            return;
        }
        int parts = Math.ceilDiv(endPivot - firstPivot, DEPTH);
        int depth = Math.ceilDiv(endPivot - firstPivot, parts);
        for (int pivot = firstPivot; pivot < endPivot; pivot += depth) {
            new Product(front, kernels.get(), pivot, Math.min(depth, endPivot - pivot), first, end).run();
        }
    }

    private void applyByColumns(Front front, int firstPivot, int endPivot, int first, int end) {
        DenseKernel kernel = kernels.get();
        double[] values = front.values;
        int order = front.order();
        for (int pivot = firstPivot; pivot < endPivot; pivot++) {
            int own = front.base(pivot);
            int other = front.base(front.partners[pivot]);
            for (int j = first, start = front.start(first); j < end; start += order - j, j++) {
                double factor = values[own + j] * front.pivots[pivot] + values[other + j] * front.couplings[pivot];
                kernel.subtractScaled(values, start, factor, values, own + j, order - j);
            }
        }
    }

    /** One panel's update. Its tasks are blocks of rows, counted from the diagonal entry of the first column. */
    private final class Product implements Workers.Task {
        private final Front front;
        private final DenseKernel kernel;
        private final int width;
        private final int firstPivot;
        private final int depth;
        private final int first;
        private final int end;
        private final int blockRows;
        private final int blockCount;

        Product(Front front, DenseKernel kernel, int firstPivot, int depth, int first, int end) {
            this.front = front;
            this.kernel = kernel;
            this.firstPivot = firstPivot;
            this.depth = depth;
            this.first = first;
            this.end = end;
            width = kernel.width();
            blockRows = front.order() - first < FEW_BLOCKS * BLOCK_ROWS ? BLOCK_ROWS / 2 : BLOCK_ROWS;
            blockCount = Math.ceilDiv(front.order() - first, blockRows);
        }

        void run() {

            long work = (long) depth * (end - first) * (2L * front.order() - first - end) / 2;
            Workers team = work < PARALLEL_WORK ? Workers.SERIAL : workers;
            scaled.resize((end - first) / width + 1, width, depth);
            if (team.threads() == 1 || end - first <= blockRows) {
                pack(scaled, first, end, true, 0, depth);
            } else {
                int parts = team.threads();
                team.forEach(
                        parts,
                        (part, _) -> pack(scaled, first, end, true, part * depth / parts, (part + 1) * depth / parts));
            }
            team.forEach(blockCount, this);
        }

        /** The lowest blocks are the widest, so they go first. */
        @Override
        public void run(int index, int worker) {
            int top = first + (blockCount - 1 - index) * blockRows;
            int bottom = Math.min(top + blockRows, front.order());
            Strips block = blocks[worker];
            block.resize((bottom - top) / width + 1, width, depth);
            pack(block, top, bottom, false, 0, depth);
            for (int column = first, strip = 0; column < Math.min(end, bottom); column += width, strip++) {
                updateColumns(block, top, bottom, column, strip, edges[worker]);
            }
        }

        private void updateColumns(Strips block, int top, int bottom, int column, int strip, double[] edge) {
            int base = front.base(column);
            int step = front.order() - column - 1;
            boolean allColumns = column + width <= end;
            for (int row = Math.max(top, column), left = (row - top) / width; row < bottom; ) {
                boolean whole = allColumns && row > column;
                int height = 1;
                if (whole && row + DenseKernel.TALL_STRIPS * width <= bottom) {
                    kernel.tallTile(block, left, scaled, strip, front.values, base + row, step);
                    height = DenseKernel.TALL_STRIPS;
                } else if (whole && row + width <= bottom) {
                    kernel.squareTile(block, left, scaled, strip, front.values, base + row, step);
                } else {
                    Arrays.fill(edge, 0);
                    kernel.squareTile(block, left, scaled, strip, edge, 0, EDGE_STEP);
                    addEdge(edge, row, Math.min(row + width, bottom), column);
                }
                row += height * width;
                left += height;
            }
        }

        /** Adds the part of a tile that lies in the triangle. */
        private void addEdge(double[] edge, int top, int bottom, int column) {
            double[] values = front.values;
            int order = front.order();
            int base = front.base(column);
            for (int j = column, from = -top; j < Math.min(column + width, end); j++) {
                for (int i = Math.max(top, j); i < bottom; i++) {
                    values[base + i] += edge[from + i];
                }
                base += order - j - 1;
                from += EDGE_STEP - (j - column);
            }
        }

        /** Packs rows of L, or of L D. The spare lanes of a last strip keep old numbers, whose products are unused. */
        private void pack(Strips into, int top, int bottom, boolean timesD, int fromDepth, int toDepth) {
            int whole = (bottom - top) / width;

            double[] values = front.values;
            for (int p = fromDepth; p < toDepth; p++) {
                int pivot = firstPivot + p;
                int own = front.base(pivot);
                int other = timesD ? front.base(front.partners[pivot]) : own;
                double f = timesD ? front.pivots[pivot] : 1;
                double g = timesD ? front.couplings[pivot] : 0;
                kernel.pack(values, own + top, f, other + top, g, into, p, whole);
                for (int row = top + whole * width, at = whole * into.stride + p * width; row < bottom; row++) {
                    into.values[at++] = Math.fma(values[own + row], f, values[other + row] * g);
                }
            }
        }
    }
}
