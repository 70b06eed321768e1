package org.arcwise.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.indicators.SeriesFrequencies;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.spectrum.Spectrum;

/** Takes spectra through their curves to a history, as the portal does, but with no Kramers-Kronig verdict. */
public final class SpectrumSeries {
    private final List<Curve> curves = new ArrayList<>();
    private final List<Double> hours = new ArrayList<>();

    /** In time order. */
    public SpectrumSeries add(Spectrum spectrum, double atHours) {
        curves.add(CurveEstimator.estimate(spectrum));
        hours.add(atHours);
        return this;
    }

    public SeriesHealth assess() {
        return assessFirst(curves.size());
    }

    /** As the history stood when it had so many. */
    public SeriesHealth assessFirst(int count) {
        var frequencies = SeriesFrequencies.of(
                curves.stream()
                        .limit(count)
                        .map(Curve::span)
                        .filter(Objects::nonNull)
                        .toList(),
                HealthRules.DEFAULTS);
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        frequencies
                .resistances()
                .forEach(read -> indicators.put(read.name(), Indicator.of(read, HealthRules.DEFAULTS)));
        List<Observation> observations = IntStream.range(0, count)
                .mapToObj(i -> {
                    Curve curve = curves.get(i);
                    return new Observation(
                            SimulatedSeries.placement(i, hours.get(i)),
                            curve.usable() ? CurveState.USABLE : CurveState.UNUSABLE,
                            curve.usable() ? frequencies.read(curve.impedance()) : Map.of(),
                            null,
                            false,
                            false,
                            null);
                })
                .toList();
        return SimulatedSeries.assess(observations, indicators, new SimulatedSeries(0));
    }
}
