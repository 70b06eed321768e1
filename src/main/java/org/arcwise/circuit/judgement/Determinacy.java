package org.arcwise.circuit.judgement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Redundancy;
import org.arcwise.circuit.notation.Part;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.Residuals;
import org.arcwise.circuit.posterior.State;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/** Which numbers the data leave open, and why: the edge of the sweep, a prior, a rival solution, or too little signal. */
public final class Determinacy {
    /** A second solution, beside the main one. */
    public record Rival(State main, State other, double share) {}

    private final Problem problem;
    private final List<Column> columns;
    private final Map<String, Interval> intervals;
    private final Set<String> open = new HashSet<>();
    private final List<String> reasons = new ArrayList<>();
    private final List<Warning> conflicts = new ArrayList<>();

    public Determinacy(
            Problem problem,
            Residuals residuals,
            Adequacy adequacy,
            Map<String, Interval> intervals,
            List<Rival> rivals) {
        this.problem = problem;
        this.intervals = intervals;
        columns = problem.circuit().columns().stream()
                .filter(column -> interval(column.name()).width() != 0)
                .toList();
        if (problem.model() instanceof Model.Typed) {
            List<String> redundant =
                    Redundancy.among(problem.circuit(), problem.prior().stated());
            leaveOpen(column -> redundant.contains(column.name()), Wording.REDUNDANT);
        }
        checkEnds(residuals);
        if (adequacy.missesTheBottom()) {
            leaveOpen(
                    column -> column.quantity().part() == Part.TOTAL
                            || column.quantity().part() == Part.POLARISATION,
                    Wording.END_MISSED);
        }
        rivals.forEach(this::checkRival);
        problem.prior().stated().densities().forEach(this::checkPrior);
        Predicate<Column> loose = column -> !(factor(column.name())
                < Tuning.Determined.maxFactor(column.quantity().kind()));
        leaveOpen(loose.and(column -> column.quantity().part() != Part.LEADS), Wording.LOOSE);
        // Leads too small to see are the usual case, and need no word.
        columns.stream().filter(loose).forEach(column -> open.add(column.name()));
    }

    public boolean isDetermined(String name) {
        return !open.contains(name);
    }

    /** One for all that is not determined, and one for each prior that the data contradict. */
    public List<Warning> warnings() {
        List<Column> named =
                columns.stream().filter(column -> open.contains(column.name())).toList();
        return Stream.concat(
                        reasons.isEmpty() ? Stream.empty() : Stream.of(Wording.notDetermined(named, columns, reasons)),
                        conflicts.stream())
                .toList();
    }

    /** The reason is given only if it adds to what is open. */
    private void leaveOpen(Predicate<Column> affected, String reason) {
        if (open.addAll(columns.stream().filter(affected).map(Column::name).toList()) && !reasons.contains(reason)) {
            reasons.add(reason);
        }
    }

    private void checkEnds(Residuals residuals) {
        Spectrum fitted = residuals.fitted();
        int top = residuals.highestSound();
        double highestHz = fitted.frequencyHz()[top];
        double lowestHz = fitted.frequencyHz()[0];
        Set<Part> fast = beyondEnd(Part.SERIES, fitted.zRealOhm()[top]);
        boolean tail =
                problem.model() instanceof Model.Arcs arcs && arcs.extras().contains(Extra.TAIL);
        Set<Part> slow = tail ? Set.of(Part.TOTAL, Part.POLARISATION) : beyondEnd(Part.TOTAL, fitted.zRealOhm()[0]);
        // An arc that peaks within a decade of an open end takes up what the limit there gives away.
        leaveOpen(
                column -> fast.contains(column.quantity().part())
                        || peakHz(column) > highestHz / (fast.isEmpty() ? 1 : 10),
                Wording.openAtTheTop(highestHz, fitted.zImagOhm()[top] > 0));
        boolean loop = columns.stream()
                .anyMatch(column -> column.quantity().part() == Part.LOOP && peakHz(column) < 10 * lowestHz);
        leaveOpen(
                column ->
                        slow.contains(column.quantity().part()) || peakHz(column) < lowestHz * (slow.isEmpty() ? 1 : 3),
                Wording.openAtTheBottom(lowestHz, tail, loop));
    }

    /** Of the column's block; NaN if it has no time constant. */
    private double peakHz(Column column) {
        String time = column.quantity().timeConstant();
        return time == null ? Double.NaN : 1 / (2 * Math.PI * interval(time).median());
    }

    /** The limit, if it is an extrapolation from the end of the sweep, and Rp too if the doubt is a fair part of it. */
    private Set<Part> beyondEnd(Part limitPart, double endOhm) {
        Interval limit = interval(limitPart).orElse(null);
        if (limit == null
                || Math.abs(limit.median() - endOhm) <= Tuning.Determined.EXTRAPOLATED_SHARE * limit.median()
                || limit.width() <= Tuning.Determined.EXTRAPOLATED_WIDTH * limit.median()) {
            return Set.of();
        }
        return interval(Part.POLARISATION)
                        .filter(rp -> limit.width() > Tuning.Determined.EXTRAPOLATED_WIDTH / 2 * rp.median())
                        .isPresent()
                ? Set.of(limitPart, Part.POLARISATION)
                : Set.of(limitPart);
    }

    private void checkRival(Rival rival) {
        leaveOpen(
                column -> {
                    double ratio = column.value().applyAsDouble(rival.other.values())
                            / column.value().applyAsDouble(rival.main.values());
                    return Math.abs(Math.log(ratio)) > Math.log(Math.max(1.2, Math.sqrt(factor(column.name()))));
                },
                Wording.rival(rival.share));
    }

    private void checkPrior(String name, PriorDensity density) {
        if (Math.log(factor(name)) / 3.92 > Tuning.Determined.PRIOR_WIDTH_SHARE * density.relativeSd()) {
            leaveOpen(column -> column.name().equals(name), Wording.decidedByPrior(name));
        }
        double distanceSd = Math.abs(Math.log(interval(name).median() / density.typical())) / density.relativeSd();
        if (distanceSd > Tuning.Determined.FAR_SD) {
            conflicts.add(Wording.priorConflict(name, distanceSd));
        }
    }

    /** The ratio of the 95 % interval's ends; infinite if it holds zero. */
    private double factor(String name) {
        double ratio = interval(name).q975() / interval(name).q025();
        return ratio > 0 ? Math.max(ratio, 1 / ratio) : Double.POSITIVE_INFINITY;
    }

    private Optional<Interval> interval(Part part) {
        return columns.stream()
                .filter(column -> column.quantity().part() == part)
                .findFirst()
                .map(column -> interval(column.name()));
    }

    private Interval interval(String name) {
        return requireNonNull(intervals.get(name), name);
    }
}
