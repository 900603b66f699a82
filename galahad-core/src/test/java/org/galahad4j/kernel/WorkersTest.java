package org.galahad4j.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void everyTaskRunsOnceAndNoWorkerIsInTwoAtOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(5000);
        AtomicIntegerArray busy = new AtomicIntegerArray(4);
        new Workers(4).forEach(runs.length(), (index, worker) -> {
            assertTrue(busy.compareAndSet(worker, 0, 1));
            runs.incrementAndGet(index);
            busy.set(worker, 0);
        });
        for (int index = 0; index < runs.length(); index++) {
            assertEquals(1, runs.get(index));
        }
    }

    @Test
    void whatATaskThrowsReachesTheCaller() {
        assertThrows(
                ArithmeticException.class,
                () -> new Workers(3).forEach(100, (index, _) -> {
                    if (index == 57) {
                        throw new ArithmeticException();
                    }
                }));
    }

    @Test
    void theLimitIsReadAsOpenMpReadsIt() {
        assertEquals(3, Workers.parseLimit(" 3 "));
        assertEquals(4, Workers.parseLimit("4,2"));
        for (String none : new String[] {null, "", "0", "-2", "many"}) {
            assertEquals(Integer.MAX_VALUE, Workers.parseLimit(none));
        }
    }
}
