package org.arcwise.health.dependence;

import java.util.Map;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How one indicator depends on all the conditions that varied. Intervals include the scatter about the law.
 *
 * @param activationEnergyEv of R ∝ exp(E / kT), where temperature varied
 * @param laws by the condition's name
 * @param measurements how many the laws rest on
 * @param scatterPercent about the laws, beyond each spectrum's own error
 * @param explanation whether the laws hold, in a sentence or two
 */
public record IndicatorDependence(
        Indicator indicator,
        @Nullable Interval activationEnergyEv,
        Map<String, Law> laws,
        int measurements,
        double scatterPercent,
        LawVerdict verdict,
        String explanation) {

    public enum LawVerdict {
        HOLDS,
        /** Too few measurements or levels to tell. */
        UNTESTED,
        BENDS,
        SCATTERS;

        /** A departure of half the threshold matters, since a baseline at one end doubles it at the other. */
        static LawVerdict of(LawFit fit, double threshold) {
            if (fit.bend() > threshold / 2) {
                return BENDS;
            }
            if (fit.scatter() > threshold) {
                return SCATTERS;
            }
            return fit.isTestable() ? HOLDS : UNTESTED;
        }

        String explain(LawFit fit) {
            String scatter = Figures.percent(fit.scatter());
            return switch (this) {
                case HOLDS -> "The law holds: the spectra scatter about it by " + scatter + ".";
                case UNTESTED -> "The law is untested: that takes more spectra, at three or more values.";
                case BENDS ->
                    "The law does not hold: the spectra leave it systematically, by up to "
                            + Figures.percent(Math.expm1(fit.bend()))
                            + ". Its slope changes with the conditions, so the one given is an average.";
                case SCATTERS ->
                    "The law does not hold: the spectra scatter about it by " + scatter
                            + ". Something else changed too, such as the cell or a condition that was not recorded.";
            };
        }
    }
}
