package org.arcwise.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.curve.Curve;
import org.arcwise.curve.FrequencyRange;
import org.arcwise.curve.Resistances;
import org.arcwise.health.findings.Acknowledgement;
import org.arcwise.health.findings.LoggedEvent;
import org.arcwise.health.indicators.Compensation;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.IndicatorRole;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.series.Placement;
import org.arcwise.health.series.Timeline;
import org.arcwise.health.trends.TrendSpan;

/** A series of simulated readings, with the errors that curves of field spectra have. Ids count from 0, as positions do. */
public final class SimulatedSeries {
    public static final double HOURS_APART = 75;

    private final Random random;
    final List<Observation> observations = new ArrayList<>();
    final List<Acknowledgement> acknowledgements = new ArrayList<>();
    final List<LoggedEvent> events = new ArrayList<>();
    final Map<String, Indicator> ofCircuit = new LinkedHashMap<>();
    HealthRules rules = HealthRules.DEFAULTS;
    TrendSpan span = TrendSpan.WHOLE;
    double scatter = 0.005;
    boolean circuitIsSet;
    long firstId;

    public SimulatedSeries(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    static Placement placement(long id, Double hours) {
        return new Placement(id, "", new OperatingPoint(null, null, null), hours, null, "m" + id, "m" + id, 0, "");
    }

    static SeriesHealth assess(
            List<Observation> observations, Map<String, Indicator> indicators, SimulatedSeries settings) {
        var timeline = new Timeline(
                observations.stream().map(o -> o.placement().moment()).toList(), null);
        return new Assessor(
                        new ObservedSeries(
                                observations,
                                indicators,
                                settings.circuitIsSet,
                                settings.rules,
                                timeline,
                                Compensation.NONE),
                        settings.events)
                .assess(settings.acknowledgements, settings.span, 100.0);
    }

    SimulatedSeries add(CurveState state, Map<String, Reading> readings, Verdict validity, Double hours) {
        observations.add(new Observation(
                placement(firstId + observations.size(), hours),
                state,
                readings,
                validity,
                false,
                false,
                state == CurveState.USABLE ? null : "bad"));
        return this;
    }

    SimulatedSeries add(CurveState state, Map<String, Reading> readings, Verdict validity) {
        return add(state, readings, validity, observations.size() * HOURS_APART);
    }

    SimulatedSeries add(Map<String, Reading> readings) {
        return add(CurveState.USABLE, readings, Verdict.VALID);
    }

    SimulatedSeries healthy(int count) {
        return moved(count, 1, 1, 1, 1);
    }

    /** Each argument multiplies the healthy value. */
    SimulatedSeries moved(int count, double ohmic, double high, double middle, double low) {
        return moved(count, ohmic, high, middle, low, readings -> readings);
    }

    SimulatedSeries moved(
            int count, double ohmic, double high, double middle, double low, UnaryOperator<Map<String, Reading>> edit) {
        for (int i = 0; i < count; i++) {
            add(edit.apply(readings(ohmic, high, middle, low)));
        }
        return this;
    }

    Map<String, Reading> readings(double ohmic, double high, double middle, double low) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        double polarisation = 1e-3 * (high + middle + 4 * low);
        readings.put("Rhf", reading(2e-3 * ohmic, 0.002));
        readings.put("Rpol", reading(polarisation, 0.012));
        readings.put("Rlf", reading(2e-3 * ohmic + polarisation, 0.009));
        readings.put("band:low", reading(4e-3 * low, 0.02));
        readings.put("band:middle", reading(1e-3 * middle, 0.008));
        readings.put("band:high", reading(1e-3 * high, 0.005));
        return readings;
    }

    Reading reading(double truth, double error) {
        double median = truth * Math.exp(Math.hypot(error, scatter) * random.nextGaussian());
        return new Reading(median, median * Math.exp(-1.96 * error), median * Math.exp(1.96 * error), true);
    }

    SimulatedSeries follow(String name, IndicatorRole role, String consistentWith) {
        String unit = role == IndicatorRole.TIME_CONSTANT ? "s" : Indicator.OHM;
        ofCircuit.put(name, new Indicator(name, role, unit, name, name, consistentWith, null, null));
        return this;
    }

    SimulatedSeries pick(int... positions) {
        for (int position : positions) {
            Observation old = observations.get(position);
            observations.set(
                    position,
                    new Observation(
                            old.placement(), old.state(), old.readings(), old.validity(), true, false, old.note()));
        }
        return this;
    }

    Map<String, Indicator> indicators() {
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        Resistances.within(new Curve.Span(new FrequencyRange(0.1, 1e4), 1e4), rules.bandRanges())
                .forEach(read -> indicators.put(read.name(), Indicator.of(read, rules)));
        indicators.putAll(ofCircuit);
        return indicators;
    }

    SeriesHealth assess() {
        return assess(observations, indicators(), this);
    }

    List<HealthStatus> statuses() {
        return assess().points().stream().map(HistoryPoint::status).toList();
    }
}
