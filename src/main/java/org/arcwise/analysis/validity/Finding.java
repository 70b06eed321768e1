package org.arcwise.analysis.validity;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.analysis.validity.Validity.FaultKind;
import org.arcwise.analysis.validity.Validity.FaultyRange;
import org.jspecify.annotations.Nullable;

/**
 * The worst that a causal fit shows of a sweep. A departure counts when it is both beyond the noise and large enough to
 * matter: good instruments leave small ones in nearly every spectrum.
 *
 * @param worstHz where the fault is largest
 */
record Finding(Verdict verdict, FaultyRange range, double worstHz) {
    private static final double DRIFT_SIGNIFICANCE = 3;
    private static final double OTHER_SIGNIFICANCE = 5;
    private static final double CERTAIN_SIGNIFICANCE = 8;

    /**
     * A drift is plain when nothing but independent noise is left beside it. Its significance can then be taken at face value,
     * and it counts however little of it shows.
     */
    private static final double PLAIN_DRIFT_SIGNIFICANCE = 6;

    private static final double MAX_PLAIN_CORRELATION = 0.35;
    /** Taking its best point away weakens a true departure too. */
    private static final double WITNESS_ALLOWANCE = 1.15;

    private static final double NOTABLE_DRIFT = 0.02;
    private static final double RUINOUS_DRIFT = 0.05;
    private static final double NOTABLE_RESIDUAL = 0.003;
    private static final double RUINOUS_RESIDUAL = 0.02;

    private static final double MAX_MEDIAN_NOISE = 0.025;
    private static final double MAX_LOCAL_NOISE = 0.06;
    private static final double MAX_NOISE_PER_SPREAD = 0.1;
    private static final double ERRATIC_RESIDUAL = 0.07;
    private static final int ERRATIC_RUN = 3;
    private static final int NOISY_STRETCH_POINTS = 5;

    /** Null if there is nothing to report. */
    static @Nullable Finding of(CausalFit fit) {
        Verdict verdict = weigh(fit, 1);
        // One or two wild points at the end of a sweep can look just like drift.
        CausalFit fewer = fit;
        for (int removed = 0; verdict != Verdict.VALID && removed < (verdict == Verdict.INVALID ? 2 : 1); removed++) {
            fewer = fewer.withoutChiefWitness();
            Verdict without = weigh(fewer, WITNESS_ALLOWANCE);
            verdict = without.compareTo(verdict) < 0 ? without : verdict;
        }
        Finding noise = noise(fit);
        noise = noise == null && verdict == Verdict.VALID ? erratic(fit) : noise;
        return verdict == Verdict.VALID || (noise != null && verdict == Verdict.DOUBTFUL)
                ? noise
                : departure(fit, verdict);
    }

    private static Verdict weigh(CausalFit fit, double allowance) {
        Departure departure = fit.departure();
        double significance = allowance * departure.significance();
        double drift = departure.kind() == Suspect.Kind.DRIFT ? departure.change() : 0;
        double size = fit.departureSize();
        if (significance >= CERTAIN_SIGNIFICANCE
                && (size >= RUINOUS_RESIDUAL || (drift >= RUINOUS_DRIFT && size >= NOTABLE_RESIDUAL))) {
            return Verdict.INVALID;
        }
        if (significance >= PLAIN_DRIFT_SIGNIFICANCE
                && drift >= RUINOUS_DRIFT
                && fit.scatter().correlation() <= MAX_PLAIN_CORRELATION) {
            return Verdict.INVALID;
        }
        return (significance >= DRIFT_SIGNIFICANCE && drift >= NOTABLE_DRIFT)
                        || (significance >= OTHER_SIGNIFICANCE && size >= NOTABLE_RESIDUAL)
                ? Verdict.DOUBTFUL
                : Verdict.VALID;
    }

    private static Finding departure(CausalFit fit, Verdict verdict) {
        double[] level = fit.scatter().floored(fit.sweep()).level();
        IntToDoubleFunction size =
                point -> Sweep.modulusAt(fit.departure().residual(), point) / Math.sqrt(level[point]);
        double largest = size.applyAsDouble(largest(fit.sweep(), size));
        FaultKind kind = fit.departure().kind() == Suspect.Kind.DRIFT ? FaultKind.DRIFT : FaultKind.JUMP;
        return spanning(fit.sweep(), verdict, kind, size, point -> size.applyAsDouble(point) >= largest / 2);
    }

    private static @Nullable Finding noise(CausalFit fit) {
        double[] level = fit.scatter().level();
        double median = fit.scatter().medianLevel();
        boolean throughout = median > MAX_MEDIAN_NOISE
                || (median > NOTABLE_RESIDUAL
                        && median > MAX_NOISE_PER_SPREAD * fit.sweep().spread());
        IntPredicate noisy = point -> throughout || level[point] > MAX_LOCAL_NOISE;
        return IntStream.range(0, level.length).filter(noisy).count() < Math.min(NOISY_STRETCH_POINTS, level.length / 2)
                ? null
                : spanning(fit.sweep(), Verdict.DOUBTFUL, FaultKind.NOISE, point -> level[point], noisy);
    }

    /** A large fault that is no suspect's shape raises the noise around it, or passes as a run of wild points. */
    private static @Nullable Finding erratic(CausalFit fit) {
        double[] residual = fit.residual();
        IntToDoubleFunction size = point -> Sweep.modulusAt(residual, point);
        IntPredicate far = point -> point < fit.sweep().size()
                && size.applyAsDouble(point) > (fit.scatter().wild()[point] ? RUINOUS_RESIDUAL : ERRATIC_RESIDUAL);
        IntPredicate inRun = point -> IntStream.rangeClosed(Math.max(0, point - ERRATIC_RUN + 1), point)
                .anyMatch(first -> IntStream.range(first, first + ERRATIC_RUN).allMatch(far));
        return IntStream.range(0, fit.sweep().size()).noneMatch(inRun)
                ? null
                : spanning(
                        fit.sweep(),
                        Verdict.DOUBTFUL,
                        FaultKind.NOISE,
                        point -> inRun.test(point) ? size.applyAsDouble(point) : 0,
                        inRun);
    }

    private static Finding spanning(
            Sweep sweep, Verdict verdict, FaultKind kind, IntToDoubleFunction size, IntPredicate faulty) {
        int worst = largest(sweep, size);
        var range = new FaultyRange(reachHz(sweep, worst, -1, faulty), reachHz(sweep, worst, 1, faulty), kind);
        return new Finding(verdict, range, sweep.frequencyHz(worst));
    }

    /** How far the faulty points go on in one direction without a gap of a decade. */
    private static double reachHz(Sweep sweep, int from, int direction, IntPredicate faulty) {
        int last = from;
        for (int point = from; point >= 0 && point < sweep.size(); point += direction) {
            if (faulty.test(point) && Math.abs(Math.log10(sweep.omega()[point] / sweep.omega()[last])) <= 1) {
                last = point;
            }
        }
        return sweep.frequencyHz(last);
    }

    /** Whether leaving out the frequencies above a limit might remove the fault. */
    boolean liesAbove(double limitHz) {
        return range.kind() == FaultKind.NOISE ? range.minFrequencyHz() > limitHz / 10 : worstHz > limitHz;
    }

    private static int largest(Sweep sweep, IntToDoubleFunction size) {
        return IntStream.range(0, sweep.size())
                .boxed()
                .max(Comparator.comparingDouble(size::applyAsDouble))
                .orElseThrow();
    }
}
