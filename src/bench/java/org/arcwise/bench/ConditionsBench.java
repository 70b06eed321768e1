package org.arcwise.bench;

import java.util.List;
import org.arcwise.health.HealthStudy;
import org.arcwise.health.SeriesHealth;
import org.arcwise.health.SpectrumSeries;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.spectrum.Interval;

/**
 * Simulated cells at 0.8 eV whose temperature wanders by 15 K, quickly or slowly, with a step of 12 % near their end.
 * Arguments: the number of series, and the first seed.
 */
public final class ConditionsBench {
    private static final int HEALTHY = 50;
    private static final int LENGTH = HEALTHY + 10;
    private static final double[] MEMORY = {0, 0.7, 0.9, 0.97};

    private ConditionsBench() {}

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 60;
        long firstSeed = args.length > 1 ? Long.parseLong(args[1]) : 70_000;
        long falseAlarms = 0;
        long onArrival = 0;
        int caught = 0;
        int close = 0;
        int held = 0;
        int closeInHistory = 0;
        for (int run = 0; run < runs; run++) {
            var study = new HealthStudy(firstSeed + run);
            SpectrumSeries series = study.heated(
                    LENGTH, study.wandering(LENGTH, MEMORY[run % MEMORY.length]), i -> i < HEALTHY ? 1 : 1.12);
            SeriesHealth health = series.assess();
            falseAlarms += changed(health.points().subList(0, HEALTHY));
            for (int count = 2; count <= HEALTHY; count++) {
                onArrival += changed(series.assessFirst(count).points().subList(count - 1, count));
            }
            caught += changed(health.points().subList(HEALTHY, LENGTH)) >= 9 ? 1 : 0;
            Interval energy = series.dependence().indicators().get("Rhf").activationEnergyEv();
            close += isClose(energy) ? 1 : 0;
            held += energy.contains(HealthStudy.ENERGY_EV) ? 1 : 0;
            closeInHistory += isClose(health.compensated().get(0).slopes().get("Rhf")) ? 1 : 0;
        }
        System.out.printf(
                "Of %d series, the interval of Rhf's energy held the truth in %d, and the history's own energy was within 5 %% in %d.%n",
                runs, held, closeInHistory);
        Targets targets = new Targets();
        targets.atMost("Healthy spectra called changed", 100.0 * falseAlarms / (runs * HEALTHY), 1, "%");
        targets.atMost("The same, each as it arrived", 100.0 * onArrival / (runs * (HEALTHY - 1)), 1, "%");
        targets.atLeast("Series with 9 of the 10 after the step changed", 100.0 * caught / runs, 90, "%");
        targets.atLeast("Energies of Rhf within 5 %", 100.0 * close / runs, 90, "%");
        targets.exit();
    }

    private static boolean isClose(Interval energy) {
        return energy != null && Math.abs(energy.median() / HealthStudy.ENERGY_EV - 1) <= 0.05;
    }

    private static long changed(List<HistoryPoint> points) {
        return points.stream()
                .filter(point -> point.status() == HealthStatus.CHANGED)
                .count();
    }
}
