package org.galahad4j.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class VectorsTest {
    @Test
    void theNormSurvivesHugeAndTinyEntries() {
        for (double scale : new double[] {1e-300, 1e-170, 1, 1e170, 1e300}) {
            assertEquals(
                    13 * scale, Vectors.norm(new double[] {3 * scale, 0, -4 * scale, 0, 12 * scale}), 1e-14 * scale);
        }
    }

    @Test
    void theLargestEntryDoesNotHideANaN() {
        assertEquals(7, Vectors.maxNorm(new double[] {2, -7, 3}));
        assertEquals(Double.NaN, Vectors.maxNorm(new double[] {2, Double.NaN, Double.NEGATIVE_INFINITY}));
    }
}
