package org.arcwise.circuit.model;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Role;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.StatUtils;

/**
 * What can be read off a spectrum by eye. Default priors and starts are multiples of these figures and of nothing
 * else, which makes a fit the same in milliohm as in kiloohm.
 */
public final class Outline {
    /** Falls only slowly towards 1, since gas conversion arcs are nearly ideal. */
    private static final PriorDensity EXPONENT_PRIOR = PriorDensity.beta(7, 1.4);

    /** A broad loop would be a negative background, which cancels against a positive one without end. */
    private static final PriorDensity LOOP_EXPONENT_PRIOR = PriorDensity.beta(18, 1.8);

    private static final double TYPICAL_EXPONENT = 0.8;
    private static final double LOG_OHM_SD = 1.5;
    private static final double LOG_TAU_SD = 2;

    /** The size and the time that a block probably has, each with the sd of its logarithm. */
    public record Home(double ohm, double logOhmSd, double tauS, double logTauSd) {}

    public final double shortestS;
    public final double longestS;
    private final double seriesOhm;
    private final double spanOhm;
    private final double topOhm;
    private final double logOhmSd;
    private final double[] frequencyHz;

    private final double[] imag;

    /** @param spectrum by rising frequency */
    public Outline(Spectrum spectrum) {
        frequencyHz = spectrum.frequencyHz();
        double[] real = SpectrumShape.runningMedian(spectrum.zRealOhm(), 2);
        imag = SpectrumShape.runningMedian(spectrum.zImagOhm(), 2);
        double[] modulus = SpectrumShape.smoothModulusOhm(spectrum);
        topOhm = modulus[modulus.length - 1];
        seriesOhm = Math.max(StatUtils.min(real), 0.05 * topOhm);
        spanOhm = Math.max(Math.max(StatUtils.max(real) - seriesOhm, -2 * StatUtils.min(imag)), 0.01 * topOhm);
        logOhmSd = Math.max(LOG_OHM_SD, Math.log(StatUtils.max(modulus) / StatUtils.min(modulus)) / 2);
        shortestS = 1 / (2 * Math.PI * spectrum.maxFrequencyHz());
        longestS = 1 / (2 * Math.PI * spectrum.minFrequencyHz());
    }

    /** @param inSeries the block in series that holds the element */
    public Home home(Leaf leaf, Block inSeries) {
        if (inSeries.isWiring()) {
            return leaf.isResistive()
                    ? new Home(10 * topOhm, LOG_TAU_SD, shortestS, 0)
                    : new Home(0.03 * topOhm, LOG_OHM_SD, shortestS, LOG_TAU_SD);
        }
        if (inSeries.isResistive()) {
            return new Home(0.7 * seriesOhm, 1, shortestS, 0);
        }
        if (leaf.element() == Element.LOOP) {
            return new Home(0.1 * spanOhm, 1, longestS / 2, 1.5);
        }
        double logTauSd = Math.max(LOG_TAU_SD, Math.log(longestS / shortestS) / 3);
        return new Home(0.3 * spanOhm, logOhmSd, Math.sqrt(shortestS * longestS), logTauSd);
    }

    /** The default prior of each unknown: as wide as the doubt of its block's size and time makes it. */
    public List<PriorDensity> priors(Block circuit) {
        List<PriorDensity> priors = new ArrayList<>();
        for (Block block : circuit.inSeries()) {
            block.leaves().forEach(leaf -> {
                Home home = home(leaf, block);
                double[] centre = new double[leaf.element().roles().size()];
                leaf.element().place(centre, 0, home.ohm, home.tauS, TYPICAL_EXPONENT);
                for (int k = 0; k < centre.length; k++) {
                    Role role = leaf.element().roles().get(k);
                    double sd = Math.hypot(role.ohmPower() * home.logOhmSd, role.timePower() * home.logTauSd);
                    priors.add(
                            role.kind() == Kind.EXPONENT
                                    ? (leaf.element() == Element.LOOP ? LOOP_EXPONENT_PRIOR : EXPONENT_PRIOR)
                                    : PriorDensity.lognormal(Math.log(centre[k]), sd > 0 ? sd : LOG_OHM_SD));
                }
            });
        }
        return priors;
    }

    /** The time constant that leaves this share of the area under −Im Z on its fast side. */
    public double tauAtShare(double share) {
        double[] area = new double[imag.length];
        for (int i = 1; i < area.length; i++) {
            area[i] = area[i - 1] + Math.max(-imag[i], 1e-3 * spanOhm) * Math.log(frequencyHz[i] / frequencyHz[i - 1]);
        }
        int point = 0;
        while (area[point] < (1 - share) * area[area.length - 1]) {
            point++;
        }
        return 1 / (2 * Math.PI * frequencyHz[point]);
    }
}
