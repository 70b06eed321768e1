package org.arcwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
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
        Chain.Settings settings = new Chain.Settings(300, 4000, 1, 0.998, 10);
        Chain chain = Chain.run(
                stepped, Densities.unitSphere(1), new double[1], settings, 0.1, new SplittableRandom(1), soFar -> {});

        assertThat(chain.stepSize()).isCloseTo(0.1, within(0.01));
        assertThat(Arrays.stream(chain.draws()).filter(x -> x[0] > 0).count() / 4000.0)
                .isCloseTo(0.75, within(0.04));
    }

    @Test
    void aLearntBendSamplesACurvedRidgeRightAndFaster() {
        Chain straight = run(Densities.banana(), Densities.unitSphere(2), 10_000, 0.95);
        Transport bend = learnt(BANANA_HINTS, straight.draws());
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
        Transport bend = learnt(new Bend.Hints(sensitivity, 2), chain.draws());
        double[] whitened = new SplittableRandom(3).doubles(10, -2, 2).toArray();

        assertThat(bend.whiten(bend.position(whitened))).containsExactly(whitened, within(1e-9));
        Gradients.assertMatchesDifferences(bend.whitened(schools), whitened);
    }

    /** Neal's funnel, whose neck no single step size can enter: x₀ is Normal(0, 2) and x₁ is Normal(0, exp x₀). */
    @Test
    void finerStepsReachTheNeckOfAFunnel() {
        LogDensity funnel = Densities.of(2, (x, gradient) -> {
            double score = x[1] * Math.exp(-x[0]);
            gradient[0] = -x[0] / 4 + score * score - 1;
            gradient[1] = -score * Math.exp(-x[0]);
            return -x[0] * x[0] / 8 - score * score / 2 - x[0];
        });

        double[] first = Densities.column(
                run(funnel, Densities.unitSphere(2), 60_000, 0.7).draws(), 0);

        assertThat(Arrays.stream(first).filter(x -> x < -3.29).count() / 60_000.0)
                .isCloseTo(0.05, within(0.015));
        assertThat(Math.sqrt(StatUtils.variance(first))).isCloseTo(2, within(0.15));
    }

    @Test
    void scoutsFindTheEndsOfARidgeThatTheApproximationMissed() {
        var narrow = new ImportanceSample.Component(Ellipsoid.diagonal(new double[2], new double[] {0.3, 0.1}), 1);
        var sampler = new Sampler(
                Densities.target(Densities.banana(), BANANA_HINTS), List.of(narrow), 4, new SplittableRandom(1));

        sampler.scout(new Sampler.Scouting(120, 4, 3, 4, 0.75), () -> {});
        Sampler.Run run = sampler.run(new Chain.Settings(30, 3000, 1, 0.8, 8), soFar -> {});

        assertThat(run.meets(new Sampler.Standard(1.03, 150, 0.3, 0))).isTrue();
        assertThat(StatUtils.variance(Densities.column(run.draws(), 0))).isCloseTo(1, within(0.15));
    }

    private static Transport learnt(Bend.Hints hints, double[][] draws) {
        double[] weights = new double[draws.length];
        Arrays.fill(weights, 1.0 / draws.length);
        return Bend.fit(Densities.unitSphere(draws[0].length).matchedTo(draws, weights), hints, draws, weights);
    }

    private static Chain run(LogDensity density, Transport metric, int draws, double targetAcceptance) {
        Chain.Settings settings = new Chain.Settings(300, draws, 1, targetAcceptance, 10);
        return Chain.run(
                density, metric, new double[density.dimension()], settings, 0, new SplittableRandom(1), soFar -> {});
    }
}
