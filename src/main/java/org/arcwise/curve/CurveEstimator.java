package org.arcwise.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Spectrum;

/**
 * Spectrum → curve. The model is Boukamp's linear one (1995), Z = R + jωL + 1/jωC + Σ γ / (1 + jωτ), with a Gaussian process
 * as the prior of γ. The coefficients integrate out exactly, which leaves a handful of hyperparameters to average over.
 */
public final class CurveEstimator {
    /** Raise it with any change to the results or to their stored form: stored curves are then computed again. */
    public static final int VERSION = 1;

    /** Noise alone passes this χ² once in 2,000 points. */
    private static final double WILD = 15;

    private static final int MAX_ROUNDS = 6;
    private static final int NEIGHBOURS = 6;
    private static final double MEDIAN_CHI_SQUARE = 2 * Math.log(2);

    private final Design design;
    private final NoiseChain noise;
    private final boolean[] wild;

    private CurveEstimator(Basis basis, Points points) {
        design = Design.of(basis, points);
        noise = new NoiseChain(points);
        wild = new boolean[points.size()];
    }

    /** Leave excluded points out first. A spectrum that gives no curve gives the reason instead. */
    public static Curve estimate(Spectrum spectrum) {
        Optional<CurveWarning> lack = Usability.lackOf(spectrum);
        if (lack.isPresent()) {
            return Curve.lacking(lack.get());
        }
        Points all = Points.of(spectrum);
        Points pooled = all.pooled();
        var estimator = new CurveEstimator(
                new Basis(spectrum.minFrequencyHz(), spectrum.maxFrequencyHz()),
                pooled.size() < Usability.MIN_FREQUENCIES ? all : pooled);
        return estimator
                .mode()
                .map(mode -> estimator.curve(spectrum, all, mode))
                .orElseGet(() -> Curve.lacking(CurveWarning.NO_IMPEDANCE));
    }

    /** Has the JIT compile the estimator, which takes a fraction of a second. */
    public static void warmUp() {
        Random random = new Random(1);
        double[] hertz = new FrequencyRange(0.1, 1e5).grid(10);
        for (int round = 0; round < 12; round++) {
            estimate(new Spectrum(
                    hertz,
                    Arrays.stream(hertz)
                            .map(f -> 1 + 1 / (1 + f * f / 1e4) + 0.003 * random.nextGaussian())
                            .toArray(),
                    Arrays.stream(hertz)
                            .map(f -> -f / 100 / (1 + f * f / 1e4) + 0.003 * random.nextGaussian())
                            .toArray()));
        }
    }

    /** Wild points raise the noise that hides them, so each round sets aside the worst and learns the noise again. */
    private Optional<LinearPosterior> mode() {
        Optional<LinearPosterior> mode = hyperposterior().guess();
        for (int round = 0; round < MAX_ROUNDS && mode.isPresent(); round++) {
            LinearPosterior top = hyperposterior().climb(mode.get());
            if (round == MAX_ROUNDS - 1 || !sortPoints(top.surprise(), round == 0)) {
                return Optional.of(top);
            }
            mode = hyperposterior().at(top.hyper());
        }
        return mode;
    }

    /**
     * Returns whether any point changed sides. A wild point makes its neighbours look wild too, so only the worst of them goes.
     *
     * @param eager judge each point against the calmer of its neighbours; what is set aside wrongly comes back next round
     */
    private boolean sortPoints(double[] surprise, boolean eager) {
        boolean[] before = wild.clone();
        int room = wild.length / 3 - (wild.length - kept().length);
        for (int i = 0; i < wild.length; i++) {
            int point = i;
            double calm = Points.median(surprise, i - NEIGHBOURS, i + NEIGHBOURS + 1) / MEDIAN_CHI_SQUARE;
            boolean far = surprise[i] > WILD * (eager ? Math.max(0.25, Math.min(1, calm)) : 1);
            wild[i] = far
                    && (before[i]
                            || (IntStream.of(i - 1, i + 1)
                                            .filter(j -> j >= 0 && j < wild.length && !before[j])
                                            .allMatch(j -> surprise[j] <= surprise[point])
                                    && room-- > 0));
        }
        return !Arrays.equals(before, wild);
    }

    private Curve curve(Spectrum spectrum, Points all, LinearPosterior mode) {
        Impedance impedance = Impedance.of(design, hyperposterior().drawsAround(mode));
        double[] level = mode.levels();
        boolean[] farOut = wild;
        double correlation = NoiseChain.correlation(mode.hyper());
        if (all.size() > wild.length) {
            // The noise that was learned is that of pooled points. Single ones have more, by a factor that they show.
            Points pooled = all.pooled();
            Spectrum mean = impedance.mean(all.frequencyHz());
            double[] pooledLevel = Arrays.stream(all.frequencyHz())
                    .map(hertz -> mode.levels()[pooled.at(hertz)])
                    .toArray();
            double[] chiSquare = IntStream.range(0, all.size())
                    .mapToDouble(i -> Math.pow(
                            Math.hypot(all.realOhm()[i] - mean.zRealOhm()[i], all.imagOhm()[i] - mean.zImagOhm()[i])
                                    / (all.modulusOhm()[i] * pooledLevel[i]),
                            2))
                    .toArray();
            double excess = Math.max(1, Points.median(chiSquare, 0, chiSquare.length) / MEDIAN_CHI_SQUARE);
            level = Arrays.stream(pooledLevel)
                    .map(value -> value * Math.sqrt(excess))
                    .toArray();
            farOut = new boolean[all.size()];
            for (int i = 0; i < farOut.length; i++) {
                farOut[i] = chiSquare[i] > 2 * WILD * excess;
            }
        }
        return new Usability(all, impedance, level, farOut).judge(spectrum.risingOrder(), correlation);
    }

    private Hyperposterior hyperposterior() {
        return new Hyperposterior(design, noise, kept());
    }

    private int[] kept() {
        return IntStream.range(0, wild.length).filter(point -> !wild[point]).toArray();
    }
}
