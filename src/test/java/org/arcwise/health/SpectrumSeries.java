package org.arcwise.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.health.dependence.ChannelDependence;
import org.arcwise.health.indicators.Compensation;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.indicators.SeriesFrequencies;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.series.Condition;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.series.Placement;
import org.arcwise.health.series.Timeline;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.spectrum.Spectrum;

/** Takes spectra through their curves to a history, as the portal does, but with no Kramers-Kronig verdict. */
public final class SpectrumSeries {
    private final List<Curve> curves = new ArrayList<>();
    private final List<Double> hours = new ArrayList<>();

    private final List<Double> temperaturesC = new ArrayList<>();

    /** In time order. */
    public SpectrumSeries add(Spectrum spectrum, double atHours) {
        return add(spectrum, atHours, null);
    }

    /** A series with temperatures is compensated for them. */
    public SpectrumSeries add(Spectrum spectrum, double atHours, Double temperatureC) {
        temperaturesC.add(temperatureC);
        curves.add(CurveEstimator.estimate(spectrum));
        hours.add(atHours);
        return this;
    }

    public SeriesHealth assess() {
        return assessFirst(curves.size());
    }

    /** As the history stood when it had so many. */
    public SeriesHealth assessFirst(int count) {
        return new Assessor(observed(count), List.of()).assess(List.of(), TrendSpan.WHOLE, 100.0);
    }

    public ChannelDependence dependence() {
        return ChannelDependence.of("stack", observed(curves.size()), Condition.BUILT_IN, false);
    }

    private ObservedSeries observed(int count) {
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
                            new Placement(
                                    i,
                                    "",
                                    new OperatingPoint(null, temperaturesC.get(i), null),
                                    hours.get(i),
                                    null,
                                    "m" + i,
                                    "m" + i,
                                    0,
                                    ""),
                            curve.usable() ? CurveState.USABLE : CurveState.UNUSABLE,
                            curve.usable() ? frequencies.read(curve.impedance()) : Map.of(),
                            null,
                            false,
                            false,
                            null);
                })
                .toList();
        var timeline = new Timeline(
                observations.stream().map(o -> o.placement().moment()).toList(), null);
        return new ObservedSeries(
                observations,
                indicators,
                false,
                HealthRules.DEFAULTS,
                timeline,
                Compensation.of(List.of(Condition.TEMPERATURE), observations, HealthRules.DEFAULTS.thresholdPercent()));
    }
}
