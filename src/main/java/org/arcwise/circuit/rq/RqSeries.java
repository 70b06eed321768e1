package org.arcwise.circuit.rq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.circuit.model.Parameter.Kind;
import org.arcwise.circuit.model.PriorDensity;
import org.arcwise.circuit.model.Relaxation;
import org.arcwise.circuit.model.Response;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;

/** Rs + jωL + a series of RQ arcs, numbered by rising time constant. */
public final class RqSeries implements CircuitModel {
    private static final String Q_UNIT = "S·s^α";

    /** A prior on Q where τ is the unknown, or the other way round. */
    private record Restated(int arc, PriorDensity density) {}

    private final RqLayout layout;
    private final RqStarts starts;
    private final Kernel kernel;
    private final boolean swappable;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<String, Prior> restatedPriors = new LinkedHashMap<>();
    private final Restated[] restated;

    /**
     * @param spectrum by rising frequency
     * @param stated the request's priors, resolved
     * @param inferQ take Q as the unknown, as the paper does, where τ is not fixed
     */
    public RqSeries(Spectrum spectrum, int arcs, Map<String, Prior> stated, boolean inferQ, Kernel kernel) {
        this.kernel = kernel;
        RqOutline outline = new RqOutline(spectrum);
        parameters.add(new Parameter("Rs", "Ω", Kind.AMPLITUDE, outline.seriesPrior()));
        parameters.add(new Parameter("L", "H", Kind.AMPLITUDE, outline.inductancePrior()));
        boolean[] timeIsQ = new boolean[arcs];
        List<Restated> restatements = new ArrayList<>();
        for (int arc = 0; arc < arcs; arc++) {
            int number = arc + 1;
            checkStated(stated, number);
            String statedOn = (stated.containsKey("Q" + number) ? "Q" : "tau") + number;
            Prior prior = stated.getOrDefault(statedOn, outline.tauPrior());
            timeIsQ[arc] = prior.value() != null ? statedOn.startsWith("Q") : inferQ;
            String unknown = (timeIsQ[arc] ? "Q" : "tau") + number;
            if (!unknown.equals(statedOn)) {
                restatedPriors.put(statedOn, prior);
                restatements.add(new Restated(arc, PriorDensity.of(prior)));
            }
            parameters.add(new Parameter("R" + number, "Ω", Kind.AMPLITUDE, outline.resistancePrior()));
            parameters.add(new Parameter(
                    unknown, timeIsQ[arc] ? Q_UNIT : "s", Kind.SCALE, unknown.equals(statedOn) ? prior : null));
            parameters.add(new Parameter("alpha" + number, "", Kind.FRACTION, RqOutline.alphaPrior()));
        }
        checkFixedOrder(stated, arcs);
        layout = new RqLayout(timeIsQ);
        starts = new RqStarts(layout, outline, stated);
        swappable = IntStream.range(0, arcs).allMatch(arc -> timeIsQ[arc] == timeIsQ[0]);
        restated = restatements.toArray(Restated[]::new);
    }

    private static void checkStated(Map<String, Prior> stated, int number) {
        if (stated.containsKey("Q" + number) && stated.containsKey("tau" + number)) {
            throw new InvalidInputException("Q" + number + " and tau" + number
                    + " both have a prior, but one follows from the other. Keep one of the two.");
        }
        Prior resistance = stated.get("R" + number);
        if (resistance != null && resistance.value() != null && resistance.value() == 0) {
            throw new InvalidInputException("R" + number + " is fixed at 0. Fit one arc fewer instead.");
        }
    }

