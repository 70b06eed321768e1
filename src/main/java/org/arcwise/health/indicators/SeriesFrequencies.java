package org.arcwise.health.indicators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.curve.Curve;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.curve.Resistance;
import org.arcwise.curve.Resistances;
import org.arcwise.health.rules.HealthRules;

/**
 * Where every spectrum of a series is read. The crossing of the real axis moves when someone moves the leads; Re Z at a fixed
 * frequency does not.
 *
 * @param range over which they are compared
 */
public record SeriesFrequencies(FrequencyRange range, List<Resistance> resistances) {
    /**
     * Those of the first spectrum, as far as half of all the spectra reach too.
     *
     * @param spans of the usable spectra, in time order: at least one
     */
    public static SeriesFrequencies of(List<Curve.Span> spans, HealthRules rules) {
        double[] lowest = spans.stream()
                .mapToDouble(span -> span.range().minHz())
                .sorted()
                .toArray();
        double[] highest = spans.stream()
                .mapToDouble(span -> span.range().maxHz())
                .sorted()
                .toArray();
        Curve.Span first = spans.get(0);
        var usual = new FrequencyRange(lowest[(lowest.length - 1) / 2], highest[highest.length / 2]);
        FrequencyRange range = first.range().overlap(usual).orElse(first.range());
        double ohmicHz = first.ohmicHz() > range.minHz() ? Math.min(first.ohmicHz(), range.maxHz()) : range.maxHz();
        return new SeriesFrequencies(range, Resistances.within(new Curve.Span(range, ohmicHz), rules.bandRanges()));
    }

    /** A sweep that stops short of a frequency has no value there. */
    public Map<String, Reading> read(Impedance impedance) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (Resistance resistance : resistances) {
            if (resistance.liesWithin(impedance.sweep())) {
                readings.put(resistance.name(), Reading.of(resistance.on(impedance)));
            }
        }
        return readings;
    }
}
