package org.arcwise.health;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arcwise.circuit.FitResult;
import org.arcwise.spectrum.Spectrum;

/** Builds a series from real fits, or from simulated summaries with the errors that real fits have. */
public final class SimulatedSeries {
    public static final double HOURS_APART = 75;

    private final Random random;
    final List<Placement> placements = new ArrayList<>();
    final Map<Long, Observation> observations = new HashMap<>();
    final List<Acknowledgement> acknowledgements = new ArrayList<>();
    final List<Double> renewalHours = new ArrayList<>();
    HealthRules rules = HealthRules.DEFAULTS;
    TrendSpan span = TrendSpan.WHOLE;
    double scatter = 0.005;

    public SimulatedSeries(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    public static Observation observe(FitResult fit, Spectrum spectrum) {
        Observation.FitState state =
                fit.diagnostics().reliable() ? Observation.FitState.RELIABLE : Observation.FitState.UNRELIABLE;
        return new Observation(state, Indicators.of(fit, spectrum, FrequencyBand.DEFAULTS), null, false, null);
    }

    /** Measurement ids count from 0, as positions do. */
    public SimulatedSeries add(Observation observation, double hours) {
        long id = placements.size();
        placements.add(
                new Placement(id, "", new OperatingPoint(null, null, null), hours, null, "m" + id, "m" + id, 0, ""));
        observations.put(id, observation);
        return this;
    }

    public SimulatedSeries add(Observation observation) {
        return add(observation, placements.size() * HOURS_APART);
    }

    SimulatedSeries healthy(int count) {
        return moved(count, 1, 1, 1, 1);
    }

    /** Each argument multiplies the healthy value. */
    SimulatedSeries moved(int count, double rs, double high, double middle, double low) {
        for (int i = 0; i < count; i++) {
            add(new Observation(Observation.FitState.RELIABLE, readings(rs, high, middle, low), null, false, null));
        }
        return this;
    }

    Map<String, Reading> readings(double rs, double high, double middle, double low) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        double rp = 1e-3 * (high + middle + 4 * low);
        readings.put("Rs", reading(2e-3 * rs, 0.002, Reading.OHM));
        readings.put("Rp", reading(rp, 0.009, Reading.OHM));
        readings.put("Rtotal", reading(2e-3 * rs + rp, 0.007, Reading.OHM));
        readings.put("band:low", reading(4e-3 * low, 0.014, Reading.OHM));
        readings.put("band:middle", reading(1e-3 * middle, 0.015, Reading.OHM));
        readings.put("band:high", reading(1e-3 * high, 0.008, Reading.OHM));
        double[] resistanceOhm = {1e-3 * high, 1e-3 * middle, 4e-3 * low};
        double[] tauS = {3e-4, 1e-2, 0.15};
        for (int arc = 0; arc < 3; arc++) {
            readings.put("R" + (arc + 1), reading(resistanceOhm[arc], arc == 1 ? 0.07 : 0.03, Reading.OHM));
            readings.put("tau" + (arc + 1), reading(tauS[arc], 0.05, "s"));
            readings.put("alpha" + (arc + 1), reading(0.85, 0.02, ""));
        }
        return readings;
    }

    Reading reading(double truth, double error, String unit) {
        double median = truth * Math.exp(Math.hypot(error, scatter) * random.nextGaussian());
        return new Reading(median, median * Math.exp(-1.96 * error), median * Math.exp(1.96 * error), unit, true);
    }

    public SimulatedSeries pick(long id) {
        Observation old = observations.get(id);
        observations.put(id, new Observation(old.state(), old.readings(), old.validity(), true, old.reason()));
        return this;
    }

    public SeriesHealth assess() {
        Timeline timeline = new Timeline(placements, null);
        Series series = Series.group(placements, timeline, rules.tolerances()).get(0);
        return new Assessor(rules, timeline, observations, acknowledgements).assess(series, renewalHours, span, 100.0);
    }

    public List<HealthStatus> statuses() {
        return assess().points().stream().map(HistoryPoint::status).toList();
    }
}
