package org.arcwise.health.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class GaussianTest {
    @Test
    void theFastNormalDistributionMatchesHipparchus() {
        NormalDistribution exact = new NormalDistribution(0, 2);
        for (double x = -14; x <= 14; x += 0.1) {
            assertEquals(exact.cumulativeProbability(x), Gaussian.cumulative(x / 2), 1e-7);
            assertEquals(exact.density(x), Gaussian.density(x, 4), 1e-12);
        }
    }
}
