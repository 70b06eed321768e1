package org.arcwise.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.arcwise.curve.CoverageStudy;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.curve.Resistance;
import org.arcwise.curve.SeriesStudy;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.FieldSeries;
import org.arcwise.testing.Shared;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.BenchNoise;

/**
 * How often the curve's intervals hold the truth, what it makes of measured series, and its time. The arguments are the
 * number of simulated cells of each kind and the first seed.
 */
public final class CurveBench {
    private final Targets targets = new Targets();

    private CurveBench() {}

    public static void main(String[] arguments) {
        int cells = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        long firstSeed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 810_000;
        var bench = new CurveBench();
        bench.coverage("lab noise", SimulatedCell.LAB_NOISE, firstSeed, cells, 0.3);
        bench.coverage("field noise", SimulatedSpectra.FIELD_NOISE, firstSeed + cells, cells, 2.5);
        bench.denseSweeps();
        if (Shared.isPresent()) {
            FieldSeries.FOLDERS.forEach(bench::series);
            bench.measuredSpectra();
        } else {
            System.out.println("The measured spectra are not at hand, so their figures are left out.");
        }
        bench.targets.exit();
    }

    private void coverage(String name, BenchNoise noise, long firstSeed, int cells, double widestPercent) {
        CoverageStudy study = CoverageStudy.run(noise, firstSeed, cells);
        for (SimulatedCell.Kind kind : SimulatedCell.Kind.values()) {
            targets.atLeast(name + ", " + kind + ", held", study.heldPercent(trial -> trial.cell() == kind), 91, "%");
        }
        for (String resistance : study.resistances()) {
            double held = study.heldPercent(trial -> trial.resistance().equals(resistance));
            targets.atLeast(name + ", " + resistance + ", held", held, 90, "%");
        }
        double halfWidth = study.halfWidthPercent(trial -> trial.resistance().equals(Resistance.TOTAL));
        targets.atMost(name + ", median half-width of Rlf", halfWidth, widestPercent, "%");
    }

    private void denseSweeps() {
        double[] hertz = SimulatedSpectra.sweepHz(1e5, 1e-2, Spectrum.MAX_POINTS);
        List<Spectrum> dense = LongStream.range(0, 9)
                .mapToObj(seed -> SimulatedSpectra.withNoise(SimulatedSpectra.STACK, hertz, 0.003, seed))
                .toList();
        targets.atMost("10,000 points, median CPU time", medianMs(dense), 1000, "ms");
    }

    private void series(String folder) {
        SeriesStudy study = SeriesStudy.of(folder, 1);
        String name = folder + ", " + study.spectra() + " spectra";
        targets.atLeast(name + ", usable", 100.0 * study.usable() / study.spectra(), 97, "%");
        targets.atLeast(name + ", usable and not invalid", 100.0 * study.sound() / study.spectra(), 97, "%");
        targets.atLeast(name + ", Rlf near the lowest points", 100.0 * study.near() / study.spectra(), 90, "%");
    }

    private void measuredSpectra() {
        List<Spectrum> spectra = Stream.of(FieldData.solidOxide(), FieldData.batteries())
                .flatMap(named -> named.values().stream())
                .filter(spectrum -> spectrum.size() >= 60 && spectrum.size() <= 100)
                .toList();
        targets.atMost(
                spectra.size() + " measured spectra of 60 to 100 points, median CPU time", medianMs(spectra), 80, "ms");
        boolean usable =
                CurveEstimator.estimate(FieldData.named("eis_planar_mess.ism")).usable();
        targets.atMost("The failed measurement, usable", usable ? 1 : 0, 0, "of 1");
    }

    private static double medianMs(List<Spectrum> spectra) {
        var clock = ManagementFactory.getThreadMXBean();
        return Interval.of(spectra.stream()
                        .mapToDouble(spectrum -> {
                            long start = clock.getCurrentThreadCpuTime();
                            CurveEstimator.estimate(spectrum);
                            return (clock.getCurrentThreadCpuTime() - start) / 1e6;
                        })
                        .toArray())
                .median();
    }
}
