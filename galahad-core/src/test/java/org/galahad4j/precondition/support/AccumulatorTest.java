package org.galahad4j.precondition.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AccumulatorTest {
    @Property(seed = "1", tries = 100)
    void takesTheLargestEntriesByAscendingIndex(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(200);
        Accumulator sum = new Accumulator(n);
        for (int vector = 0; vector < 4; vector++) {
            int[] rows = random.ints(random.nextInt(2 * n), 0, n).toArray();
            double[] values = random.ints(rows.length, -9, 10).asDoubleStream().toArray();
            double[] dense = new double[n];
            for (int k = 0; k < rows.length; k++) {
                dense[rows[k]] += 2 * values[k];
            }
            int most = random.nextInt(n + 1);
            int[] expected = IntStream.range(0, n)
                    .filter(i -> Math.abs(dense[i]) > 2)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -Math.abs(dense[i])))
                    .limit(most)
                    .mapToInt(i -> i)
                    .sorted()
                    .toArray();
            sum.clear();
            sum.add(2, rows, values, 0, rows.length);
            int end = sum.takeLargest(0, most, 2, null);
            assertArrayEquals(expected, IntStream.range(0, end).map(sum::index).toArray());
            Arrays.stream(expected).forEach(i -> assertEquals(dense[i], sum.valueAt(i)));
        }
    }
}
