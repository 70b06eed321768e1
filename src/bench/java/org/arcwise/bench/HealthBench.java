package org.arcwise.bench;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.health.HealthStudy;
import org.arcwise.health.SeriesHealth;
import org.arcwise.health.SpectrumSeries;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.level.Break;
import org.arcwise.health.trends.Trend;

/** False alarms, steps, knees and rates, on the series of {@link HealthStudy}. Arguments: the number of series, and the first seed. */
public final class HealthBench {
    private static final int LENGTH = 50;
    private static final int BEFORE_STEP = 20;

    private HealthBench() {}

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 60;
        long firstSeed = args.length > 1 ? Long.parseLong(args[1]) : 90_000;
        List<HistoryPoint> healthy = new ArrayList<>();
        List<HistoryPoint> onArrival = new ArrayList<>();
        int bent = 0;
        int ratesHeld = 0;
        int stepsCaught = 0;
        int turnsDated = 0;
        int todaysRates = 0;
        for (long seed = firstSeed; seed < firstSeed + 4L * runs; seed += 4) {
            SpectrumSeries steady = new HealthStudy(seed).straight(LENGTH, 0);
            SeriesHealth flat = steady.assess();
            healthy.addAll(flat.points());
            for (int count = 2; count <= LENGTH; count++) {
                onArrival.add(steady.assessFirst(count).points().get(count - 1));
            }
            SeriesHealth ageing = new HealthStudy(seed + 1).straight(LENGTH, 8).assess();
            bent += (hasChanges(flat) ? 1 : 0) + (hasChanges(ageing) ? 1 : 0);
            ratesHeld += ageing.trends().get("Rlf").percentPerKh().contains(8) ? 1 : 0;
            List<HistoryPoint> stepped =
                    new HealthStudy(seed + 2).step(BEFORE_STEP).assess().points();
            stepsCaught += count(stepped.subList(BEFORE_STEP, stepped.size()), HealthStatus.CHANGED) >= 9 ? 1 : 0;
            Trend turned = new HealthStudy(seed + 3).turn().assess().trends().get("Rlf");
            turnsDated += turned.changes().stream()
                            .anyMatch(change -> change.kind() == Break.Kind.KNEE
                                    && Math.abs(change.hours().median() - HealthStudy.TURN_HOURS) <= 150)
                    ? 1
                    : 0;
            todaysRates += Math.abs(turned.currentPercentPerKh().median() / HealthStudy.FAST_PERCENT_PER_KH - 1) <= 0.2
                    ? 1
                    : 0;
        }
        System.out.printf(
                "Of %d healthy spectra, %d are watch and %d unreliable. The interval held a steady rate in %d of %d series.%n",
                healthy.size(),
                count(healthy, HealthStatus.WATCH),
                count(healthy, HealthStatus.UNRELIABLE),
                ratesHeld,
                runs);
        Targets targets = new Targets();
        targets.atMost(
                "Healthy spectra called changed",
                1e3 * count(healthy, HealthStatus.CHANGED) / healthy.size(),
                2,
                "in 1,000");
        targets.atMost(
                "The same, each as it arrived",
                1e3 * count(onArrival, HealthStatus.CHANGED) / onArrival.size(),
                2,
                "in 1,000");
        targets.atMost("Straight series with a step or knee in any resistance", 50.0 * bent / runs, 5, "%");
        targets.atLeast("Series with 9 of the 10 after a 15 % step changed", 100.0 * stepsCaught / runs, 90, "%");
        targets.atLeast("Turns of Rlf dated within 150 h", 100.0 * turnsDated / runs, 90, "%");
        targets.atLeast("Today's rates of Rlf within a fifth", 100.0 * todaysRates / runs, 90, "%");
        targets.exit();
    }

    private static boolean hasChanges(SeriesHealth health) {
        return health.trends().values().stream()
                .anyMatch(trend -> !trend.changes().isEmpty());
    }

    private static long count(List<HistoryPoint> points, HealthStatus status) {
        return points.stream().filter(point -> point.status() == status).count();
    }
}
