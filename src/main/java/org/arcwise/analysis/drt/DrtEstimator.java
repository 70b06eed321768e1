package org.arcwise.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcwise.analysis.drt.DrtProblem.Mode;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.curve.Curve;
import org.arcwise.inference.Vectors;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.descriptive.rank.Median;

/** The distribution of relaxation times of one spectrum, with the noise of its curve and a smoothing taken from the data. */
public final class DrtEstimator {
    private static final double[] ROUGHNESSES = {0.25, 0.5, 1, 2, 4, 8};
    private static final double LOCAL_ROUGHNESS_FLOOR = 1;

    /** Without one, a bend earns more freedom each round, and a peak ends as a spike with a narrow band. */
    private static final double LOCAL_ROUGHNESS_CEILING = 12;

    private static final int LOCAL_ROUNDS = 6;
    /** A smooth curve that fits does not rule out a sharper one: an arc with α of 0.65 to 0.9 has a roughness in this range. */
    private static final double LEAST_HIDDEN_ROUGHNESS = 1;

    private static final double MOST_HIDDEN_ROUGHNESS = 4;
    private static final int DRAWS = 200;
    private static final double POOR_MISFIT = 0.01;
    private static final double POOR_LEVELS = 4;

    /** The most probable distribution alone, in ohm per unit of ln τ. */
    public record MostProbable(double[] tauS, double[] gammaOhm, double minMeasuredTauS, double maxMeasuredTauS) {}

    private final Sweep sweep;
    private final Scatter measured;
    private final Scatter scatter;
    private final DrtProblem problem;
    private final Mode mode;

    /** @throws InvalidInputException if the spectrum is too short to have a distribution */
    public DrtEstimator(Spectrum spectrum, Curve curve) {
        if (!accepts(spectrum, curve)) {
            throw new InvalidInputException("A distribution of relaxation times takes " + Sweep.REQUIREMENT
                    + ". Measure a wider or denser sweep.");
        }
        Sweep all = Sweep.of(spectrum);
        int[] thinning = all.thinning();
        sweep = all.select(thinning);
        measured = Scatter.of(curve.noise(), spectrum.risingOrder())
                .select(thinning)
                .floored(sweep);
        // What no non-negative distribution can follow, such as drift or a loop, must count as noise, or it makes
        // peaks.
        var first = new DrtProblem(sweep, measured);
        scatter = measured.covering(first.residual(bestMode(first).values()));
        problem = new DrtProblem(sweep, scatter);
        mode = localised(problem, bestMode(problem));
    }

    public static boolean accepts(Spectrum spectrum, Curve curve) {
        return Sweep.suffices(spectrum, curve);
    }

    /** Far quicker than {@link #posterior}. */
    public MostProbable mostProbable() {
        double[] gamma = new double[problem.tauS().length];
        Arrays.setAll(gamma, k -> mode.values()[k] / problem.step());
        return new MostProbable(problem.tauS(), gamma, 1 / sweep.maxOmega(), 1 / sweep.minOmega());
    }

    public Drt posterior(long seed) {
        var random = new SplittableRandom(seed);
        List<double[]> draws = IntStream.range(0, DRAWS)
                .mapToObj(draw -> problem.draw(mode, roughnessOfDraw(draw), random))
                .toList();
        int grid = problem.tauS().length;
        Band band = Band.of(IntStream.range(0, grid)
                .mapToObj(k -> marginal(draws, k, 1 / problem.step()))
                .toList());
        double[] residual = problem.residual(mode.values());
        double[] misfit = IntStream.range(0, sweep.size())
                .mapToDouble(point -> Sweep.modulusAt(residual, point))
                .toArray();
        double[] white = scatter.whiten(residual);
        var shapes = new PeakShapes(sweep, scatter, mode.values()[grid], mode.values()[grid + 1]);
        var hills = new Hills(sweep, problem.tauS(), band.median(), draws).find();
        var found = new DrtPeaks(sweep, hills, shapes, Vectors.dot(white, white)).find();
        return new Drt(
                problem.tauS(),
                band.median(),
                band.q025(),
                band.q975(),
                found.peaks(),
                found.byShape(),
                marginal(draws, grid, 1),
                marginal(draws, grid + 1, 1),
                1 / sweep.maxOmega(),
                1 / sweep.minOmega(),
                100 * new Median().evaluate(misfit),
                warnings(misfit));
    }

    /** The band must hold the doubt about the smoothing too, so each draw has its own. */
    private double[] roughnessOfDraw(int draw) {
        double hidden =
                LEAST_HIDDEN_ROUGHNESS * Math.pow(MOST_HIDDEN_ROUGHNESS / LEAST_HIDDEN_ROUGHNESS, draw / (DRAWS - 1.0));
        return Arrays.stream(mode.roughness())
                .map(seen -> Math.hypot(seen, hidden))
                .toArray();
    }

    private List<String> warnings(double[] misfit) {
        List<String> warnings = new ArrayList<>();
        long missed = IntStream.range(0, misfit.length)
                .filter(point -> misfit[point] > Math.max(POOR_MISFIT, POOR_LEVELS * measured.level()[point]))
                .count();
        if (missed > 0.1 * misfit.length) {
            warnings.add("No non-negative distribution follows %d of the %d points, so the peaks may mislead."
                            .formatted(missed, misfit.length)
                    + " An inductive loop, drift or the leads can cause this; see the validity check.");
        }
        if (measured.medianLevel() > 2 * POOR_MISFIT) {
            warnings.add("The spectrum is so noisy that neighbouring processes merge into one peak.");
        }
        return warnings;
    }

    private static Interval marginal(List<double[]> draws, int unknown, double factor) {
        return Interval.of(
                draws.stream().mapToDouble(draw -> factor * draw[unknown]).toArray());
    }

    /**
     * One sharp peak makes the evidence choose a rough prior everywhere, under which broad peaks split. So keep that
     * freedom only near the bends that the data hold on to.
     */
    private static Mode localised(DrtProblem problem, Mode uniform) {
        double floor = Math.min(uniform.roughness()[0], LOCAL_ROUGHNESS_FLOOR);
        Mode mode = uniform;
        for (int round = 0; round < LOCAL_ROUNDS; round++) {
            mode = problem.mode(problem.roughnessOf(mode.values(), floor, LOCAL_ROUGHNESS_CEILING), mode.values());
        }
        return mode;
    }

    /** From smooth to rough, each solution starting the next. */
    private static Mode bestMode(DrtProblem problem) {
        List<Mode> modes = new ArrayList<>();
        double[] start = problem.start();
        for (double roughness : ROUGHNESSES) {
            Mode mode = problem.mode(problem.uniform(roughness), start);
            modes.add(mode);
            start = mode.values();
        }
        return modes.stream().max(Comparator.comparingDouble(Mode::logEvidence)).orElseThrow();
    }
}
