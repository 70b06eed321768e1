package org.arcwise.portal.demo;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.model.Model;
import org.arcwise.spectrum.Spectrum;

/** The simulated life of a six-cell stack. Each cell and time always gives the same file. */
final class DemoSpectra {
    static final int CELLS = 6;
    static final int LAST_HOUR = 4_500;
    static final int HOURS_APART = 250;
    static final int SHORT_OF_FUEL_FROM = 1_650;
    static final int SHORT_OF_FUEL_UNTIL = 2_350;
    static final int SHORT_OF_FUEL_AGAIN = 4_000;
    static final int THERMAL_CYCLE_HOUR = 2_900;

    private static final int FAILING_CELL = 4;
    private static final int BAD_CELL = 2;
    private static final int BAD_HOUR = 3_500;
    private static final int POINTS = 51;
    private static final double REPEAT_SCATTER = 0.003;

    /** The cells furthest from the fuel inlet suffer most. */
    private static final double[] FUEL_SHORTAGE = {0.01, 0.015, 0.02, 0.025, 0.2, 0.35};

    private static final double NOMINAL_C = 750;
    private static final double WANDER_K = 7;
    private static final double BOLTZMANN_EV_PER_K = 8.617e-5;

    /** Of the electrolyte and the three arcs; gas conversion hardly depends on temperature. */
    private static final double[] ACTIVATION_EV = {0.8, 0.7, 1.1, 0};

    private DemoSpectra() {}

    static double temperatureC(int hours) {
        return NOMINAL_C + Math.rint(10 * WANDER_K * Math.sin(2.0 * hours / HOURS_APART)) / 10;
    }

    static byte[] csv(int cell, int hours) {
        Random random = new Random(new Random(100_000L * cell + hours).nextLong());
        double[] frequencyHz = IntStream.range(0, POINTS)
                .mapToDouble(i -> Math.pow(10, 4 - i / 10.0))
                .toArray();
        Spectrum exact =
                Curves.of(new Model.Arcs(3), circuit(cell, hours, random)).total(0, frequencyHz);
        boolean looseLead = cell == BAD_CELL && hours == BAD_HOUR;
        StringBuilder csv = new StringBuilder("Frequency (Hz),Re Z (ohm),Im Z (ohm)\n");
        double contactOhm = 0;
        for (int i = 0; i < POINTS; i++) {
            double noiseOhm =
                    exact.modulusOhm(i) * (looseLead ? 0.1 : 0.0015 + 0.006 * Math.sqrt(0.1 / frequencyHz[i]));
            if (looseLead && i % 6 == 0) {
                contactOhm = 4e-3 * random.nextDouble();
            }
            csv.append(String.format(
                    Locale.ROOT,
                    "%.6g,%.6g,%.6g\n",
                    frequencyHz[i],
                    exact.zRealOhm()[i] + contactOhm + noiseOhm * random.nextGaussian(),
                    exact.zImagOhm()[i] + noiseOhm * random.nextGaussian()));
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The first shortage was explained, in the cells where it showed. The second is left for Arcwise to name. */
    static boolean isLabelled(int cell, int hours) {
        return inFirstShortage(hours) && FUEL_SHORTAGE[cell - 1] > 0.1;
    }

    private static boolean inFirstShortage(int hours) {
        return hours > SHORT_OF_FUEL_FROM && hours < SHORT_OF_FUEL_UNTIL;
    }

    private static Draws circuit(int cell, int hours, Random random) {
        double kilohours = hours / 1000.0;
        double size = 1 + 0.03 * Math.sin(2.0 * cell);
        double cracked = cell == FAILING_CELL ? Math.max(0, hours - THERMAL_CYCLE_HOUR) / 1000.0 : 0;
        double contactLoss = cracked > 0 ? 0.08 + 0.25 * cracked + 0.1 * cracked * cracked : 0;
        double shortage =
                FUEL_SHORTAGE[cell - 1] * (inFirstShortage(hours) ? 1 : hours == SHORT_OF_FUEL_AGAIN ? 0.7 : 0);
        Map<String, double[]> values = new HashMap<>();
        Map.of("L", 4e-9, "tau1", 3e-4, "tau2", 8e-3, "tau3", 0.2, "alpha1", 0.82, "alpha2", 0.87, "alpha3", 0.95)
                .forEach((name, value) -> values.put(name, new double[] {value}));
        double[] resistanceOhm = {
            2e-3 * (1 + 0.007 * kilohours + contactLoss),
            1e-3 * (1 + 0.003 * kilohours),
            1.2e-3 * (1 + 0.005 * kilohours),
            3e-3 * (1 + shortage)
        };
        double coldness = 1 / (temperatureC(hours) + 273.15) - 1 / (NOMINAL_C + 273.15);
        for (int i = 0; i < resistanceOhm.length; i++) {
            resistanceOhm[i] *= Math.exp(ACTIVATION_EV[i] / BOLTZMANN_EV_PER_K * coldness);
            values.put(
                    i == 0 ? "Rs" : "R" + i,
                    new double[] {size * resistanceOhm[i] * (1 + REPEAT_SCATTER * random.nextGaussian())});
        }
        return new Draws(1, values);
    }
}
