package org.arcwise.circuit.judgement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.judgement.Warning.FitWarningCode;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.Quantity;
import org.arcwise.inference.Sampler;
import org.arcwise.spectrum.Figures;

/** Every sentence that a fit says to its user. */
public final class Wording {
    static final String REDUNDANT =
            "In this circuit other values give exactly the same impedance, whatever the intervals: remove an element, or fix a value that you know.";
    static final String END_MISSED = "The circuit does not end where the points do: read Rlf.";
    static final String LOOSE =
            "The data allow a wide range, within which the prior decides: a simpler circuit, less noise or a prior for what you know would narrow it.";

    private static final double NOTABLE_CHANGE = 0.003;

    private Wording() {}

    static Warning noArc() {
        return new Warning(
                FitWarningCode.NO_ARC,
                "No arc stands clear of the scatter, so no circuit can be trusted on this spectrum. "
                        + "Check the contacts, the amplitude and that the cell was steady, and measure again.");
    }

    static Warning misfit(double share, double hertz, boolean loop) {
        return new Warning(
                FitWarningCode.MISFIT,
                "The circuit does not describe the data: it misses them by " + place(share, hertz)
                        + ", more than their noise explains. " + remedy(loop));
    }

    static Warning roughFit(double share, double hertz, boolean loop) {
        return new Warning(
                FitWarningCode.ROUGH_FIT,
                "The circuit follows the data only roughly: it misses them by " + place(share, hertz) + ". "
                        + remedy(loop));
    }

    private static String place(double share, double hertz) {
        return Figures.percent(share) + " around " + Figures.hertz(hertz);
    }

    private static String remedy(boolean loop) {
        return loop
                ? "The spectrum has an inductive loop: let Arcwise choose the model, add a Loop to the circuit, or set a frequency range that leaves it out."
                : "Try more arcs, another circuit or a narrower frequency range, and see the Kramers-Kronig check for drift.";
    }

    static Warning manyDiscounted(int discounted, int points) {
        return new Warning(
                FitWarningCode.MANY_DISCOUNTED,
                "The circuit fits only by setting aside " + discounted + " of the " + points
                        + " points. Look at the marked points, and set a frequency range that leaves out what is not the cell's.");
    }

    static Warning topGivenUp(double hertz) {
        return new Warning(
                FitWarningCode.END_GIVEN_UP,
                "The points above " + Figures.hertz(hertz) + " do not follow the circuit and were given "
                        + "little weight; wiring often causes this. Set that as the highest frequency to leave them out.");
    }

    static Warning bottomGivenUp(double hertz, double lastShare) {
        return new Warning(
                FitWarningCode.END_GIVEN_UP,
                "The points below " + Figures.hertz(hertz) + " do not follow the circuit, which misses the last by "
                        + Figures.percent(lastShare)
                        + ". The cell may have drifted while they were measured: see the Kramers-Kronig check.");
    }

    public static Warning vbFailed(Sampler.Run run, Sampler.Standard standard) {
        return new Warning(
                FitWarningCode.NOT_CONVERGED,
                "The quick (VB) fit could not capture this posterior: " + faults(run, standard)
                        + ". Its intervals may be too narrow. Use the MCMC fit, or try a simpler circuit.");
    }

    public static Warning mayBeNarrow(List<String> names) {
        return new Warning(
                FitWarningCode.MAY_BE_NARROW,
                "The quick (VB) fit may have cut a long tail off " + list(names)
                        + ", so its intervals can be too narrow. Quote the MCMC fit's.");
    }

    public static Warning mcmcFailed(Sampler.Run run, Sampler.Standard standard, boolean tooShort) {
        return new Warning(
                FitWarningCode.NOT_CONVERGED,
                tooShort
                        ? "MCMC was too short to show that it converged. Ask for at least 4 chains of 1,000 draws."
                        : "MCMC did not converge: " + faults(run, standard)
                                + ". This usually means that the data cannot tell the circuit's parts apart: "
                                + "try a simpler circuit (fewer arcs), priors for what you know, or more draws.");
    }

    private static String faults(Sampler.Run run, Sampler.Standard standard) {
        List<String> faults = new ArrayList<>();
        if (!(run.mixing().maxRHat() < standard.maxRHat())) {
            faults.add("the chains disagree (R-hat " + figure(run.mixing().maxRHat(), 4) + ", should be under "
                    + standard.maxRHat() + ")");
        }
        if (!(run.mixing().minEss() > standard.minEss())) {
            faults.add("only " + Math.round(run.mixing().minEss()) + " draws are effective ("
                    + Math.round(standard.minEss()) + " are needed)");
        }
        if (!(run.minEBfmi() > standard.minEBfmi())) {
            faults.add("the tails were poorly explored (E-BFMI " + figure(run.minEBfmi(), 2) + ")");
        }
        if (run.divergences() > standard.maxDivergentShare() * run.draws().length) {
            faults.add("the sampler lost its way in " + run.divergences() + " of its moves (divergences)");
        }
        return list(faults);
    }

