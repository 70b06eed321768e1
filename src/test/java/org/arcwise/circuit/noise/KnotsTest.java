package org.arcwise.circuit.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class KnotsTest {
    /** Knots at 1, 100, 10⁴, 10⁶ and 10⁸ Hz, with a repeated point and no point near the middle knot. */
    private final Knots knots = new Knots(new double[] {1, 10, 10, 1e7, 1e8}, 5);

    @Test
    void interpolatesInLogFrequencyAcrossAGap() {
        double[] atPoints = new double[5];
        knots.interpolate(new double[] {0, 2, 100, 4, 8}, atPoints);

        assertThat(atPoints).containsExactly(new double[] {0, 1, 1, 6, 8}, within(1e-12));
        assertThat(knots.near(2, atPoints)).isEmpty();
    }

    @Test
    void sharesEachSlopeBetweenTheTwoKnotsBesideIt() {
        double[] atKnots = {9, 9, 9, 9, 9};
        knots.pullBack(new double[] {1, 2, 4, 8, 16}, atKnots);

        assertThat(atKnots).containsExactly(new double[] {4, 3, 0, 4, 20}, within(1e-12));
    }
}
