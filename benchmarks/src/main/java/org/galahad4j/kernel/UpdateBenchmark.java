package org.galahad4j.kernel;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The update of a front on one core, packing included. An operation is one floating-point operation, so ops/ns is
 * GFLOP/s. The class lies in the kernel's package because the kernel is not public.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class UpdateBenchmark {
    private static final int LARGE_ROWS = 2000;
    private static final int LARGE_DEPTH = 256;
    private static final int SMALL_ROWS = 160;
    private static final int SMALL_DEPTH = 32;

    @Param({"vector", "plain"})
    public String kernel = "";

    private final Front large = front(LARGE_ROWS + LARGE_DEPTH);
    private final Front small = front(SMALL_ROWS + SMALL_DEPTH);
    private final SchurUpdate update = new SchurUpdate(1, Kernels::current);

    private static Front front(int order) {
        Front front = new Front();
        front.resize(order);
        front.values = new Random(1).doubles(front.values.length).toArray();
        for (int j = 0; j < order; j++) {
            front.pivots[j] = 1;
            front.partners[j] = j;
        }
        return front;
    }

    @Setup
    public void chooseKernel() {
        if (kernel.equals("vector")) {
            Kernels.warmUp();
        }
    }

    @Benchmark
    @OperationsPerInvocation(LARGE_ROWS * (LARGE_ROWS + 1) * LARGE_DEPTH)
    public void largeFront() {
        update.apply(large, 0, LARGE_DEPTH, LARGE_DEPTH, large.order());
    }

    @Benchmark
    @OperationsPerInvocation(SMALL_ROWS * (SMALL_ROWS + 1) * SMALL_DEPTH)
    public void smallFront() {
        update.apply(small, 0, SMALL_DEPTH, SMALL_DEPTH, small.order());
    }
}
