package org.arcwise.health;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.general.Block;
import org.arcwise.circuit.general.CircuitParser;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/** Reduces a posterior to the readings that a history follows. */
public final class Indicators {

    private static final int BAND_DRAWS = 1_000;
    private static final int DIGITS = 6;

    /** A band may reach this factor beyond the measured frequencies before it is more the model's than the data's. */
    private static final double MAX_EXTRAPOLATION = 3.5;

    /** The widest interval of a determined band, as the ratio of its ends. */
    private static final double MAX_INTERVAL_RATIO = 2;

    private Indicators() {}

    /** Rs, Rp and Rtotal, then the bands, then the circuit's own parameters. */
    public static Map<String, Reading> of(FitResult fit, Spectrum spectrum, List<FrequencyBand> bands) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (String name : IndicatorNames.SUMS) {
            ParameterSummary parameter = fit.parameters().get(name);
            if (parameter != null) {
                add(readings, name, parameter);
            }
        }
        Draws draws = fit.draws().thinned(BAND_DRAWS);
        Curves curves = Curves.of(fit.arcs(), fit.circuit(), draws);
        DoubleSummaryStatistics fittedHz = Arrays.stream(fit.details().points().index())
                .mapToDouble(i -> spectrum.frequencyHz()[i])
                .summaryStatistics();
        for (FrequencyBand band : bands) {
            Interval resistance = resistance(curves, draws.size(), band);
            boolean determined = band.minFrequencyHz() * MAX_EXTRAPOLATION >= fittedHz.getMin()
                    && band.maxFrequencyHz() / MAX_EXTRAPOLATION <= fittedHz.getMax()
                    && resistance.q975() < MAX_INTERVAL_RATIO * resistance.q025();
            add(readings, band.indicator(), resistance, Reading.OHM, determined);
        }
        String circuit = fit.circuit();
        Predicate<String> followed =
                circuit == null ? name -> IndicatorNames.arcOf(name) > 0 : describesTheCell(circuit);
        fit.parameters().forEach((name, parameter) -> {
            if (followed.test(name)) {
                add(readings, name, parameter);
            }
        });
        return readings;
    }

    /** The inductive blocks in series are the wiring's, and sigma is the instrument's. */
    private static Predicate<String> describesTheCell(String circuit) {
        List<String> wiring = CircuitParser.parse(circuit).inSeries().stream()
                .filter(Block::isWiring)
                .flatMap(block -> block.allParameterNames().stream())
                .toList();
        return name -> !name.equals("sigma") && !wiring.contains(name);
    }

    private static Interval resistance(Curves curves, int draws, FrequencyBand band) {
        double[] endsHz = {band.minFrequencyHz(), band.maxFrequencyHz()};
        double[] resistanceOhm = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
            double[] realOhm = curves.total(draw, endsHz).zRealOhm();
            resistanceOhm[draw] = realOhm[0] - realOhm[1];
        }
        return Interval.of(resistanceOhm);
    }

    private static void add(Map<String, Reading> readings, String name, ParameterSummary parameter) {
        if (!parameter.fixed()) {
            Interval interval = new Interval(parameter.median(), parameter.q025(), parameter.q975());
            add(readings, name, interval, parameter.unit(), parameter.determined());
        }
    }

    private static void add(
            Map<String, Reading> readings, String name, Interval value, String unit, boolean determined) {
        if (Double.isFinite(value.width())) {
            readings.put(
                    name,
                    new Reading(round(value.median()), round(value.q025()), round(value.q975()), unit, determined));
        }
    }

    /** Further digits are sampling noise, and would make a long history half as large again. */
    private static double round(double value) {
        return Figures.rounded(value, DIGITS);
    }
}
