package org.arcwise.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arcwise.inference.LogDensity;

/** Holds a density's gradient to central differences of its value. */
public final class Gradients {
    private static final double STEP = 1e-6;

    private Gradients() {}

    public static void assertMatchesDifferences(LogDensity density, double[] position) {
        double[] gradient = new double[position.length];
        assertThat(density.evaluate(position, gradient)).isFinite().isEqualTo(density.value(position));
        for (int k = 0; k < position.length; k++) {
            double[] above = position.clone();
            double[] below = position.clone();
            above[k] += STEP;
            below[k] -= STEP;
            double difference = (density.value(above) - density.value(below)) / (2 * STEP);
            assertThat(gradient[k])
                    .as("coordinate %d", k)
                    .isCloseTo(difference, within(1e-4 * (1 + Math.abs(difference))));
        }
    }
}
