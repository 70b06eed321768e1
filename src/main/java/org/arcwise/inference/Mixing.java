package org.arcwise.inference;

import java.util.Arrays;
import java.util.Collection;
import org.hipparchus.special.Erf;

/**
 * Rank-normalised split R-hat and bulk and tail effective sample size (Vehtari, Gelman, Simpson, Carpenter and
 * Bürkner), each the worst over some quantities.
 */
public record Mixing(double maxRHat, double minEssBulk, double minEssTail) {

    /** @param columns each holds equally long chains one after another; constant ones are passed over */
    public static Mixing of(Collection<double[]> columns, int chains) {
        double rHat = 1;
        double bulk = Double.POSITIVE_INFINITY;
        double tail = Double.POSITIVE_INFINITY;
        double[] scores = new double[0];
        for (double[] column : columns) {
            double[] values = evenHalves(column, chains);
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            int size = sorted.length;
            if (sorted[0] == sorted[size - 1]) {
                continue;
            }
            if (scores.length == 0) {
                scores = normalScores(size);
            }
            int[] rank = ranks(values, sorted);
            HalfChains normalised = new HalfChains(pick(scores, rank), 2 * chains);
            HalfChains folded = new HalfChains(pick(pick(scores, foldedRanks(sorted)), rank), 2 * chains);
            rHat = Math.max(rHat, Math.max(normalised.rHat(), folded.rHat()));

            bulk = Math.min(bulk, normalised.effectiveSize());
            for (double probability : new double[] {0.05, 0.95}) {
                double quantile = sorted[(int) (probability * (size - 1))];
                double[] below = new double[size];
                Arrays.setAll(below, i -> values[i] <= quantile ? 1 : 0);
                tail = Math.min(tail, new HalfChains(below, 2 * chains).effectiveSize());
            }
        }
        // Chains in which nothing ever moved have not mixed at all.
        return scores.length == 0 ? new Mixing(Double.POSITIVE_INFINITY, 0, 0) : new Mixing(rHat, bulk, tail);
    }

    public double minEss() {
        return Math.min(minEssBulk, minEssTail);
    }

    /** Drops the middle draw of chains of odd length. */
    private static double[] evenHalves(double[] column, int chains) {
        int length = column.length / chains;
        int half = length / 2;
        double[] kept = new double[2 * half * chains];
        for (int chain = 0; chain < chains; chain++) {
            System.arraycopy(column, chain * length, kept, 2 * chain * half, half);
            System.arraycopy(column, (chain + 1) * length - half, kept, (2 * chain + 1) * half, half);
        }
        return kept;
    }

    private static double[] normalScores(int size) {
        double[] scores = new double[size];
        Arrays.setAll(scores, rank -> Math.sqrt(2) * Erf.erfInv(2 * (rank + 0.625) / (size + 0.25) - 1));
        return scores;
    }

    /** Ties share one of their ranks. */
    private static int[] ranks(double[] values, double[] sorted) {
        int[] rank = new int[values.length];
        Arrays.setAll(rank, i -> Arrays.binarySearch(sorted, values[i]));
        return rank;
    }

    /** For each sorted value, the rank of its distance from the median. */
    private static int[] foldedRanks(double[] sorted) {
        int above = sorted.length / 2;
        int below = above - 1;
        double median = (sorted[below] + sorted[above]) / 2;
        int[] rank = new int[sorted.length];
        for (int next = 0; next < rank.length; next++) {
            boolean takeBelow = above == rank.length || (below >= 0 && median - sorted[below] < sorted[above] - median);
            rank[takeBelow ? below-- : above++] = next;
        }
        return rank;
    }

    private static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        Arrays.setAll(picked, i -> values[positions[i]]);
        return picked;
    }

    private static final class HalfChains {
        private final double[] centred;
        private final int length;
        private final double within;
        private final double pooled;

        /** Centres each chain of the array in place. */
        HalfChains(double[] values, int count) {
            centred = values;
            length = values.length / count;
            double sum = 0;
            double squares = 0;
            for (int start = 0; start < values.length; start += length) {
                double mean = 0;
                for (int i = start; i < start + length; i++) {
                    mean += values[i];
                }
                mean /= length;
                for (int i = start; i < start + length; i++) {
                    values[i] -= mean;
                }
                sum += mean;
                squares += mean * mean;
            }
            double variance = autocovariance(0);
            within = variance * length / (length - 1);
            pooled = variance + (squares - sum * sum / count) / (count - 1);
        }

        double rHat() {
            return Math.sqrt(pooled / within);
        }

        /** Sums autocorrelations in pairs while the pairs stay positive and fall (Geyer's initial monotone sequence). */
        double effectiveSize() {
            if (!(pooled > 0)) {
                return 0;
            }
            double time = -1;
            double previous = Double.POSITIVE_INFINITY;
            // Once under ten draws count, further lags change no verdict and cost much.
            for (int lag = 0; lag < length - 3 && time < centred.length / 10.0; lag += 2) {
                double even = lag == 0 ? 1 : autocorrelation(lag);
                double pair = even + autocorrelation(lag + 1);
                if (pair <= 0) {
                    time += Math.max(0, even);
                    break;
                }
                previous = Math.min(previous, pair);
                time += 2 * previous;
            }
            return centred.length / Math.max(time, 1 / Math.log10(centred.length));
        }

        private double autocorrelation(int lag) {
            return 1 - (within - autocovariance(lag)) / pooled;
        }

        private double autocovariance(int lag) {
            double sum = 0;
            for (int start = 0; start < centred.length; start += length) {
                for (int i = start + lag; i < start + length; i++) {
                    sum += centred[i] * centred[i - lag];
                }
            }
            return sum / centred.length;
        }
    }
}
