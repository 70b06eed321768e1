package org.arcwise.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.arcwise.curve.Curve;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Impedance;
import org.arcwise.curve.Resistance;
import org.arcwise.curve.Resistances;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * One spectrum less a reference, with no circuit assumed, over the frequencies that both cover.
 *
 * @param unit of the differences: Ω, or Ω·cm² where they are area-specific
 */
public record CurveDifference(
        String unit, List<ResistanceDifference> resistances, double[] frequencyHz, Band real, Band imag) {
    private static final double GRID_PER_DECADE = 20;
    /** A ratio is close to Gaussian only where its denominator lies this many deviations above zero. */
    private static final double FIRM_REFERENCE = 5;

    /**
     * Both spectra are read at the same frequencies, which may differ from those of either alone.
     *
     * @param percent relative to the reference; null where that is too close to zero
     */
    public record ResistanceDifference(
            String name,
            Resistance.Kind kind,
            double atHz,
            @Nullable Double fromHz,
            Interval reference,
            Interval difference,
            @Nullable Interval percent,
            double probabilityHigher) {}

    /** A curve, with what makes it area-specific where curves are compared so. */
    public record Side(Curve curve, @Nullable Double areaPerCellCm2) {}

    private record Scaled(Impedance impedance, double factor) {
        Estimate read(Function<Impedance, Estimate> reading) {
            Estimate ohm = reading.apply(impedance);
            return new Estimate(factor * ohm.mean(), factor * ohm.sd());
        }
    }

    /** Empty where one is not usable, or they have no range in common. */
    public static Optional<CurveDifference> between(Side reference, Side other, Map<String, FrequencyRange> bands) {
        Curve.Span first = reference.curve.span();
        Curve.Span second = other.curve.span();
        if (first == null || second == null) {
            return Optional.empty();
        }
        Scaled from = scaled(reference);
        Scaled to = scaled(other);
        return first.range().overlap(second.range()).map(shared -> {
            // The crossing moves with the leads, so both are read at the reference's, as far as they reach it.
            double ohmicHz =
                    first.ohmicHz() > shared.minHz() ? Math.min(first.ohmicHz(), shared.maxHz()) : shared.maxHz();
            double[] grid = shared.grid(GRID_PER_DECADE);
            return new CurveDifference(
                    reference.areaPerCellCm2 == null ? "Ω" : "Ω·cm²",
                    Resistances.within(new Curve.Span(shared, ohmicHz), bands).stream()
                            .map(resistance -> of(resistance, from.read(resistance::on), to.read(resistance::on)))
                            .toList(),
                    grid,
                    band(grid, from, to, Impedance::realOhm),
                    band(grid, from, to, Impedance::imagOhm));
        });
    }

    private static Scaled scaled(Side side) {
        return new Scaled(
                Objects.requireNonNull(side.curve.impedance()), Objects.requireNonNullElse(side.areaPerCellCm2, 1.0));
    }

    private static Band band(double[] grid, Scaled from, Scaled to, BiFunction<Impedance, Double, Estimate> part) {
        return Band.of(Arrays.stream(grid)
                .mapToObj(hertz -> to.read(z -> part.apply(z, hertz))
                        .minus(from.read(z -> part.apply(z, hertz)))
                        .interval())
                .toList());
    }

    private static ResistanceDifference of(Resistance resistance, Estimate from, Estimate to) {
        Estimate difference = to.minus(from);
        double ratio = to.mean() / from.mean();
        var percent = new Estimate(100 * (ratio - 1), 100 * Math.hypot(to.sd(), ratio * from.sd()) / from.mean());
        return new ResistanceDifference(
                resistance.name(),
                resistance.kind(),
                resistance.atHz(),
                resistance.fromHz(),
                from.interval(),
                difference.interval(),
                from.mean() > FIRM_REFERENCE * from.sd() ? percent.interval() : null,
                new NormalDistribution().cumulativeProbability(difference.mean() / difference.sd()));
    }
}
