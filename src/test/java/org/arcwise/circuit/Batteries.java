package org.arcwise.circuit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;

/** The measured battery spectra, and how closely a curve follows one. */
public final class Batteries {
    private static final int AVERAGED_DRAWS = 200;

    private Batteries() {}

    /** Four of a LiFePO₄ cell as it aged, and ten sweeps of a resting solid-state cell. */
    public static Map<String, Spectrum> measured() {
        Map<String, Spectrum> spectra = new LinkedHashMap<>();
        for (int cycles : new int[] {30, 60, 90, 120}) {
            var file = Shared.path("field-data/battery-ageing-4-checkpoints/LFP_cycle" + cycles + ".csv");
            spectra.put("LFP " + cycles, SpectrumFiles.read(file).get(0).spectrum());
        }
        var sweeps = SpectrumFiles.read(Shared.path("field-data/battery-10-repeat-sweeps/Sample2_PEIS_AtRest.csv"));
        for (int sweep = 0; sweep < sweeps.size(); sweep++) {
            spectra.put("solid-state " + (sweep + 1), sweeps.get(sweep).spectrum());
        }
        return spectra;
    }

    /** Of the fit's mean curve. */
    public static double rmsPercent(Spectrum measured, FitResult fit) {
        Curves curves = Curves.of(fit);
        double[] real = new double[measured.size()];
        double[] imag = new double[measured.size()];
        for (int k = 0; k < AVERAGED_DRAWS; k++) {
            Spectrum curve = curves.total(k * fit.draws().size() / AVERAGED_DRAWS, measured.frequencyHz());
            for (int i = 0; i < real.length; i++) {
                real[i] += curve.zRealOhm()[i] / AVERAGED_DRAWS;
                imag[i] += curve.zImagOhm()[i] / AVERAGED_DRAWS;
            }
        }
        return rmsPercent(measured, real, imag);
    }

    /** The distance in the complex plane as a share of the modulus, over every point, discounted or not. */
    public static double rmsPercent(Spectrum measured, double[] realOhm, double[] imagOhm) {
        double squares = 0;
        for (int i = 0; i < measured.size(); i++) {
            double miss = Math.hypot(realOhm[i] - measured.zRealOhm()[i], imagOhm[i] - measured.zImagOhm()[i]);
            squares += Math.pow(miss / measured.modulusOhm(i), 2);
        }
        return 100 * Math.sqrt(squares / measured.size());
    }
}
