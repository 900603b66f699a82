package org.galahad4j.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses the kernel. Vector code is some forty times slower than plain loops until it is compiled, so a background
 * thread exercises it, and work moves over once it is fast. Both give the same bits: the switch changes only speed.
 */
public final class Kernels {
    /** About what the plain kernel does in the time that loading and compiling the vector one takes. */
    private static final long FLOPS_WORTH_VECTORS = 3_000_000_000L;

    /** A vector operation takes well under one nanosecond once it is compiled, and over ten before. */
    private static final int COMPILED_NANOS_PER_OPERATION = 3;

    /** A runtime that has not compiled the kernel by then has no optimising compiler. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** Calls in quick succession earn a compilation; after these the thread mostly sleeps while it waits. */
    private static final int EAGER_ROUNDS = 400;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final int TRIAL_DEPTH = 96;

    private static final AtomicLong FLOPS_SEEN = new AtomicLong();
    private static final AtomicBoolean WARMING = new AtomicBoolean();
    private static volatile DenseKernel current = new PlainKernel();

    private Kernels() {}

    static DenseKernel current() {
        return current;
    }

    /** Announces work, and starts to prepare the vector kernel when enough has been announced. */
    public static void expect(double flops) {
        if (!WARMING.get()
                && FLOPS_SEEN.addAndGet((long) Math.min(flops, FLOPS_WORTH_VECTORS)) >= FLOPS_WORTH_VECTORS
                && WARMING.compareAndSet(false, true)) {
            Thread.ofPlatform().daemon().name("galahad-warm-up").start(Kernels::warmUp);
        }
    }

    /** Prepares the vector kernel on this thread, and returns when it is in use or known to be unavailable. */
    public static void warmUp() {
        try {
            VectorModule.kernel().filter(Kernels::becomesFast).ifPresent(kernel -> current = kernel);
        } catch (OutOfMemoryError exhausted) {
            // A solver has the memory. The plain kernel serves until the next announcement.
            WARMING.set(false);
        }
    }

    private static boolean becomesFast(DenseKernel kernel) {
        int width = kernel.width();
        Strips panel = new Strips();
        panel.resize(DenseKernel.TALL_STRIPS, width, TRIAL_DEPTH);
        Strips packed = new Strips();
        packed.resize(TRIAL_DEPTH, width, 1);
        double[] target = new double[(TRIAL_DEPTH + 1) * width];
        int step = (DenseKernel.TALL_STRIPS + 1) * width;
        long start = System.nanoTime();
        for (int round = 0; System.nanoTime() - start < PATIENCE_NANOS; round++) {
            // Every length is tried, since a branch that was never taken would later discard the compiled code.
            int few = round % (2 * width + 1);
            kernel.subtractScaled(target, 0, 1, panel.values, 0, few);
            kernel.pack(target, 0, 1, 0, 0, packed, 0, few);
            long t0 = System.nanoTime();
            kernel.subtractScaled(target, 0, 1, panel.values, 0, TRIAL_DEPTH * width + few % width);
            kernel.pack(target, 0, 1, 0, 0, packed, 0, TRIAL_DEPTH);
            long t1 = System.nanoTime();
            kernel.squareTile(panel, 0, panel, 0, target, 0, step);
            kernel.tallTile(panel, 0, panel, 0, target, 0, step);
            long t2 = System.nanoTime();
            // Each limit is below the time of the quicker of its two loops while that is not compiled.
            long limit = (long) COMPILED_NANOS_PER_OPERATION * TRIAL_DEPTH * 4;
            if (t1 - t0 < limit && t2 - t1 < limit * width) {
                return true;
            }
            if (round > EAGER_ROUNDS && round % 4 == 0) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        return false;
    }
}
