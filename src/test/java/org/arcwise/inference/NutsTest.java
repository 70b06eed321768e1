package org.arcwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcwise.testing.Gradients;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class NutsTest {
    private static final Bend.Hints BANANA_HINTS = new Bend.Hints(new double[] {1, 0.01}, 0);

    @Test
    void matchesTheQuadratureOfEightSchools() {
        Chain chain = run(Densities.eightSchools(), Densities.unitSphere(10), 30_000, 0.95);
        double[] mu = Densities.column(chain.draws(), 0);
        double[] tau =
                Arrays.stream(Densities.column(chain.draws(), 1)).map(Math::exp).toArray();

        assertThat(StatUtils.mean(mu)).isCloseTo(4.397, within(0.1));
        assertThat(Math.sqrt(StatUtils.variance(mu))).isCloseTo(3.318, within(0.1));
        assertThat(StatUtils.mean(tau)).isCloseTo(3.598, within(0.1));
        assertThat(Math.sqrt(StatUtils.variance(tau))).isCloseTo(3.220, within(0.15));
        assertThat(chain.eBfmi()).isBetween(0.7, 1.3);
    }

    @Test
    void countsDivergencesAtAWall() {
        LogDensity halfNormal = Densities.of(1, (x, gradient) -> {
            gradient[0] = -x[0];
            return x[0] < -0.01 ? Double.NEGATIVE_INFINITY : -x[0] * x[0] / 2;
        });

        assertThat(run(halfNormal, Densities.unitSphere(1), 500, 0.8).divergences())
                .isPositive();
        assertThat(run(Densities.correlatedGaussian(), Densities.unitSphere(2), 500, 0.8)
                        .divergences())
                .isZero();
    }

    @Test
    void aLeastStepCarriesTheChainOverAJumpInTheDensity() {
        LogDensity stepped = Densities.of(1, (x, gradient) -> {
            gradient[0] = -x[0];
            return -x[0] * x[0] / 2 + (x[0] > 0 ? Math.log(3) : 0);
        });
        Chain.Settings settings = new Chain.Settings(300, 4000, 1, 0.998, 0.1);
        Chain chain = Chain.run(
                stepped, Densities.unitSphere(1), new double[1], settings, new SplittableRandom(1), soFar -> {});

        assertThat(chain.stepSize()).isCloseTo(0.1, within(0.01));
        assertThat(Arrays.stream(chain.draws()).filter(x -> x[0] > 0).count() / 4000.0)
                .isCloseTo(0.75, within(0.04));
    }

    @Test
    void aLearntBendSamplesACurvedRidgeRightAndFaster() {
        Chain straight = run(Densities.banana(), Densities.unitSphere(2), 10_000, 0.95);
        Transport bend = Chain.adapt(Densities.unitSphere(2), BANANA_HINTS, straight.draws());
        Chain bent = run(Densities.banana(), bend, 10_000, 0.95);

        assertThat(StatUtils.mean(Densities.column(bent.draws(), 1))).isCloseTo(0.5, within(0.04));
        assertThat(StatUtils.variance(Densities.column(bent.draws(), 0))).isCloseTo(1, within(0.08));
        assertThat(bent.gradients()).isLessThan(straight.gradients() / 2);
    }

    @Test
    void aBendHasAnExactInverseAndGradient() {
        LogDensity schools = Densities.eightSchools();
        double[] sensitivity = new SplittableRandom(2).doubles(8).toArray();
        Chain chain = run(schools, Densities.unitSphere(10), 500, 0.8);
        Transport bend = Chain.adapt(Densities.unitSphere(10), new Bend.Hints(sensitivity, 2), chain.draws());
        double[] whitened = new SplittableRandom(3).doubles(10, -2, 2).toArray();

        assertThat(bend.whiten(bend.position(whitened))).containsExactly(whitened, within(1e-9));
        Gradients.assertMatchesDifferences(bend.whitened(schools), whitened);
    }

    private static Chain run(LogDensity density, Transport metric, int draws, double targetAcceptance) {
        Chain.Settings settings = new Chain.Settings(300, draws, 1, targetAcceptance, 0);
        return Chain.run(
                density, metric, new double[density.dimension()], settings, new SplittableRandom(1), soFar -> {});
    }
}
