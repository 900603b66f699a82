package org.galahad4j.kernel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and on helpers from the common pool. The caller never waits for a helper
 * that has not started, so a busy pool slows a call and cannot block it.
 *
 * @param threads the most threads that work at once, the caller included
 */
public record Workers(int threads) {
    /** The caller alone. */
    public static final Workers SERIAL = new Workers(1);

    /** Most waits for a helper's last task are shorter than going to sleep and waking would be. */
    private static final int SPINS_BEFORE_SLEEP = 4000;

    /** A unit of work. */
    @FunctionalInterface
    public interface Task {
        /** Runs task {@code index}. No two running tasks have the same {@code worker}, which is below the threads. */
        void run(int index, int worker);
    }

    /** One thread a processor, unless the property {@code galahad.threads} or {@code OMP_NUM_THREADS} sets a limit. */
    public static Workers available() {
        int processors = Runtime.getRuntime().availableProcessors();
        String limit = System.getProperty("galahad.threads", System.getenv("OMP_NUM_THREADS"));
        return new Workers(Math.min(processors, parseLimit(limit)));
    }

    /** OpenMP allows a list, of which the first counts, and ignores what is not a positive number. */
    static int parseLimit(@Nullable String limit) {
        try {
            int first = limit == null ? 0 : Integer.parseInt(limit.split(",", 2)[0].strip());
            return first > 0 ? first : Integer.MAX_VALUE;
        } catch (NumberFormatException malformed) {
            return Integer.MAX_VALUE;
        }
    }

    /** Runs tasks 0 to count - 1, started in that order. If one throws, the rest are skipped and it is rethrown. */
    public void forEach(int count, Task task) {
        int team = Math.min(threads, count);
        if (team <= 1) {
            for (int index = 0; index < count; index++) {
                task.run(index, 0);
            }
            return;
        }
        Batch batch = new Batch(count, task);
        for (int helper = 1; helper < team; helper++) {
            ForkJoinPool.commonPool().execute(batch);
        }
        batch.work(0);
        batch.await();
    }

    private static final class Batch implements Runnable {
        private final int count;
        private final Task task;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger started = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicInteger helpers = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int count, Task task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            if (work(helpers.incrementAndGet())) {
                LockSupport.unpark(caller);
            }
        }

        /** Returns whether this thread finished the last task. */
        boolean work(int worker) {
            boolean last = false;
            for (int index = started.getAndIncrement(); index < count; index = started.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.run(index, worker);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
                last = finished.incrementAndGet() == count;
            }
            return last;
        }

        void await() {
            for (long spins = 0; finished.get() < count; spins++) {
                if (spins < SPINS_BEFORE_SLEEP) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                }
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