    public static Warning stepLimit() {
        return new Warning(
                FitWarningCode.STEP_LIMIT,
                "The step limit was reached before the ELBO had settled, which takes at least 2,000 steps to see. Allow more steps, or change the learning rate.");
    }

    public static Warning meanFieldTooNarrow(double least, double most) {
        return new Warning(
                FitWarningCode.TOO_NARROW,
                "The mean-field method ignores how parameters trade against each other, so its intervals are too narrow: here "
                        + figure(least, 2) + " to " + figure(most, 2)
                        + " times those of the full posterior. Use it to reproduce the paper, and VB or MCMC to decide.");
    }

    /** An arc or a loop of which nothing is determined is named as a whole. */
    static Warning notDetermined(List<Column> open, List<Column> all, List<String> reasons) {
        List<String> names = open.stream()
                .sorted(Comparator.comparing(column -> column.quantity().timeConstant() != null))
                .map(column -> {
                    Quantity quantity = column.quantity();
                    boolean whole = quantity.arc() != null
                            && all.stream()
                                    .filter(other ->
                                            Objects.equals(other.quantity().arc(), quantity.arc()))
                                    .allMatch(open::contains);
                    return whole ? "arc " + quantity.arc() : column.name();
                })
                .distinct()
                .toList();
        String subject = list(names).replaceFirst("^arc ", "Arc ");
        return new Warning(
                FitWarningCode.NOT_DETERMINED,
                subject + (names.size() == 1 ? " is" : " are") + " not determined. " + String.join(" ", reasons));
    }

    static String openAtTheTop(double hertz, boolean crossed) {
        return crossed
                ? "The fastest arc runs into the leads' inductance, so it trades against Rs: read Rhf, where the spectrum crosses the axis, or fix Rs if you know it."
                : "An arc is still open at " + Figures.hertz(hertz)
                        + ", the highest usable frequency: measure to higher frequencies, or fix Rs if you know it.";
    }

    static String openAtTheBottom(double hertz, boolean tail, boolean loop) {
        String end = Figures.hertz(hertz) + ", the lowest frequency";
        if (tail) {
            return "The spectrum ends in a diffusion tail at " + end
                    + ", so Rp and Rtotal hold only the arcs before it.";
        }
        return loop
                ? "The inductive loop has not closed at " + end
                        + ", and a cell that drifts draws the same hook: see the Kramers-Kronig check, and read Rlf."
                : "The spectrum has not closed at " + end
                        + ": measure to lower frequencies or, for a diffusion tail, use a circuit with a Warburg element.";
    }

    static String rival(double share) {
        return "A second, different solution fits about as well (probability " + Figures.percent(share)
                + "): try a simpler circuit, or a prior on a time constant that you know.";
    }

    static String decidedByPrior(String name) {
        return name + " is decided by its prior more than by the data: widen that to see what they alone say.";
    }

    static Warning priorConflict(String name, double distanceSd) {
        return new Warning(
                FitWarningCode.PRIOR_CONFLICT,
                "The data put " + name + " " + Math.round(distanceSd)
                        + " standard deviations from its prior. Check the prior's value and unit (SI), or widen it.");
    }

    /** @param changes by the name of a limit, its relative change under the other model */
    public static Warning closeChoice(Model chosen, Model other, double probability, Map<String, Double> changes) {
        List<String> differences = changes.entrySet().stream()
                .filter(change -> Math.abs(change.getValue()) > NOTABLE_CHANGE)
                .map(change -> change.getKey() + " would be " + Figures.percent(Math.abs(change.getValue()))
                        + (change.getValue() > 0 ? " higher" : " lower"))
                .toList();
        return new Warning(
                FitWarningCode.CLOSE_CHOICE,
                "The model is a close call: the fit has " + chosen.title() + ", and the probability of "
                        + other.title() + " is " + Figures.percent(probability) + ". With that, "
                        + (differences.isEmpty()
                                ? list(List.copyOf(changes.keySet())) + " would hardly change"
                                : list(differences))
                        + ".");
    }

    private static String figure(double value, int digits) {
        return Double.isFinite(value) ? Figures.of(value, digits) : "too large to compute";
    }

    /** "a", "a and b", "a, b and c". */
    private static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
