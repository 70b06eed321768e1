package org.arcwise.circuit.judgement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.posterior.Residuals;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.StatUtils;

/**
 * Whether a circuit describes the data. Its own noise model would explain any misfit away, so it is held to the curve,
 * which has learnt the noise without assuming a circuit.
 *
 * @param severity the miss as a multiple of the most that is allowed, up to 2
 */
public record Adequacy(double severity, boolean missesTheBottom, List<Warning> warnings) {
    private static final double HOPELESS = 2;

    public boolean describesData() {
        return severity <= 1;
    }

    public static Adequacy of(Residuals residuals, Yardstick yardstick) {
        Spectrum spectrum = yardstick.spectrum();
        if (contrast(spectrum, residuals) < Tuning.Misfit.MIN_CONTRAST) {
            return new Adequacy(HOPELESS, false, List.of(Wording.noArc()));
        }
        double[] miss = miss(residuals, yardstick);
        int worst = IntStream.range(0, miss.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> miss[i]))
                .orElseThrow();
        double overall = Math.sqrt(StatUtils.sumSq(miss) / miss.length);

        double hertz = spectrum.frequencyHz()[worst];
        double shown = Math.max(miss[worst], residuals.size(worst));
        // One or two points cannot fail a circuit.
        double sustained = IntStream.range(2, miss.length)
                .mapToDouble(i -> StatUtils.min(miss, i - 2, 3))
                .max()
                .orElseThrow();
        int followed = firstFollowed(residuals, 0, 1);
        boolean bottom =
                miss[0] > Tuning.Misfit.GIVEN_UP || (followed > 1 && residuals.size(0) > Tuning.Misfit.MAX_LOCAL);
        double severity = Math.max(overall / Tuning.Misfit.MAX_OVERALL, sustained / Tuning.Misfit.MAX_LOCAL);
        if (severity > 1) {
            return new Adequacy(
                    Math.min(severity, HOPELESS),
                    bottom,
                    List.of(Wording.misfit(shown, hertz, missesALoop(spectrum, residuals))));
        }

        int discounted = residuals.discounted().length;
        if (discounted > Tuning.Misfit.MAX_DISCOUNTED_SHARE * spectrum.size()) {
            return new Adequacy(HOPELESS, bottom, List.of(Wording.manyDiscounted(discounted, spectrum.size())));
        }
        List<Warning> warnings = new ArrayList<>();
        if ((overall > Tuning.Misfit.NOTABLE_OVERALL || sustained > Tuning.Misfit.NOTABLE_LOCAL)
                && !(bottom && worst <= followed)) {
            warnings.add(Wording.roughFit(shown, hertz, missesALoop(spectrum, residuals)));
        }
        int top = firstFollowed(residuals, residuals.highestSound(), -1);
        if (top < spectrum.size() - 3) {
            warnings.add(Wording.topGivenUp(spectrum.frequencyHz()[top]));
        }
        if (bottom) {
            warnings.add(Wording.bottomGivenUp(spectrum.frequencyHz()[Math.max(1, followed)], residuals.size(0)));
        }
        return new Adequacy(severity, bottom, warnings);
    }

    /** As a share of the modulus, at each point that is judged. */
    private static double[] miss(Residuals residuals, Yardstick yardstick) {
        double[] smooth = residuals.systematic();

        double[] missOhm = yardstick.missOhm(residuals.fitted());
        double[] modulusOhm = SpectrumShape.smoothModulusOhm(yardstick.spectrum());
        // The curve takes what is not causal for noise, which no circuit can follow. A smooth miss of that counts half.
        return IntStream.range(0, smooth.length)
                .mapToDouble(i ->
                        Math.max(Math.min(smooth[i] / 2, smooth[i] - yardstick.noise(i)), missOhm[i] / modulusOhm[i]))
                .toArray();
    }

    /** A rising noise level excuses a miss well before the points count as discounted. */
    private static int firstFollowed(Residuals residuals, int end, int direction) {
        double missed = Math.max(Tuning.Misfit.GIVEN_UP, 5 * residuals.typical());
        int point = end;
        while (residuals.size(point) > missed
                && point + direction >= 0
                && point + direction < residuals.real().length) {
            point += direction;
        }
        return point;
    }

    private static boolean missesALoop(Spectrum spectrum, Residuals residuals) {
        double least = 0.05 * Math.abs(StatUtils.min(spectrum.zImagOhm()));
        return IntStream.range(0, spectrum.size() / 2)
                        .filter(i -> spectrum.zImagOhm()[i] > least
                                && residuals.fitted().zImagOhm()[i] < least / 2)
                        .count()
                >= 2;
    }

    /** The size of the fitted arcs over the upper quartile of the residuals. */
    private static double contrast(Spectrum spectrum, Residuals residuals) {
        Spectrum fitted = residuals.fitted();
        int end = residuals.highestSound() + 1;
        var real = Arrays.stream(fitted.zRealOhm(), 0, end).summaryStatistics();
        double height = Math.max(0, -StatUtils.min(fitted.zImagOhm(), 0, end));
        double[] scatterOhm = IntStream.range(0, end)
                .mapToDouble(i -> Math.hypot(
                        spectrum.zRealOhm()[i] - fitted.zRealOhm()[i], spectrum.zImagOhm()[i] - fitted.zImagOhm()[i]))
                .sorted()
                .toArray();
        return Math.hypot(real.getMax() - real.getMin(), height) / Interval.quantile(scatterOhm, 0.75);
    }
}
