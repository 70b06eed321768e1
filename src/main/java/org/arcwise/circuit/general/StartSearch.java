package org.arcwise.circuit.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.general.Block.Group;
import org.arcwise.circuit.general.Block.Leaf;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Spectrum;

/**
 * Starting values for any circuit. Each block in series gets a random shape; the impedance is linear in the blocks' sizes,
 * so those follow by least squares. The best of each of many small batches is kept, which leaves the starts varied.
 */
final class StartSearch {
    private static final int MAX_POINTS = 30;
    private static final int STARTS_PER_PARAMETER = 3;
    private static final int BATCH = 40;
    private static final int VARIATIONS_PER_BLOCK = 4;
    private static final int VARIATION_BATCH = 6;
    private static final double FLAT_EXPONENT = 0.2;
    private static final int SIZING_SWEEPS = 40;

    /** No block starts smaller than this share of the modulus, or refinement could not wake it. */
    private static final double MIN_SHARE = 0.02;

    private record Candidate(double[] values, double misfit) {}

    private final List<Block> blocks;
    private final List<BlockResponse> responses;
    private final int parameters;
    private final Scales scales;
    private final double[] modulusOhm;
    private final Phasors relative;

    /** @param spectrum by rising frequency */
    StartSearch(Block circuit, Spectrum spectrum, Scales scales) {
        int size = Math.min(MAX_POINTS, spectrum.size());
        int[] points = IntStream.range(0, size)
                .map(i -> i * (spectrum.size() - 1) / Math.max(1, size - 1))
                .toArray();
        double[] modulus = SpectrumShape.smoothModulusOhm(spectrum);
        double[] real = SpectrumShape.runningMedian(spectrum.zRealOhm(), 1);
        double[] imag = SpectrumShape.runningMedian(spectrum.zImagOhm(), 1);
        modulusOhm = Arrays.stream(points).mapToDouble(point -> modulus[point]).toArray();
        relative = new Phasors(size);
        for (int i = 0; i < size; i++) {
            relative.set(i, real[points[i]] / modulusOhm[i], imag[points[i]] / modulusOhm[i]);
        }
        Axis axis = Axis.ofFrequencies(spectrum.select(points).frequencyHz());
        blocks = circuit.inSeries();
        responses = blocks.stream().map(block -> BlockResponse.of(block, axis)).toList();
        parameters = circuit.allParameterNames().size();
        this.scales = scales;
    }

    List<double[]> starts(RandomGenerator random) {
        return Stream.generate(() -> bestOf(BATCH, new double[parameters], blocks, random))
                .limit((long) STARTS_PER_PARAMETER * parameters)
                .sorted(Comparator.comparingDouble(Candidate::misfit))
                .map(Candidate::values)
                .toList();
    }

    /** Each block redrawn in turn, alone and with a second one, since two unlike blocks may have taken each other's arc. */
    List<double[]> variations(double[] best, RandomGenerator random) {
        List<Block> shaped =
                blocks.stream().filter(block -> block.positions().count() > 1).toList();
        List<double[]> variations = new ArrayList<>();
        for (Block block : shaped) {
            for (int k = 0; k < VARIATIONS_PER_BLOCK; k++) {
                Block other = k % 2 == 0 ? block : shaped.get(random.nextInt(shaped.size()));
                variations.add(bestOf(VARIATION_BATCH, best, List.of(block, other), random)
                        .values());
            }
        }
        shaped.stream()
                .filter(block -> block.leaves().anyMatch(leaf -> leaf.element().hasExponent()))
                .forEach(block -> variations.add(flattened(block, best)));
        return variations;
    }

    /** One block spread under the whole sweep. Real cells have such backgrounds, and no usual exponent leads to one. */
    private double[] flattened(Block block, double[] from) {
        double[] values = from.clone();
        block.leaves()
                .forEach(leaf ->
                        leaf.element().place(values, leaf.at(), scales.typicalOhm(), scales.middleS(), FLAT_EXPONENT));
        return sized(values).values();
    }

    private Candidate bestOf(int tries, double[] from, List<Block> redrawn, RandomGenerator random) {
        return Stream.generate(() -> {
                    double[] values = from.clone();
                    for (Block block : redrawn) {
                        double tauS =
                                block.isWiring() && random.nextInt(4) > 0 ? scales.shortestS() / 2 : anyTauS(random);
                        shape(block, values, scales.typicalOhm(), tauS, random);
                    }
                    return sized(values);
                })
                .limit(tries)
                .min(Comparator.comparingDouble(Candidate::misfit))
                .orElseThrow();
    }

    /** A group's own elements share its time constant; the groups inside it, and diffusion, get their own. */
    private void shape(Block block, double[] values, double ohm, double tauS, RandomGenerator random) {
        if (block instanceof Group group) {
            for (Block part : group.parts()) {
                boolean shares = part instanceof Leaf leaf && !leaf.element().hasTau();
                double partOhm = ohm * Math.exp(random.nextGaussian() * (shares ? 0.3 : 1.2));
                shape(part, values, partOhm, shares ? tauS : anyTauS(random), random);
            }
        } else if (block instanceof Leaf leaf) {
            leaf.element().place(values, leaf.at(), ohm, tauS, random.nextDouble(0.55, 0.95));
        }
    }

    private double anyTauS(RandomGenerator random) {
        return Math.exp(random.nextDouble(Math.log(scales.shortestS() / 2), Math.log(3 * scales.longestS())));
    }

    /** Bounded least squares for the blocks' sizes, one size at a time. */
    private Candidate sized(double[] values) {
        int count = blocks.size();
        Phasors[] columns = new Phasors[count];
        double[][] gram = new double[count][count];
        double[] slope = new double[count];
        double[] least = new double[count];
        for (int k = 0; k < count; k++) {
            columns[k] = responses.get(k).evaluate(values);
            double largest = 0;
            for (int i = 0; i < modulusOhm.length; i++) {
                columns[k].setProduct(i, columns[k], 1 / modulusOhm[i], 0);
                largest = Math.max(largest, Math.abs(columns[k].real[i]) + Math.abs(columns[k].imag[i]));
            }
            for (int j = 0; j <= k; j++) {
                gram[k][j] = columns[k].dot(columns[j]);
                gram[j][k] = gram[k][j];
            }
            slope[k] = columns[k].dot(relative);
            least[k] = MIN_SHARE / largest;
        }
        double[] sizes = new double[count];
        double misfit = relative.dot(relative);
        for (int step = 0; step < SIZING_SWEEPS * count; step++) {
            int k = step % count;
            double change = Math.max(least[k] - sizes[k], slope[k] / gram[k][k]);
            sizes[k] += change;
            misfit -= change * (2 * slope[k] - change * gram[k][k]);
            for (int j = 0; j < count; j++) {
                slope[j] -= change * gram[k][j];
            }
        }
        for (int k = 0; k < count; k++) {
            double size = sizes[k];
            blocks.get(k)
                    .leaves()
                    .forEach(leaf ->
                            values[leaf.at()] *= Math.pow(size, leaf.element().sizeSign()));
        }
        return new Candidate(values, misfit);
    }
}
