package org.arcwise.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.FieldData;
import org.arcwise.testing.FieldSeries;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * Every measured fuel-cell spectrum with every default: VB, then the MCMC check of the model that VB chose. The argument
 * takes only every so-manieth spectrum.
 */
public final class FieldDataBench {
    private final int stride;
    private final DescriptiveStatistics vbSeconds = new DescriptiveStatistics();
    private final DescriptiveStatistics mcmcSeconds = new DescriptiveStatistics();
    private final DescriptiveStatistics widths = new DescriptiveStatistics();
    private int silentlyNarrow;

    private FieldDataBench(int stride) {
        this.stride = stride;
    }

    public static void main(String[] args) {
        Fitter.warmUp();
        var bench = new FieldDataBench(args.length > 0 ? Integer.parseInt(args[0]) : 1);
        Targets targets = new Targets();
        for (String folder : List.of("pem-stack-ageing", "pem-stack-faults")) {
            Map<String, Spectrum> spectra = new TreeMap<>();
            FieldSeries.read(folder).forEach(entry -> spectra.put(entry.index().get("file"), entry.spectrum()));
            targets.atLeast(folder + " with a reliable answer", bench.reliablePercent(spectra), 90, "%");
        }
        targets.atLeast(
                "Solid oxide with a reliable answer",
                bench.reliablePercent(FieldData.solidOxide()),
                100.0 * 34 / 36,
                "%");
        double[] widths = bench.widths.getValues();
        System.out.printf(
                "VB's narrowest resistance interval as a share of MCMC's: median %.2f, least %.2f%n",
                bench.widths.getPercentile(50), bench.widths.getMin());
        targets.atLeast(
                "At least 0.8 of MCMC's",
                100.0 * Arrays.stream(widths).filter(width -> width >= 0.8).count() / widths.length,
                90,
                "%");
        targets.atMost("Narrower without saying so", bench.silentlyNarrow, 0, "fits");
        targets.atMost("Median VB fit, choice of model included", bench.vbSeconds.getPercentile(50), 0.4, "CPU s");
        targets.atMost("Median MCMC check", bench.mcmcSeconds.getPercentile(50), 1.2, "CPU s");
        targets.exit();
    }

    private double reliablePercent(Map<String, Spectrum> spectra) {
        List<String> names = List.copyOf(spectra.keySet());
        int[] counts = new int[4];
        for (int k = 0; k < names.size(); k += stride) {
            Spectrum spectrum = spectra.get(names.get(k));
            FitResult vb = Fitter.fit(spectrum, FitRequest.builder(FitMethod.VB).build(), Progress.Listener.NONE);
            FitResult mcmc = Fitter.fit(
                    spectrum,
                    FitRequest.builder(FitMethod.MCMC).model(vb.model()).build(),
                    Progress.Listener.NONE);
            vbSeconds.addValue(vb.diagnostics().cpuSeconds());
            mcmcSeconds.addValue(mcmc.diagnostics().cpuSeconds());
            double width = mcmc.diagnostics().converged() ? narrowestResistance(vb, mcmc) : Double.NaN;
            if (Double.isFinite(width)) {
                widths.addValue(width);
                silentlyNarrow += width < 0.8 && !admitsNarrowness(vb) ? 1 : 0;
            }
            System.out.printf(
                    "%s; VB %s; MCMC %s; width %.2f%s; %s%n",
                    vb.model().title(),
                    verdict(vb),
                    verdict(mcmc),
                    width,
                    admitsNarrowness(vb) ? " (warned)" : "",
                    names.get(k));
            counts[0]++;
            counts[1] += vb.diagnostics().reliable() ? 1 : 0;
            counts[2] += mcmc.diagnostics().reliable() ? 1 : 0;
            counts[3] +=
                    (mcmc.diagnostics().converged() ? mcmc : vb).diagnostics().reliable() ? 1 : 0;
        }
        System.out.printf(
                "Of %d spectra, reliable by VB: %d; by MCMC: %d; by the answer: %d%n",
                counts[0], counts[1], counts[2], counts[3]);
        return 100.0 * counts[3] / counts[0];
    }

    private static boolean admitsNarrowness(FitResult vb) {
        return !vb.diagnostics().converged()
                || vb.diagnostics().reasons().stream()
                        .anyMatch(warning -> warning.code() == Warning.FitWarningCode.MAY_BE_NARROW);
    }

    private static double narrowestResistance(FitResult vb, FitResult mcmc) {
        return vb.parameters().keySet().stream()
                .filter(name -> vb.parameters().get(name).quantity().kind() == Kind.RESISTANCE)
                .mapToDouble(name -> Interval.of(vb.draws().column(name)).width()
                        / Interval.of(mcmc.draws().column(name)).width())
                .min()
                .orElseThrow();
    }

    private static String verdict(FitResult fit) {
        String word =
                fit.diagnostics().reliable() ? "reliable" : fit.diagnostics().converged() ? "MISFIT" : "NOT CONVERGED";
        return "%s in %.2f CPU s".formatted(word, fit.diagnostics().cpuSeconds());
    }
}