    private static void checkFixedOrder(Map<String, Prior> stated, int arcs) {
        double previousS = Double.NEGATIVE_INFINITY;
        for (int number = 1; number <= arcs; number++) {
            Prior prior = stated.get("tau" + number);
            Double fixedS = prior == null ? null : prior.value();
            if (fixedS != null && fixedS <= previousS) {
                throw new InvalidInputException("Arcs are numbered by rising time constant, so tau" + number
                        + " must be fixed above those before it.");
            }
            previousS = fixedS == null ? previousS : fixedS;
        }
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("Rs", "Ω", values -> values[RqLayout.SERIES]));
        columns.add(new Column("L", "H", values -> values[RqLayout.INDUCTANCE]));
        IntStream.range(0, layout.arcs()).forEach(arc -> {
            int number = arc + 1;
            columns.add(new Column("R" + number, "Ω", values -> values[RqLayout.resistance(arc)]));
            columns.add(new Column("Q" + number, Q_UNIT, values -> layout.q(values, arc)));
            columns.add(new Column("alpha" + number, "", values -> values[RqLayout.alpha(arc)]));
            columns.add(new Column("tau" + number, "s", values -> layout.tau(values, arc)));
        });
        columns.add(new Column("Rp", "Ω", layout::polarisationOhm));
        columns.add(new Column("Rtotal", "Ω", values -> values[RqLayout.SERIES] + layout.polarisationOhm(values)));
        return columns;
    }

    @Override
    public Response response(double[] frequencyHz) {
        return new RqResponse(layout, frequencyHz, kernel);
    }

    @Override
    public List<double[]> starts(RandomGenerator random) {
        return starts.initial(random);
    }

    @Override
    public List<double[]> variations(double[] best, RandomGenerator random) {
        return starts.variations(best);
    }

    @Override
    public boolean order(double[] values, int[] source) {
        for (int arc = 1; arc < layout.arcs(); arc++) {
            for (int place = arc;
                    place > 0 && tauAt(values, source, place) < tauAt(values, source, place - 1);
                    place--) {
                if (!swappable) {
                    return false;
                }
                for (int slot = RqLayout.resistance(place); slot <= RqLayout.alpha(place); slot++) {
                    int moved = source[slot];
                    source[slot] = source[slot - 3];
                    source[slot - 3] = moved;
                }
            }
        }
        return true;
    }

    private double tauAt(double[] values, int[] source, int place) {
        return layout.tau(values, (source[RqLayout.resistance(place)] - RqLayout.resistance(0)) / 3);
    }

    @Override
    public List<Relaxation> relaxations() {
        return IntStream.rangeClosed(1, layout.arcs())
                .mapToObj(n ->
                        new Relaxation("arc " + n, "tau" + n, Arrays.asList("R" + n, "Q" + n, "alpha" + n, "tau" + n)))
                .toList();
    }

    @Override
    public Map<String, Prior> restatedPriors() {
        return restatedPriors;
    }

    /** log Q = α log τ − log R, so the density of log τ is α times that of log Q. */
    @Override
    public double restatedLogPrior(double[] values, double[] gradient) {
        double sum = 0;
        for (Restated prior : restated) {
            int arc = prior.arc;
            double resistance = values[RqLayout.resistance(arc)];
            double time = values[RqLayout.time(arc)];
            double alpha = values[RqLayout.alpha(arc)];
            double logTime = Math.log(time);
            boolean onTau = layout.timeIsQ(arc);
            double logOther = onTau ? (Math.log(resistance) + logTime) / alpha : alpha * logTime - Math.log(resistance);
            // Passing 1 as the value gives the slope in its logarithm.
            double slope = prior.density.slope(1, logOther) + 1;
            double alphaPower = onTau ? -1 : 1;
            sum += prior.density.logDensity(1, logOther) + logOther + alphaPower * Math.log(alpha) - logTime;
            gradient[RqLayout.time(arc)] -= 1 / time;
            gradient[RqLayout.alpha(arc)] += alphaPower / alpha;
            if (onTau) {
                layout.addLogTauSlope(values, arc, logOther, slope, gradient);
            } else {
                gradient[RqLayout.resistance(arc)] -= slope / resistance;
                gradient[RqLayout.time(arc)] += slope * alpha / time;
                gradient[RqLayout.alpha(arc)] += slope * logTime;
            }
        }
        return sum;
    }
}
