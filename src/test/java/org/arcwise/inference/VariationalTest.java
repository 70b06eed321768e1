package org.arcwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariationalTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void laplaceIsExactForAGaussian() {
        Laplace laplace = Laplace.fit(Densities.correlatedGaussian(), Densities.unitSphere(2));

        assertThat(laplace.shape().centre()).containsExactly(new double[] {3, -1}, within(0.02));
        assertThat(laplace.shape().sd(0)).isCloseTo(2, within(0.01));
        assertThat(laplace.shape().conditionalSd(0)).isCloseTo(2 * Math.sqrt(0.19), within(0.01));
        assertThat(laplace.logEvidence()).isCloseTo(0, within(0.01));
    }

    @Test
    void theElboRisesToTheEvidenceOfAGaussian() {
        Ellipsoid poor = Ellipsoid.diagonal(new double[] {2, -0.9}, new double[] {1, 0.3});
        List<ElboStep> course = FullRankVb.fit(Densities.correlatedGaussian(), poor, random, step -> {});
        ElboStep last = course.get(course.size() - 1);

        assertThat(course.stream().map(ElboStep::elbo).toList()).isSorted();
        assertThat(last.elbo()).isBetween(-0.02, 1e-9);
        assertThat(last.shape().sd(1)).isCloseTo(0.1, within(0.01));
    }

    @Test
    void annealingRecoversWhatAGaussianMissesOfACurvedRidge() {
        LogDensity banana = Densities.banana();
        List<ElboStep> course = FullRankVb.fit(banana, Densities.unitSphere(2), random, step -> {});
        Ellipsoid gaussian = course.get(course.size() - 1).shape();
        ImportanceSample sample = ImportanceSample.pilot(banana, gaussian, random);
        for (int round = 0; round < 5; round++) {
            sample = sample.next(banana, new Bend.Hints(new double[] {1, 0.01}, 0), random, () -> {});
        }

        assertThat(gaussian.sd(0)).isLessThan(0.5);
        assertThat(sample.shape().sd(0)).isCloseTo(1, within(0.1));
        assertThat(sample.logEvidence()).isCloseTo(0, within(0.05));
        assertThat(sample.weights().effectiveSize()).isGreaterThan(500);
    }

    @Test
    void excursionsReachTheEndsOfARidgeThatTheWeightsMissed() {
        LogDensity banana = Densities.banana();
        Bend.Hints hints = new Bend.Hints(new double[] {1, 0.01}, 0);
        Ellipsoid narrow = Ellipsoid.diagonal(new double[2], new double[] {0.1, 0.1});
        ImportanceSample sample = ImportanceSample.pilot(banana, narrow, random);
        while (!sample.isAnnealed()) {
            sample = sample.next(banana, hints, random, () -> {});
        }
        double[][] visited =
                sample.excursions(sample.weights().resample(24, random), 200, banana, hints, random, () -> {});

        assertThat(sample.shape().sd(0)).isLessThan(0.8);
        assertThat(Math.sqrt(StatUtils.variance(Densities.column(visited, 0)))).isCloseTo(1, within(0.1));
    }

    /** U^−k has a Pareto tail of shape k. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1.0})
    void paretoKFindsTheShapeOfTheTail(double shape) {
        ImportanceWeights weights = ImportanceWeights.smooth(
                random.doubles(200_000).map(u -> -shape * Math.log(u)).toArray());

        assertThat(weights.paretoK()).isCloseTo(shape, within(0.12));
        assertThat(weights.isTrustworthy()).isEqualTo(shape < 0.7);
    }

    @Test
    void weightsThatAreAllZeroAreNotTrusted() {
        double[] logWeights =
                random.doubles(100).map(u -> Double.NEGATIVE_INFINITY).toArray();

        assertThat(ImportanceWeights.smooth(logWeights).isTrustworthy()).isFalse();
    }

    @Test
    void meanFieldRecoversIndependentNormalAndBetaFactors() {
        LogDensity target = Densities.of(2, (x, gradient) -> {
            gradient[0] = -(x[0] - 1) / 0.25;
            gradient[1] = 11 / x[1] - 2 / (1 - x[1]);
            return -(x[0] - 1) * (x[0] - 1) / 0.5 + 11 * Math.log(x[1]) + 2 * Math.log(1 - x[1]);
        });
        List<Factor> start = List.of(new Factor.Normal(0, 1), new Factor.Fraction(0, 0.3));
        MeanFieldVb.Result result =
                MeanFieldVb.fit(target, start, new MeanFieldVb.Settings(0.01, 8000, 35_000), random, step -> {});
        double[][] draws = Stream.generate(() -> result.family().draw(random))
                .limit(20_000)
                .toArray(double[][]::new);

        assertThat(result.settled()).isTrue();
        assertThat(StatUtils.mean(Densities.column(draws, 0))).isCloseTo(1, within(0.05));
        assertThat(Math.sqrt(StatUtils.variance(Densities.column(draws, 0)))).isCloseTo(0.5, within(0.05));
        assertThat(StatUtils.mean(Densities.column(draws, 1))).isCloseTo(0.8, within(0.01));
        assertThat(Math.sqrt(StatUtils.variance(Densities.column(draws, 1)))).isCloseTo(0.1, within(0.01));
    }
}
