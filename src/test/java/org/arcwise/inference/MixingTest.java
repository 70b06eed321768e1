package org.arcwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixingTest {
    /** The expected figures are those of R's posterior 1.4.0 (rhat, ess_bulk, ess_tail) for the same four AR(1) chains. */
    @ParameterizedTest
    @CsvSource({
        "0.7, 0, 1, 1.008537, 355.3161, 878.016",
        "0.3, 0.1, 1, 1.01343, 891.8011, 1501.314",
        "0, 0, 2, 1.095669, 1922.985, 28.45633"
    })
    void agreesWithR(double correlation, double firstShift, double firstScale, double rHat, double bulk, double tail) {
        double[] draws = new double[2000];
        long state = 1;
        double value = 0;
        for (int i = 0; i < draws.length; i++) {
            state = state * 16_807 % Integer.MAX_VALUE;
            value = (i % 500 == 0 ? 0 : correlation * value) + (double) state / Integer.MAX_VALUE - 0.5;
            draws[i] = i < 500 ? value * firstScale + firstShift : value;
        }
        Mixing mixing = Mixing.of(List.of(draws), 4);

        assertThat(mixing.maxRHat()).isCloseTo(rHat, within(1e-4));
        assertThat(mixing.minEssBulk()).isCloseTo(bulk, withinPercentage(1));
        assertThat(mixing.minEssTail()).isCloseTo(tail, withinPercentage(2));
    }

    @Test
    void chainsThatNeverMovedHaveNotMixed() {
        assertThat(Mixing.of(List.of(new double[400]), 4).maxRHat()).isInfinite();
    }
}
