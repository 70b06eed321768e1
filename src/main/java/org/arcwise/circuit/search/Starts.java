package org.arcwise.circuit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.model.BlockOrder;
import org.arcwise.circuit.model.Outline;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.notation.Axis;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Part;
import org.arcwise.circuit.notation.Response;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Vectors;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Starting values for any circuit. Each block in series is given a shape; the impedance is linear in the blocks' sizes, so
 * those follow by least squares.
 */
final class Starts {
    private static final double USUAL_EXPONENT = 0.85;
    private static final double FLAT_EXPONENT = 0.2;
    private static final int SIZING_SWEEPS = 30;

    /** A block that is moved beside another stands this factor from it in time. */
    private static final double BESIDE = 6;

    /** No block starts smaller than this share of the modulus, or refinement could not wake it. */
    private static final double MIN_SHARE = 0.02;

    private record Start(double[] values, double misfit) {}

    private final Problem problem;
    private final Outline outline;
    private final List<Block> blocks;

    /** The blocks that are the cell's processes, and may lie anywhere in the sweep. */
    private final List<Block> processes;

    private final List<Response> responses;
    private final double[] weight;
    private final double[][] relative;
    private final RandomGenerator random = new SplittableRandom(1);

    Starts(Problem problem) {
        this.problem = problem;
        outline = problem.outline();
        Spectrum spectrum = problem.spectrum();
        int size = Math.min(Tuning.Search.POINTS, spectrum.size());
        int[] points = IntStream.range(0, size)
                .map(i -> i * (spectrum.size() - 1) / (size - 1))
                .toArray();
        Axis axis = Axis.ofFrequencies(spectrum.select(points).frequencyHz(), problem.kernel());
        double[] modulus = SpectrumShape.smoothModulusOhm(spectrum);
        double[] real = SpectrumShape.runningMedian(spectrum.zRealOhm(), 1);
        double[] imag = SpectrumShape.runningMedian(spectrum.zImagOhm(), 1);
        weight = axis.newArray();
        relative = new double[2][weight.length];
        for (int i = 0; i < size; i++) {
            weight[i] = 1 / modulus[points[i]];
            relative[0][i] = real[points[i]] * weight[i];
            relative[1][i] = imag[points[i]] * weight[i];
        }
        blocks = problem.circuit().root().inSeries();
        processes = List.copyOf(problem.circuit().parts().values());
        responses = blocks.stream().map(block -> Response.of(block, axis)).toList();
    }

    /** The processes spread over the sweep in the order written, then at random: more often the more unlike they are. */
    List<double[]> initial() {
        List<double[]> starts = new ArrayList<>();
        starts.add(spread(outline::tauAtShare));
        starts.add(spread(this::tauAlong));
        double[] home = starts.get(0);
        long tries = 2
                + 4
                        * unlike().stream()
                                .mapToLong(block -> block.positions().count())
                                .sum();
        for (int k = 0; k < tries; k++) {
            starts.add(redrawn(home, k % 2 == 0 || unlike().isEmpty() ? processes : blocks));
        }
        List<Leaf> arcs = arcs();
        if (arcs.size() > 2) {
            starts.add(overABackground(home, arcs, outline::tauAtShare));
            starts.add(overABackground(home, arcs, this::tauAlong));
            starts.add(overABackground(home, arcs, share -> tauAlong((1 + share) / 2.5)));
        }
        Priors stated = problem.prior().stated();
        if (!stated.equals(Priors.NONE)) {
            double[] values = new double[home.length];
            Arrays.setAll(
                    values, j -> stated.typical(problem.circuit().unknowns().get(j), home[j]));
            problem.circuit()
                    .aliases()
                    .forEach(alias -> values[alias.tauAt()] =
                            alias.tauS(values, stated.typical(alias.name(), alias.value(values))));
            starts.add(values);
        }
        return starts;
    }

    /** The arc that seems least needed is tried in every gap, and each block of another sort is drawn afresh. */
    List<double[]> variations(double[] best) {
        List<double[]> variations = new ArrayList<>();
        List<Leaf> arcs = arcs();
        if (arcs.size() > 1) {
            Leaf spare = Collections.min(arcs, Comparator.comparingDouble(arc -> sized(best.clone(), arc).misfit));
            gaps(arcs, spare, best).forEach(tauS -> variations.add(moved(best, spare, tauS, USUAL_EXPONENT)));

            variations.add(moved(best, spare, tauAlong(0.5), FLAT_EXPONENT));
        }
        for (Block block : unlike()) {
            variations.add(redrawn(best, List.of(block)));
            // Two unlike blocks may have taken each other's place.
            processes.stream()
                    .filter(other -> !other.equals(block))
                    .forEach(other -> variations.add(redrawn(best, List.of(block, other))));
        }
        return variations;
    }

    /**
     * Real cells have backgrounds under the whole sweep, and no usual exponent leads to one. Here the first arc is that,
     * the second stands at the top of the sweep, and the rest are spread.
     */
    private double[] overABackground(double[] from, List<Leaf> arcs, DoubleUnaryOperator tauAtShare) {
        double[] values = from.clone();
        for (int k = 0; k < arcs.size(); k++) {
            double tauS = k < 2 ? tauAlong((1 - k) / 2.0) : tauAtShare.applyAsDouble((k - 1.5) / (arcs.size() - 2));
            Leaf arc = arcs.get(k);
            arc.element().place(values, arc.at(), 1, tauS, k == 0 ? FLAT_EXPONENT : USUAL_EXPONENT);
        }
        return finished(sized(values, null));
    }

    private double tauAlong(double shareOfSweep) {
        return outline.shortestS * Math.pow(outline.longestS / outline.shortestS, shareOfSweep);
    }

