package org.arcwise.bench;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.view.ImpedanceBands;
import org.arcwise.signal.simulation.PaperPreset;
import org.arcwise.signal.simulation.SimulatedCircuit;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;

/**
 * The claims of Žnidarič et al. (arXiv 2101.08049), tried on their simulated example from the signals on. The arguments
 * change the number of repeats at each noise level from 100, and the fit's noise model from proportional.
 */
public final class PaperBench {
    private static final SimulatedCircuit CIRCUIT = PaperPreset.PAPER.setup().circuit();
    private static final Map<String, Double> TRUTH = CIRCUIT.parameters();
    private static final List<String> NAMES =
            List.of("Rs", "R1", "R2", "R3", "Q1", "Q2", "Q3", "alpha1", "alpha2", "alpha3");
    private static final Targets TARGETS = new Targets();

    private static Noise noise = Noise.PROPORTIONAL;

    private PaperBench() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1) {
            noise = Noise.valueOf(arguments[1].toUpperCase(Locale.ROOT));
        }
        Fitter.warmUp();
        compareMethods();
        compareWithAveraging();
        double narrower = 0;
        for (PaperPreset preset :
                List.of(PaperPreset.APPENDIX_1, PaperPreset.APPENDIX_2, PaperPreset.PAPER, PaperPreset.APPENDIX_3)) {
            double width = repeat(preset, arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100);
            if (narrower > 0) {
                TARGETS.atLeast("  width over that of the level before", width / narrower, 1, "times");
            }
            narrower = width;
        }
        TARGETS.exit();
    }

    private static Spectrum measure(PaperPreset preset, long seed) {
        return preset.setup().measure(seed).channels().get(0).spectrum();
    }

    private static FitResult fit(Spectrum spectrum, FitMethod method, long seed) {
        return Fitter.fit(
                spectrum,
                FitRequest.builder(method).arcs(3).noise(noise).seed(seed).build(),
                Progress.Listener.NONE);
    }

    private static double width(FitResult fit, String name) {
        return fit.parameters().get(name).q975() - fit.parameters().get(name).q025();
    }

    private static void compareMethods() {
        Spectrum spectrum = measure(PaperPreset.PAPER, 1);
        Map<FitMethod, FitResult> fits = new LinkedHashMap<>();
        for (FitMethod method : FitMethod.values()) {
            // The first run pays for the JIT.
            fit(spectrum, method, 2);
            fits.put(method, fit(spectrum, method, 1));
        }
        System.out.println("parameter, truth, then median ± sd by " + fits.keySet());
        for (String name : NAMES) {
            System.out.printf("%-7s %6.4g", name, TRUTH.get(name));
            fits.values().stream()
                    .map(fit -> fit.parameters().get(name))
                    .forEach(found -> System.out.printf("   %9.6g ± %-7.2g", found.median(), found.sd()));
            System.out.println();
        }
        FitResult mcmc = fits.get(FitMethod.MCMC);
        fits.forEach((method, fit) -> {
            DoubleSummaryStatistics ratios = NAMES.stream()
                    .mapToDouble(name -> width(fit, name) / width(mcmc, name))
                    .summaryStatistics();
            System.out.printf(
                    "%s: 95 %% widths %.2f to %.2f of MCMC's, %.2f CPU s, reliable %b%n",
                    method,
                    ratios.getMin(),
                    ratios.getMax(),
                    fit.diagnostics().cpuSeconds(),
                    fit.diagnostics().reliable());
        });
    }

    /** Ten consecutive spectra averaged point by point, against the fitted curve of the last one alone. */
    private static void compareWithAveraging() {
        int rounds = 20;
        double[] squares = new double[3];
        for (int round = 0; round < rounds; round++) {
            List<Spectrum> ten = IntStream.range(10 * round, 10 * round + 10)
                    .mapToObj(seed -> measure(PaperPreset.APPENDIX_3, 1000 + seed))
                    .toList();
            Spectrum last = ten.get(9);
            FitResult fit = fit(last, FitMethod.VB, round);
            Curves curves = Curves.of(fit);
            ImpedanceBands bands = ImpedanceBands.of(
                    500, draw -> curves.total(draw * (fit.draws().size() / 500), last.frequencyHz()));
            squares[0] += meanSquareError(last);
            squares[1] += meanSquareError(average(ten));
            squares[2] += meanSquareError(new Spectrum(
                    last.frequencyHz(),
                    bands.realOhm().median(),
                    bands.imagOhm().median()));
        }
        double[] percent =
                Arrays.stream(squares).map(sum -> 100 * Math.sqrt(sum / rounds)).toArray();
        System.out.printf(
                "RMS error under heavy noise: one spectrum %.2f %%, mean of ten %.2f %%, VB curve of one %.2f %%%n",
                percent[0], percent[1], percent[2]);
    }

    /** At each frequency of the first, over the spectra that have it. */
    private static Spectrum average(List<Spectrum> spectra) {
        double[] frequencyHz = spectra.get(0).frequencyHz();
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        for (int i = 0; i < frequencyHz.length; i++) {
            int count = 0;
            for (Spectrum spectrum : spectra) {
                int point = Arrays.binarySearch(spectrum.frequencyHz(), frequencyHz[i]);
                if (point >= 0) {
                    count++;
                    real[i] += (spectrum.zRealOhm()[point] - real[i]) / count;
                    imag[i] += (spectrum.zImagOhm()[point] - imag[i]) / count;
                }
            }
        }
        return new Spectrum(frequencyHz, real, imag);
    }

    private static double meanSquareError(Spectrum found) {
        Spectrum truth = CIRCUIT.impedance(found.frequencyHz());
        return IntStream.range(0, found.size())
                .mapToDouble(i ->
                        Math.hypot(found.zRealOhm()[i] - truth.zRealOhm()[i], found.zImagOhm()[i] - truth.zImagOhm()[i])
                                / truth.modulusOhm(i))
                .map(error -> error * error)
                .average()
                .orElseThrow();
    }

    /** Returns the geometric mean of the intervals' widths, as shares of the true values. */
    private static double repeat(PaperPreset preset, int repeats) {
        int held = 0;
        int reliable = 0;
        double logWidths = 0;
        double squares = 0;
        for (int seed = 1; seed <= repeats; seed++) {
            FitResult fit = fit(measure(preset, seed), FitMethod.VB, seed);
            reliable += fit.diagnostics().reliable() ? 1 : 0;
            for (String name : NAMES) {
                ParameterSummary found = fit.parameters().get(name);
                held += found.q025() <= TRUTH.get(name) && TRUTH.get(name) <= found.q975() ? 1 : 0;
                logWidths += Math.log(width(fit, name) / TRUTH.get(name));
                squares += Math.pow(found.median() / TRUTH.get(name) - 1, 2);
            }
        }
        int intervals = repeats * NAMES.size();
        double width = Math.exp(logWidths / intervals);
        System.out.printf(
                "%s: %d of %d reliable, RMS error %.2g %%, typical interval ± %.2g %%, %.1f %% hold the truth%n",
                preset.title(),
                reliable,
                repeats,
                100 * Math.sqrt(squares / intervals),
                50 * width,
                100.0 * held / intervals);
        TARGETS.atLeast("  intervals that hold the truth", 100.0 * held / intervals, 91, "%");
        // Without noise there is nothing to calibrate against, and auto allows for faults that are not simulated.
        if (preset != PaperPreset.APPENDIX_1 && noise != Noise.AUTO) {
            TARGETS.atMost("  the same", 100.0 * held / intervals, 98, "%");
        }
        return width;
    }
}
