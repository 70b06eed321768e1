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
        assertThat(laplace.shape().correlation(0, 1)).isCloseTo(0.9, within(0.005));
        assertThat(laplace.logEvidence()).isCloseTo(0, within(0.01));
    }

    @Test
    void theElboRisesToTheEvidenceOfAGaussian() {
        Ellipsoid poor = Ellipsoid.diagonal(new double[] {2, -0.9}, new double[] {1, 0.3});
        List<ElboStep> course = FullRankVb.fit(Densities.correlatedGaussian(), poor, random);
        ElboStep last = course.get(course.size() - 1);

        assertThat(course.stream().map(ElboStep::elbo).toList()).isSorted();
        assertThat(last.elbo()).isBetween(-0.02, 1e-9);
        assertThat(last.shape().sd(1)).isCloseTo(0.1, within(0.01));
    }

    @Test
    void weightsGiveEachOfTwoOverlappingModesItsMass() {
        LogDensity twoHumps = Densities.of(
                1,
                (x, unused) ->
                        Math.log((0.8 * Math.exp(-x[0] * x[0] / 2) + 0.2 * Math.exp(-(x[0] - 3) * (x[0] - 3) / 2))
                                / Math.sqrt(2 * Math.PI)));
        List<ImportanceSample.Component> even = Stream.of(0.0, 3.0)
                .map(centre -> new ImportanceSample.Component(
                        Ellipsoid.diagonal(new double[] {centre}, new double[] {1}), 0.5))
                .toList();

        ImportanceSample sample = ImportanceSample.draw(twoHumps, even, 20_000, random);

        assertThat(sample.weights().logMean()).isCloseTo(0, within(0.02));
        assertThat(StatUtils.mean(Densities.column(sample.resampled(20_000, random), 0)))
                .isCloseTo(0.6, within(0.04));
    }

    /** U^−k has a Pareto tail of shape k. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1.0})
    void paretoKFindsTheShapeOfTheTail(double shape) {
        ImportanceWeights weights = ImportanceWeights.smooth(
                random.doubles(200_000).map(u -> -shape * Math.log(u)).toArray());

        assertThat(weights.paretoK()).isCloseTo(shape, within(0.12));
        assertThat(weights.paretoK() < ImportanceWeights.MAX_PARETO_K).isEqualTo(shape < 0.7);
    }

    @Test
    void weightsThatAreAllZeroAreNotTrusted() {
        double[] logWeights =
                random.doubles(100).map(u -> Double.NEGATIVE_INFINITY).toArray();

        assertThat(ImportanceWeights.smooth(logWeights).paretoK()).isInfinite();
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
