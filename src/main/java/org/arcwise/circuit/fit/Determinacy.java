package org.arcwise.circuit.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Relaxation;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/** Which numbers the data leave open, and why: the edge of the sweep, a prior, a rival solution, or too little signal. */
final class Determinacy {
    /** A limit is extrapolated when it lies this far from the curve's end, as a share of itself... */
    private static final double EXTRAPOLATED_SHARE = 0.1;
    /** ...and the extrapolation shows in an interval this wide. */
    private static final double EXTRAPOLATED_WIDTH = 0.04;
    /** A posterior this wide, as a share of its prior, is mostly that prior. */
    private static final double PRIOR_WIDTH_SHARE = 0.75;

    private static final double CONFLICT_SD = 4;
    private static final double MAX_INTERVAL_FACTOR = 4;
    /** Q moves with every change of its exponent, so it is wide even when its arc is sharp. */
    private static final double MAX_INTERVAL_FACTOR_OF_Q = 10;

    private static final double MAX_INTERVAL_FACTOR_OF_EXPONENT = 1.7;

    private final Problem problem;
    private final Map<String, Interval> intervals;
    private final Set<String> open = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    Determinacy(
            Approximation approximation,
            Residuals residuals,
            Map<String, Interval> intervals,
            Map<String, Prior> stated) {
        this.problem = approximation.problem();
        this.intervals = intervals;
        checkRedundancy(stated.keySet());
        checkEdges(residuals);
        approximation.rivals().forEach(rival -> checkRival(approximation, rival));
        stated.forEach(this::checkPrior);
        checkWidths();
    }

    boolean isDetermined(String name) {
        return !open.contains(name);
    }

    List<String> warnings() {
        return warnings;
    }

    private void checkRedundancy(Set<String> known) {
        List<String> redundant = problem.model().redundantColumns(known);
        if (open.addAll(redundant)) {
            warnings.add(notDetermined(redundant) + ", whatever their intervals: in this circuit other values of them "
                    + "give exactly the same impedance. Remove an element, or fix a value that you know.");
        }
    }

    private void checkEdges(Residuals residuals) {
        Spectrum fitted = residuals.fitted();
        int top = residuals.highestSound();
        double highestHz = fitted.frequencyHz()[top];
        double lowestHz = fitted.frequencyHz()[0];
        List<String> fast = beyondEdge("Rs", fitted.zRealOhm()[top]);
        List<String> slow = beyondEdge("Rtotal", fitted.zRealOhm()[0]);
        List<Relaxation> relaxations = problem.model().relaxations();
        for (Relaxation relaxation : relaxations) {
            double peakHz = 1 / (2 * Math.PI * interval(relaxation.tauColumn()).median());
            // An arc that peaks within a decade of an open end takes up what the limit there gives away.
            if (peakHz > (fast.contains("Rs") ? highestHz / 10 : highestHz)) {
                fast.addAll(relaxation.columns());
            } else if (peakHz < (slow.contains("Rtotal") ? lowestHz * 3 : lowestHz)) {
                slow.addAll(relaxation.columns());
            }
        }
        fast.removeIf(this::isConstant);
        slow.removeIf(this::isConstant);
        open.addAll(fast);
        open.addAll(slow);
        if (!fast.isEmpty()) {
            boolean total = intervals.containsKey("Rtotal") && isDetermined("Rtotal");
            warnings.add(notDetermined(fast) + ": an arc is still open at " + Figures.hertz(highestHz)
                    + ", the highest usable frequency. " + (total ? "Rtotal is not affected. " : "")
                    + "Measure to higher frequencies, or fix Rs if you know it.");
        }
        if (!slow.isEmpty()) {
            warnings.add(
                    notDetermined(slow) + ": the spectrum has not closed at " + Figures.hertz(lowestHz)
                            + ", the lowest frequency. Measure to lower frequencies or, for a diffusion tail, use a circuit with a Warburg element.");
        }
    }

    /** The limit, if it is an extrapolation from the curve's end, and Rp too if the gap is a fair part of it. */
    private List<String> beyondEdge(String limitName, double endOhm) {
        List<String> names = new ArrayList<>();
        Interval limit = intervals.get(limitName);
        if (limit == null) {
            return names;
        }
        double gapOhm = Math.abs(limit.median() - endOhm);
        if (gapOhm > EXTRAPOLATED_SHARE * limit.median() && limit.width() > EXTRAPOLATED_WIDTH * limit.median()) {
            names.add(limitName);
            Interval polarisation = intervals.get("Rp");
            if (polarisation != null && limit.width() > EXTRAPOLATED_WIDTH / 2 * polarisation.median()) {
                names.add("Rp");
            }
        }
        return names;
    }

    private void checkRival(Approximation approximation, Approximation.Component rival) {
        double[] main = approximation.main().mode().state().values();
        double[] other = rival.mode().state().values();
        List<String> differing = problem.model().columns().stream()
                .filter(column -> {
                    double ratio =
                            column.value().applyAsDouble(other) / column.value().applyAsDouble(main);
                    return Math.abs(Math.log(ratio)) > Math.log(Math.max(1.2, Math.sqrt(factor(column.name()))));
                })
                .map(Column::name)
                .toList();
        open.addAll(differing);
        warnings.add("A second, different solution fits about as well (probability "
                + Figures.percent(approximation.share(rival)) + ")"
                + (differing.isEmpty() ? "" : ", with other values of " + Words.list(differing))
                + ". Try a simpler circuit, or a prior on a time constant that you know.");
    }

    private void checkPrior(String name, Prior prior) {
        if (prior.value() != null) {
            return;
        }
        PriorDensity density = PriorDensity.of(prior);
        if (Math.log(factor(name)) / 3.92 > PRIOR_WIDTH_SHARE * density.relativeSd() && open.add(name)) {
            warnings.add(
                    name
                            + " is decided by its prior more than by the data. Widen the prior to see what the data alone say.");
        }
        double distanceSd = Math.abs(Math.log(interval(name).median() / density.typical())) / density.relativeSd();
        if (distanceSd > CONFLICT_SD) {
            warnings.add("The data put " + name + " " + Math.round(distanceSd)
                    + " standard deviations from its prior. Check the prior's value and unit (SI), or widen it.");
        }
    }

    private void checkWidths() {
        List<String> loose = new ArrayList<>();
        for (Column column : problem.model().columns()) {
            double most = column.unit().isEmpty()
                    ? MAX_INTERVAL_FACTOR_OF_EXPONENT
                    : column.unit().contains("^") ? MAX_INTERVAL_FACTOR_OF_Q : MAX_INTERVAL_FACTOR;
            // An inductance too small to see is the usual case, and needs no warning.
            if (factor(column.name()) > most
                    && open.add(column.name())
                    && !column.unit().equals("H")) {
                loose.add(column.name());
            }
        }
        if (!loose.isEmpty()) {
            warnings.add(notDetermined(loose) + ": the data allow a wide range, within which the prior decides. "
                    + "Try a simpler circuit, a measurement with less noise, or a prior for what you know.");
        }
    }

    private boolean isConstant(String name) {
        return interval(name).width() == 0;
    }

    private static String notDetermined(List<String> names) {
        return Words.list(names) + (names.size() == 1 ? " is" : " are") + " not determined";
    }

    /** The ratio of the 95 % interval's ends. */
    private double factor(String name) {
        return interval(name).q975() / interval(name).q025();
    }

    private Interval interval(String name) {
        return requireNonNull(intervals.get(name), name);
    }
}
