package org.arcwise.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Weighted draws that correct an approximation towards the true density. The proposal is a mixture of Student-t's, one
 * about each mode, so draws count once however the modes overlap.
 *
 * @param components the proposal's, each moved to the weighted moments and mass of the draws that it answers for
 */
public record ImportanceSample(double[][] positions, ImportanceWeights weights, List<Component> components) {
    public record Component(Ellipsoid shape, double share) {}

    /** Every component keeps this share of the draws, or one that was unlucky once would never be heard again. */
    private static final double LEAST_SHARE = 0.1;

    public static ImportanceSample draw(
            LogDensity density, List<Component> proposal, int draws, RandomGenerator random) {
        int count = proposal.size();
        StudentProposal student = new StudentProposal(density.dimension());
        int[] sizes = proposal.stream()
                .mapToInt(part -> (int) Math.round(draws * (part.share + LEAST_SHARE) / (1 + count * LEAST_SHARE)))
                .toArray();
        double[][] positions = new double[Arrays.stream(sizes).sum()][];
        double[] logWeights = new double[positions.length];
        double[][] answerable = new double[count][positions.length];
        double[] logScale = new double[count];
        Arrays.setAll(
                logScale,
                c -> Math.log((double) sizes[c] / positions.length)
                        - proposal.get(c).shape.logVolume());
        for (int from = 0, i = 0; from < count; from++) {
            for (int end = i + sizes[from]; i < end; i++) {
                double[] whitened = student.draw(random);
                positions[i] = proposal.get(from).shape.position(whitened);
                double own = logScale[from] + student.logDensity(whitened);
                double total = 0;
                for (int c = 0; c < count; c++) {
                    answerable[c][i] = c == from
                            ? 1
                            : Math.exp(logScale[c]
                                    + student.logDensity(proposal.get(c).shape.whiten(positions[i]))
                                    - own);
                    total += answerable[c][i];
                }
                for (double[] shares : answerable) {
                    shares[i] /= total;
                }
                logWeights[i] = density.value(positions[i]) - own - Math.log(total);
            }
        }
        ImportanceWeights weights = ImportanceWeights.smooth(logWeights);
        List<Component> matched = IntStream.range(0, count)
                .mapToObj(c -> matched(proposal.get(c).shape, positions, weights.weights(), answerable[c]))
                .sorted(Comparator.comparingDouble(part -> -part.share))
                .toList();
        return new ImportanceSample(positions, weights, matched);
    }

    private static Component matched(Ellipsoid shape, double[][] positions, double[] weights, double[] answerable) {
        double share = Vectors.dot(weights, answerable);
        double[] own = new double[weights.length];
        Arrays.setAll(own, i -> weights[i] * answerable[i] / share);
        return new Component(share > 1e-9 ? shape.matchedTo(positions, own) : shape, share);
    }

    /** Equally weighted draws in random order. */
    public double[][] resampled(int count, RandomGenerator random) {
        int[] picked = weights.resample(count, random);
        for (int i = count - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int held = picked[other];
            picked[other] = picked[i];
            picked[i] = held;
        }
        return Arrays.stream(picked).mapToObj(draw -> positions[draw]).toArray(double[][]::new);
    }
}
