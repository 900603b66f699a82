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

    /** A runtime that has not compiled the kernel by then has no optimising compiler. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** Calls in quick succession earn a compilation; after these the thread mostly sleeps while it waits. */
    private static final int EAGER_ROUNDS = 100;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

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
        KernelTrial trial = new KernelTrial(kernel);
        long start = System.nanoTime();
        for (int round = 0; System.nanoTime() - start < PATIENCE_NANOS; round++) {
            trial.exercise();
            if (trial.isFast()) {
                return true;
            }
            if (round > EAGER_ROUNDS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        return false;
    }
}
