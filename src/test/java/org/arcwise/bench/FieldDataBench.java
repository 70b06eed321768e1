package org.arcwise.bench;

import java.util.Map;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.FieldData;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Every measured solid-oxide spectrum with every default: VB, then the MCMC check with the arcs that VB chose. */
public final class FieldDataBench {
    private FieldDataBench() {}

    public static void main(String[] args) {
        Fitter.warmUp();
        Map<String, Spectrum> spectra = FieldData.solidOxide();
        int byVb = 0;
        int byMcmc = 0;
        int byEither = 0;
        DescriptiveStatistics widths = new DescriptiveStatistics();
        for (Map.Entry<String, Spectrum> entry : spectra.entrySet()) {
            FitResult vb = Fitter.fit(
                    entry.getValue(), FitRequest.builder(FitMethod.VB).build(), Progress.Listener.NONE);
            FitResult mcmc = Fitter.fit(
                    entry.getValue(),
                    FitRequest.builder(FitMethod.MCMC).arcs(vb.arcs()).build(),
                    Progress.Listener.NONE);
            System.out.printf("%d arcs; VB %s; MCMC %s; %s%n", vb.arcs(), verdict(vb), verdict(mcmc), entry.getKey());
            byVb += vb.diagnostics().reliable() ? 1 : 0;
            byMcmc += mcmc.diagnostics().reliable() ? 1 : 0;
            byEither +=
                    (mcmc.diagnostics().converged() ? mcmc : vb).diagnostics().reliable() ? 1 : 0;
            if (vb.diagnostics().reliable() && mcmc.diagnostics().reliable()) {
                widths.addValue(narrowestResistance(vb, mcmc));
            }
        }
        System.out.printf(
                "VB's narrowest resistance interval as a share of MCMC's: median %.2f, least %.2f%n",
                widths.getPercentile(50), widths.getMin());
        System.out.printf("Of %d spectra, reliable by VB: %d; by MCMC: %d%n", spectra.size(), byVb, byMcmc);
        Targets targets = new Targets();
        targets.atLeast("With a reliable answer", 100.0 * byEither / spectra.size(), 90, "%");
        targets.exit();
    }

    private static double narrowestResistance(FitResult vb, FitResult mcmc) {
        return vb.parameters().keySet().stream()
                .filter(name -> name.startsWith("R"))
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
