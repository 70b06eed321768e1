package org.arcwise.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * A sweep's own noise, relative to its modulus. The level comes from second differences between neighbours, which a
 * smooth misfit hardly reaches, so drift cannot pass itself off as noise.
 *
 * @param level the standard deviation of each part at each point
 * @param inflation 1 for an ordinary point; for a wild one, the factor by which it is discounted
 * @param correlation between neighbouring points
 */
record Scatter(double[] level, double[] inflation, double correlation) {
    static final double WILD_LEVELS = 4;

    static final double INSTRUMENT_LEVEL = 5e-4;
    private static final double MIN_LEVEL = 1e-6;

    /** Smoother residuals than this are a departure, not noise. */
    private static final double MAX_CORRELATION = 0.6;

    /** A cautious first guess from the data alone, in which their curvature still counts as noise. */
    static Scatter guess(Sweep sweep) {
        double[] ones = new double[sweep.size()];
        Arrays.fill(ones, 1);
        double[] variance = roughness(sweep.relative(), ones, 0);
        double[] level = LocalVariance.robust(variance);
        double[] inflation = new double[level.length];
        for (int i = 0; i < level.length; i++) {
            inflation[i] = Math.max(1, variance[i] / level[i] / LocalVariance.MAX_RATIO);
            level[i] = Math.sqrt(level[i]);
        }
        return new Scatter(level, inflation, 0);
    }

    /** A better estimate, from the residual of a fit that was weighted by this one. */
    Scatter refined(double[] residual, double fittedTerms) {
        // A fit takes up the smooth part of the noise, which lowers the correlation that is left by about its share.
        double unbiased = lagOneCorrelation(residual) + fittedTerms / residual.length;
        double newCorrelation = Math.max(0, Math.min(MAX_CORRELATION, unbiased));
        double[] newLevel = LocalVariance.smoothSd(roughness(residual, inflation, newCorrelation));
        // A point is wild only among tamer neighbours: a whole stretch that the fit misses is a departure.
        double[] newInflation = new double[newLevel.length];
        double[] neighbours = localSize(residual);
        for (int i = 0; i < newLevel.length; i++) {
            double levels = Sweep.modulusAt(residual, i) / Math.max(newLevel[i], neighbours[i]);
            newInflation[i] = levels > WILD_LEVELS ? levels : 1;
        }
        return new Scatter(newLevel, newInflation, newCorrelation);
    }

    /** No lower than the sweep's known error and an instrument's accuracy: smaller misfits mean nothing. */
    Scatter floored(Sweep sweep) {
        double[] floored = new double[level.length];
        Arrays.setAll(floored, i -> Math.max(level[i], Math.max(INSTRUMENT_LEVEL, sweep.knownError()[i])));
        return new Scatter(floored, inflation, correlation);
    }

    /** Raised wherever a residual is clearly larger than this noise. */
    Scatter covering(double[] residual) {
        double[] size = localSize(residual);
        double[] raised = new double[level.length];
        Arrays.setAll(raised, i -> size[i] > 1.5 * level[i] ? size[i] : level[i]);
        return new Scatter(raised, inflation, correlation);
    }

    /** Turns this noise into independent noise of unit variance. */
    double[] whiten(double[] complex) {
        int size = level.length;
        double[] white = new double[2 * size];
        double innovation = 1 / Math.sqrt(1 - correlation * correlation);
        for (int part = 0; part < 2 * size; part += size) {
            double previous = 0;
            boolean linked = false;
            for (int i = 0; i < size; i++) {
                double scaled = complex[part + i] / (level[i] * inflation[i]);
                boolean ordinary = inflation[i] == 1;
                white[part + i] = linked && ordinary ? (scaled - correlation * previous) * innovation : scaled;
                previous = ordinary ? scaled : previous;
                linked |= ordinary;
            }
        }
        return white;
    }

    double medianLevel() {
        return new Median().evaluate(level);
    }

    private double lagOneCorrelation(double[] residual) {
        int size = level.length;
        double products = 0;
        double squares = Double.MIN_NORMAL;
        for (int part = 0; part < 2 * size; part += size) {
            for (int i = 1; i < size; i++) {
                if (inflation[i] == 1 && inflation[i - 1] == 1) {
                    double here = clip(residual[part + i] / level[i]);
                    double before = clip(residual[part + i - 1] / level[i - 1]);
                    products += here * before;
                    squares += (here * here + before * before) / 2;
                }
            }
        }
        return products / squares;
    }

    /** The typical size of each part of a residual around each point. */
    private static double[] localSize(double[] residual) {
        double[] variance = new double[residual.length / 2];
        Arrays.setAll(variance, i -> Math.pow(Sweep.modulusAt(residual, i), 2) / 2);
        return Arrays.stream(LocalVariance.robust(variance)).map(Math::sqrt).toArray();
    }

    private static double clip(double levels) {
        return Math.max(-3, Math.min(3, levels));
    }

    /** Each point's estimate of the variance, from how it stands between its nearest ordinary neighbours. */
    private static double[] roughness(double[] complex, double[] inflation, double correlation) {
        int size = inflation.length;
        int[] ordinary = IntStream.range(0, size).filter(i -> inflation[i] == 1).toArray();
        int[] used = ordinary.length >= 3 ? ordinary : IntStream.range(0, size).toArray();
        double gain = 2 * (6 - 8 * correlation + 2 * correlation * correlation);
        double[] variance = new double[size];
        int centre = 1;
        for (int i = 0; i < size; i++) {
            while (centre < used.length - 2 && used[centre] < i) {
                centre++;
            }
            variance[i] = MIN_LEVEL * MIN_LEVEL;
            for (int part = 0; part < 2 * size; part += size) {
                double difference = complex[part + used[centre - 1]]
                        - 2 * complex[part + used[centre]]
                        + complex[part + used[centre + 1]];
                variance[i] += difference * difference / gain;
            }
        }
        return variance;
    }
}
