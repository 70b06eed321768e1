package org.arcwise.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.arcwise.health.HealthStatus;
import org.arcwise.health.HealthStudy;
import org.arcwise.spectrum.Interval;

/** False alarms, detection of a step and recovery of a rate, on fitted simulated spectra. Argument: the number of series. */
public final class HealthBench {
    private static final int HEALTHY = 15;

    private HealthBench() {}

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        List<HealthStatus> healthy = new ArrayList<>();
        List<Integer> detected = new ArrayList<>();
        List<Interval> rates = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            HealthStudy study = new HealthStudy(1000 + run);
            List<HealthStatus> statuses = study.step(HEALTHY);
            healthy.addAll(statuses.subList(5, 5 + HEALTHY));
            detected.add(Collections.frequency(statuses.subList(5 + HEALTHY, statuses.size()), HealthStatus.CHANGED));
            if (run % 3 == 0) {
                rates.add(study.ageing());
            }
        }
        double truth = HealthStudy.AGEING_PERCENT_PER_KH;
        System.out.printf(
                "Of %d healthy measurements, %d were watch and %d unreliable%n",
                healthy.size(),
                Collections.frequency(healthy, HealthStatus.WATCH),
                Collections.frequency(healthy, HealthStatus.UNRELIABLE));
        System.out.println("Changed among the ten after the step, by series: " + detected);
        System.out.printf(
                "The interval held the rate in %d of %d series%n",
                rates.stream().filter(rate -> rate.contains(truth)).count(), rates.size());
        Targets targets = new Targets();
        targets.atMost(
                "Healthy measurements called changed",
                100.0 * Collections.frequency(healthy, HealthStatus.CHANGED) / healthy.size(),
                1,
                "%");
        targets.atLeast("Changed after a 15 % step, in the worst series", Collections.min(detected), 9, "of 10");
        targets.atMost(
                "Largest error of the rate of Rs",
                rates.stream()
                        .mapToDouble(rate -> 100 * Math.abs(rate.median() / truth - 1))
                        .max()
                        .orElseThrow(),
                10,
                "% of the rate");
        targets.exit();
    }
}
