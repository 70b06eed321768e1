package org.arcwise.circuit.rq;

import java.util.Arrays;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Spectrum;

/**
 * What can be read off a spectrum by eye. Default priors and starts are multiples of these figures and of nothing
 * else, which makes a fit the same in milliohm as in kiloohm.
 */
final class RqOutline {
    final double seriesOhm;
    final double spanOhm;
    final double inductanceH;
    final double shortestLogTau;
    final double longestLogTau;
    private final double topModulusOhm;
    private final double topOmega;
    private final double[] frequencyHz;
    private final double[] cumulativeHeight;

    /** @param spectrum by rising frequency */
    RqOutline(Spectrum spectrum) {
        frequencyHz = spectrum.frequencyHz();
        int top = spectrum.size() - 1;
        double[] real = SpectrumShape.runningMedian(spectrum.zRealOhm(), 2);
        double[] imag = SpectrumShape.runningMedian(spectrum.zImagOhm(), 2);
        topModulusOhm = SpectrumShape.smoothModulusOhm(spectrum)[top];
        topOmega = 2 * Math.PI * frequencyHz[top];
        seriesOhm = Math.max(Arrays.stream(real).min().orElseThrow(), 0.05 * topModulusOhm);
        double widthOhm = Arrays.stream(real).max().orElseThrow() - seriesOhm;
        double heightOhm = -Arrays.stream(imag).min().orElseThrow();
        spanOhm = Math.max(Math.max(widthOhm, 2 * heightOhm), 0.01 * topModulusOhm);
        inductanceH = Math.max(imag[top], 0.01 * topModulusOhm) / topOmega;
        shortestLogTau = -Math.log(topOmega);
        longestLogTau = -Math.log(2 * Math.PI * frequencyHz[0]);
        cumulativeHeight = new double[top + 1];
        for (int i = 1; i <= top; i++) {
            double height = Math.max(-imag[i], 1e-3 * spanOhm);
            cumulativeHeight[i] = cumulativeHeight[i - 1] + height * Math.log(frequencyHz[i] / frequencyHz[i - 1]);
        }
    }

    /** The time constant that leaves this share of the area under −Im Z on its fast side. */
    double logTauAtShare(double share) {
        int point = 0;
        while (cumulativeHeight[point] < (1 - share) * cumulativeHeight[cumulativeHeight.length - 1]) {
            point++;
        }
        return -Math.log(2 * Math.PI * frequencyHz[point]);
    }

    Prior seriesPrior() {
        return Prior.lognormal(Math.log(0.7 * seriesOhm), 1.5);
    }

    Prior inductancePrior() {
        return Prior.lognormal(Math.log(0.03 * topModulusOhm / topOmega), 2.5);
    }

    Prior resistancePrior() {
        return Prior.lognormal(Math.log(0.3 * spanOhm), 1.5);
    }

    Prior tauPrior() {
        return Prior.lognormal((shortestLogTau + longestLogTau) / 2, Math.max(2, (longestLogTau - shortestLogTau) / 3));
    }

    /** Falls only slowly towards 1, since gas conversion arcs are nearly ideal. */
    static Prior alphaPrior() {
        return Prior.beta(4.5, 1.3);
    }
}