    private List<Leaf> arcs() {
        return processes.stream().filter(Starts::isArc).map(Leaf.class::cast).toList();
    }

    private List<Block> unlike() {
        return processes.stream()
                .filter(block -> !isArc(block) && !isAtTheEnd(block))
                .toList();
    }

    private static boolean isArc(Block block) {
        return block instanceof Leaf leaf && leaf.element().part() == Part.ARC;
    }

    private static boolean isAtTheEnd(Block block) {
        return block instanceof Leaf leaf
                && (leaf.element() == Element.LOOP
                        || (leaf.element().blocksDirectCurrent()
                                && leaf.element().part() == Part.OTHER)
                        || leaf.element() == Element.WARBURG);
    }

    private List<Double> gaps(List<Leaf> arcs, Leaf spare, double[] values) {
        List<Double> gaps = new ArrayList<>();
        DoubleStream beside = arcs.stream()
                .filter(arc -> !arc.equals(spare))
                .flatMapToDouble(arc -> DoubleStream.of(values[arc.at() + 1] / BESIDE, values[arc.at() + 1] * BESIDE));
        DoubleStream.concat(DoubleStream.of(outline.shortestS, outline.longestS), beside)
                .forEach(tauS -> {
                    if (gaps.stream().allMatch(taken -> Math.abs(Math.log(tauS / taken)) > 1)) {
                        gaps.add(tauS);
                    }
                });
        return gaps;
    }

    private double[] moved(double[] from, Leaf arc, double tauS, double exponent) {
        double[] values = from.clone();
        arc.element().place(values, arc.at(), values[arc.at()], tauS, exponent);
        return finished(sized(values, null));
    }

    private double[] spread(DoubleUnaryOperator tauAtShare) {
        double[] values = new double[problem.circuit().size()];
        List<Block> within =
                processes.stream().filter(block -> !isAtTheEnd(block)).toList();
        for (Block block : blocks) {
            int place = within.indexOf(block);
            block.leaves().forEach(leaf -> {
                Outline.Home home = outline.home(leaf, block);
                double tauS = place < 0 ? home.tauS() : tauAtShare.applyAsDouble((place + 0.5) / within.size());
                leaf.element().place(values, leaf.at(), home.ohm(), tauS, USUAL_EXPONENT);
            });
        }
        return finished(sized(values, null));
    }

    private double[] redrawn(double[] from, List<Block> chosen) {
        return finished(Stream.generate(() -> {
                    double[] values = from.clone();
                    chosen.forEach(block -> shape(block, values, values.length, anyTauS()));
                    return sized(values, null);
                })
                .limit(Tuning.Search.BATCH)
                .min(Comparator.comparingDouble(Start::misfit))
                .orElseThrow());
    }

    /** A group's own elements share its time constant; the groups inside it, and diffusion, get their own. */
    private void shape(Block block, double[] values, double ohm, double tauS) {
        if (block instanceof Group group) {
            for (Block part : group.parts()) {
                boolean shares = part instanceof Leaf leaf && !leaf.element().hasTau();
                shape(
                        part,
                        values,
                        ohm * Math.exp(random.nextGaussian() * (shares ? 0.3 : 1.2)),
                        shares ? tauS : anyTauS());
            }
        } else if (block instanceof Leaf leaf) {
            leaf.element().place(values, leaf.at(), ohm, tauS, random.nextDouble(0.55, 0.95));
            values[leaf.at()] *=
                    Math.exp(random.nextGaussian() * (leaf.element().part() == Part.POROUS ? 1 : 0));
        }
    }

    private double anyTauS() {
        return Math.exp(random.nextDouble(Math.log(outline.shortestS / 2), Math.log(3 * outline.longestS)));
    }

    private double[] finished(Start start) {
        new BlockOrder(problem.circuit().root()).sort(start.values, new int[start.values.length]);
        return start.values;
    }

    /** Bounded least squares for the blocks' sizes, one size at a time. */
    private Start sized(double[] values, @Nullable Block without) {
        int count = blocks.size();
        double[][][] columns = new double[count][2][weight.length];
        double[][] gram = new double[count][count];
        double[] slope = new double[count];
        double[] least = new double[count];
        for (int k = 0; k < count; k++) {
            responses.get(k).add(values, columns[k][0], columns[k][1]);
            double largest = 0;
            for (int i = 0; i < weight.length; i++) {
                columns[k][0][i] *= weight[i];
                columns[k][1][i] *= weight[i];
                largest = Math.max(largest, Math.abs(columns[k][0][i]) + Math.abs(columns[k][1][i]));
            }
            for (int j = 0; j <= k; j++) {
                gram[k][j] = dot(columns[k], columns[j]);
                gram[j][k] = gram[k][j];
            }
            slope[k] = dot(columns[k], relative);
            least[k] = MIN_SHARE / largest;
        }
        double[] sizes = new double[count];
        double misfit = dot(relative, relative);
        int absent = blocks.stream().toList().indexOf(without);
        for (int step = 0; step < SIZING_SWEEPS * count; step++) {
            int k = step % count;
            double change = k == absent ? 0 : Math.max(least[k] - sizes[k], slope[k] / gram[k][k]);
            sizes[k] += change;
            misfit -= change * (2 * slope[k] - change * gram[k][k]);
            Vectors.addScaled(slope, -change, gram[k]);
        }
        for (int k = 0; k < count; k++) {
            double size = sizes[k];
            blocks.get(k).leaves().forEach(leaf -> leaf.element().scale(values, leaf.at(), size));
        }
        return new Start(values, misfit);
    }

    private double dot(double[][] one, double[][] other) {
        return problem.kernel().dot(one[0], other[0]) + problem.kernel().dot(one[1], other[1]);
    }
}
