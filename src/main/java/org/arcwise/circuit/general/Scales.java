package org.arcwise.circuit.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.general.Block.Leaf;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Spectrum;

/**
 * The sizes and times that a spectrum makes plausible, and the weak priors that follow. They scale with the spectrum, so a
 * result in milliohm is the same result in kiloohm.
 *
 * @param topOhm the modulus at the highest frequency
 */
record Scales(double typicalOhm, double logOhmSd, double topOhm, double shortestS, double longestS) {
    private static final double MIN_LOG_OHM_SD = 2.5;
    private static final double TYPICAL_EXPONENT = 0.8;
    private static final Prior EXPONENT_PRIOR = Prior.beta(3, 1);

    /** @param spectrum by rising frequency */
    static Scales of(Spectrum spectrum) {
        double[] modulus = SpectrumShape.smoothModulusOhm(spectrum);
        var range = Arrays.stream(modulus).summaryStatistics();
        return new Scales(
                Math.sqrt(range.getMin() * range.getMax()) / 2,
                Math.max(MIN_LOG_OHM_SD, Math.log(range.getMax() / range.getMin()) / 2),
                modulus[modulus.length - 1],
                1 / (2 * Math.PI * spectrum.maxFrequencyHz()),
                1 / (2 * Math.PI * spectrum.minFrequencyHz()));
    }

    double middleS() {
        return Math.sqrt(shortestS * longestS);
    }

    List<Parameter> parameters(Block circuit) {
        List<Parameter> parameters = new ArrayList<>();
        for (Block block : circuit.inSeries()) {
            block.leaves().forEach(leaf -> parameters.addAll(parameters(leaf, block.isWiring())));
        }
        return parameters;
    }

    private List<Parameter> parameters(Leaf leaf, boolean wiring) {
        Element element = leaf.element();
        boolean leads = wiring && element.isInductive();
        double tauS = leads ? shortestS : middleS();
        double logTauSd = leads ? 2 : Math.max(2, Math.log(longestS / shortestS) / 2);
        double[] centre = new double[element.roles().size()];
        element.place(centre, 0, leads ? topOhm / 10 : typicalOhm, tauS, TYPICAL_EXPONENT);
        double sizeSd = element.hasTau() ? logOhmSd : Math.hypot(logOhmSd, element.power(centre, 0) * logTauSd);
        List<Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < centre.length; k++) {
            Element.Role role = element.roles().get(k);
            Prior prior = role.kind() == Parameter.Kind.FRACTION
                    ? EXPONENT_PRIOR
                    : Prior.lognormal(Math.log(centre[k]), k == 0 ? sizeSd : logTauSd);
            parameters.add(new Parameter(leaf.parameterNames().get(k), role.unit(), role.kind(), prior));
        }
        return parameters;
    }
}
