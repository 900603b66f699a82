package org.galahad4j.ffi;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the heap of the private runtime close to what is in use. Left alone, the collector would grow it to most of the
 * machine before it looked at a single large array. A full collection is cheap here, since there are few objects, and
 * reusing memory is much faster than faulting in more.
 */
final class HeapKeeper {
    /** Less garbage than this is not worth a collection. */
    private static final long SLACK_BYTES = 48L << 20;

    /** Collecting at each growth by half bounds both the waste and the total that is moved. */
    private static final double GROWTH = 1.5;

    private static final long POLL_MILLISECONDS = 10;

    /** After two seconds without a call, the free memory goes back to the system. */
    private static final int IDLE_POLLS = 200;

    /** The collector shrinks the heap in four steps, and may take as many collections to drop the ballast first. */
    private static final int SHRINKING_COLLECTIONS = 8;

    /** The options have the heap shrink when less than 3% is in use. */
    private static final int BALLAST_SHARE = 32;

    private static final int MOST_BALLAST = 1 << 23;

    /** Only the private runtime sets this: a host's own JVM is the host's to tune. */
    private final boolean enabled = Boolean.getBoolean("galahad.keepHeap");

    private final AtomicInteger running = new AtomicInteger();
    private final Thread watcher =
            Thread.ofPlatform().daemon().name("galahad-heap").unstarted(this::watch);
    private volatile boolean called;
    private volatile long live;

    /** The most that was live since the library was last idle. Memory that was needed once is still resident. */
    private volatile long mostLive;

    /** Call this on the launcher's thread, so that the watcher inherits its mask and takes none of the host's signals. */
    void start() {
        if (enabled) {
            watcher.start();
        }
    }

    void callBegins() {
        running.incrementAndGet();
        if (enabled && !called) {
            called = true;
            LockSupport.unpark(watcher);
        }
    }

    void callEnds() {
        running.decrementAndGet();
    }

    /** Frees a terminated handle's arrays before the next solve asks for more. */
    void handleClosed(boolean wasLast) {
        if (enabled && used() > SLACK_BYTES + (wasLast ? 0 : GROWTH * live)) {
            // A heap that is nearly empty would be shrunk, and the next solve would have to fault its pages in again.
            long[] ballast =
                    new long[!wasLast ? 0 : (int) Math.min(total() / BALLAST_SHARE / Long.BYTES, MOST_BALLAST)];
            try {
                collect();
            } finally {
                Reference.reachabilityFence(ballast);
            }
        }
    }

    private void watch() {
        while (true) {
            watchWhileInUse();
            for (int step = 0; step < SHRINKING_COLLECTIONS && !called && total() > 4 * SLACK_BYTES; step++) {
                collect();
            }
            mostLive = live;
            while (!called) {
                LockSupport.park(this);
            }
        }
    }

    private void watchWhileInUse() {
        for (int idle = 0; idle < IDLE_POLLS; idle = called || running.get() > 0 ? 0 : idle + 1) {
            called = false;
            try {
                Thread.sleep(POLL_MILLISECONDS);
            } catch (InterruptedException _) {
                // Nothing interrupts this thread, and an early look does no harm.
            }
            if (used() > SLACK_BYTES + GROWTH * mostLive) {
                collect();
            }
        }
    }

    private void collect() {
        System.gc();
        live = used();
        mostLive = Math.max(mostLive, live);
    }

    private static long total() {
        return Runtime.getRuntime().totalMemory();
    }

    private static long used() {
        return total() - Runtime.getRuntime().freeMemory();
    }
}
