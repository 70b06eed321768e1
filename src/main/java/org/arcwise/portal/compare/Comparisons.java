package org.arcwise.portal.compare;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.arcwise.analysis.compare.AverageSpectrum;
import org.arcwise.analysis.compare.CurveDifference;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.portal.analysis.CurveView;
import org.arcwise.portal.compare.Comparison.ComparedMeasurement;
import org.arcwise.portal.compare.FitDifferences.Differences;
import org.arcwise.portal.compare.FitDifferences.ScaledFit;
import org.arcwise.portal.curves.MeasuredCurve;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.fits.FitView;
import org.arcwise.portal.fits.Fits;
import org.arcwise.portal.fits.Fits.Posterior;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.listing.MeasurementView;
import org.arcwise.portal.listing.MeasurementViews;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class Comparisons {
    /** The mean spectrum, and the measurement and fit that it is held against. */
    public record AverageComparison(long lastMeasurementId, long fitId, AverageSpectrum average) {}

    private record Entry(
            MeasurementView view,
            Measurement measurement,
            MeasuredCurve measured,
            @Nullable FitView fit,
            @Nullable Double areaPerCellCm2) {
        @Nullable
        ScaledFit scaled(boolean perArea) {
            return fit == null ? null : new ScaledFit(fit.id(), perArea ? areaPerCellCm2 : null);
        }

        CurveDifference.Side side(boolean perArea) {
            return new CurveDifference.Side(measured.curve(), perArea ? areaPerCellCm2 : null);
        }

        boolean isUnreliable() {
            return fit != null
                    && fit.diagnostics() != null
                    && !fit.diagnostics().reliable();
        }
    }

    private final Stacks stacks;
    private final Measurements measurements;
    private final MeasurementViews views;
    private final StoredCurves curves;
    private final Fits fits;
    private final StackRules rules;
    private final FitDifferences differences;

    Comparisons(
            Stacks stacks,
            Measurements measurements,
            MeasurementViews views,
            StoredCurves curves,
            Fits fits,
            StackRules rules,
            FitDifferences differences) {
        this.stacks = stacks;
        this.measurements = measurements;
        this.views = views;
        this.curves = curves;
        this.fits = fits;
        this.rules = rules;
        this.differences = differences;
    }

    Comparison compare(List<Long> ids, boolean perArea) {
        List<Entry> entries = ids.stream().map(this::entry).toList();
        boolean perAreaPossible = entries.stream().allMatch(entry -> entry.areaPerCellCm2 != null);
        if (perArea && !perAreaPossible) {
            throw new InvalidInputException("To compare per area, set the active area on each stack.");
        }
        Entry reference = entries.get(0);
        List<ComparedMeasurement> compared = new ArrayList<>();
        Set<String> cautions = new LinkedHashSet<>();
        Set<String> circuitCautions = new LinkedHashSet<>();
        Map<String, FrequencyRange> bands =
                rules.of(reference.measurement.stackId).bandRanges();
        for (Entry entry : entries) {
            boolean first = compared.isEmpty();
            CurveDifference difference = first
                    ? null
                    : CurveDifference.between(reference.side(perArea), entry.side(perArea), bands)
                            .orElse(null);
            ScaledFit from = reference.scaled(perArea);
            ScaledFit to = entry.scaled(perArea);
            Differences found = first || from == null || to == null
                    ? new Differences(List.of(), true)
                    : differences.between(from, to);
            CurveView curve = CurveView.of(entry.measured, bands);
            compared.add(new ComparedMeasurement(
                    entry.view,
                    curve,
                    difference,
                    entry.fit,
                    perArea ? entry.areaPerCellCm2 : null,
                    found.parameters()));
            String name = "“" + entry.view.name() + "”";
            if (!curve.usable()) {
                cautions.add(name + " cannot be compared. " + curve.warnings().get(0));
            } else if (!first
                    && difference == null
                    && reference.measured.curve().usable()) {
                cautions.add(name + " shares no range of frequencies with the first, so they cannot be compared.");
            }
            if (!sameOperatingPoint(reference.measurement, entry.measurement)) {
                cautions.add(
                        "The operating points are not all the same, or not all stated. Impedance follows current, temperature and fuel utilisation, so a difference need not be ageing.");
            }
            if (!found.sameModel()) {
                circuitCautions.add(
                        "The fits differ in their circuit or number of arcs, so only Rs, Rp and Rtotal are compared, and how Rtotal splits may differ for that reason alone.");
            }
            if (entry.isUnreliable()) {
                circuitCautions.add("The fit of " + name
                        + " is unreliable, so no difference in its circuit's values can be trusted.");
            }
        }
        cautions.addAll(circuitCautions);
        return new Comparison(compared, perAreaPossible, List.copyOf(cautions), List.copyOf(circuitCautions));
    }

    /** The last is the latest in time; where times are missing, the last one named. */
    AverageComparison average(List<Long> ids) {
        List<Measurement> all =
                new ArrayList<>(ids.stream().map(measurements::get).toList());
        Measurement first = all.get(0);
        if (all.size() < 2
                || !all.stream()
                        .allMatch(each -> each.stackId == first.stackId
                                && each.channel.equals(first.channel)
                                && sameOperatingPoint(first, each))) {
            throw new InvalidInputException(
                    "An average needs two or more measurements of one stack and channel at one operating point.");
        }
        if (all.stream().allMatch(each -> each.operatingHours != null)) {
            all.sort(Comparator.comparingDouble(each -> Objects.requireNonNull(each.operatingHours)));
        } else if (all.stream().allMatch(each -> each.measuredAt != null)) {
            all.sort(Comparator.comparing(each -> Objects.requireNonNull(each.measuredAt)));
        }
        Measurement last = all.remove(all.size() - 1);
        Posterior posterior = fits.standingFor(last.id)
                .map(fit -> fits.posterior(fit.id()))
                .orElseThrow(
                        () -> ProblemException.conflict("“" + last.name + "”, the last of these, has no fit yet."));
        return new AverageComparison(
                last.id,
                posterior.fit().id(),
                AverageSpectrum.of(
                        all.stream().map(Measurement::spectrum).toList(), last.spectrum(), posterior.result()));
    }

    private Entry entry(long id) {
        Measurement measurement = measurements.get(id);
        return new Entry(
                views.view(id),
                measurement,
                curves.of(id),
                fits.standingFor(id).orElse(null),
                stacks.get(measurement.stackId).areaPerCellCm2(measurement.channel));
    }

    private boolean sameOperatingPoint(Measurement reference, Measurement other) {
        return operatingPoint(reference)
                .matches(operatingPoint(other), rules.of(reference.stackId).tolerances());
    }

    private static OperatingPoint operatingPoint(Measurement measurement) {
        return new OperatingPoint(
                measurement.currentA,
                measurement.temperatureC,
                measurement.fuelUtilisationPercent,
                measurement.conditions().own());
    }
}
