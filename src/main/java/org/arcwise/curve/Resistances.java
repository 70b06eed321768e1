package org.arcwise.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.curve.Resistance.Kind;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Spectrum;

/** Which resistances a curve offers. */
public final class Resistances {
    private Resistances() {}

    /**
     * The ohmic, polarisation and total resistance, then each band that was measured at least in part.
     *
     * @param bands by their names, in the order in which they are shown
     */
    public static List<Resistance> within(Curve.Span span, Map<String, FrequencyRange> bands) {
        double lowestHz = span.range().minHz();
        List<Resistance> resistances = new ArrayList<>(List.of(
                new Resistance(Resistance.OHMIC, Kind.OHMIC, span.ohmicHz(), null),
                new Resistance(Resistance.POLARISATION, Kind.POLARISATION, lowestHz, span.ohmicHz()),
                new Resistance(Resistance.TOTAL, Kind.TOTAL, lowestHz, null)));
        bands.forEach((name, band) -> band.overlap(span.range())
                .ifPresent(part -> resistances.add(
                        new Resistance(Resistance.nameOfBand(name), Kind.BAND, part.minHz(), part.maxHz()))));
        return resistances;
    }

    /** One spectrum by itself, each resistance at the spectrum's own frequencies. Empty unless it is usable. */
    public static Map<Resistance, Estimate> of(Curve curve, Map<String, FrequencyRange> bands) {
        Impedance impedance = curve.impedance();
        Curve.Span span = curve.span();
        return impedance == null || span == null ? Map.of() : of(impedance, span, bands);
    }

    public static Map<Resistance, Estimate> of(
            Impedance impedance, Curve.Span span, Map<String, FrequencyRange> bands) {
        Map<Resistance, Estimate> values = new LinkedHashMap<>();
        for (Resistance resistance : within(span, bands)) {
            boolean intercept = resistance.kind() == Kind.OHMIC && span.crossesAxis();
            values.put(resistance, intercept ? intercept(impedance, span.ohmicHz()) : resistance.on(impedance));
        }
        return values;
    }

    /** The frequency of the crossing is uncertain too. The interval holds for the crossing and for the frequency stated. */
    private static Estimate intercept(Impedance impedance, double crossingHz) {
        Spectrum near = impedance.mean(new double[] {crossingHz / 1.5, crossingHz * 1.5});
        double slope = (near.zRealOhm()[1] - near.zRealOhm()[0]) / (near.zImagOhm()[1] - near.zImagOhm()[0]);
        Estimate fixed = impedance.realOhm(crossingHz);
        // A curve that only grazes the axis has no crossing to speak of.
        return Math.abs(slope) < 3
                ? new Estimate(
                        fixed.mean(),
                        Math.max(
                                fixed.sd(), impedance.mixOhm(crossingHz, -slope).sd()))
                : fixed;
    }
}
