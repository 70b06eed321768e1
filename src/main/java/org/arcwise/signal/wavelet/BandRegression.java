package org.arcwise.signal.wavelet;

import static org.arcwise.signal.wavelet.MorletBand.TERMS;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The impedance in one band, by least squares of the voltage's wavelet coefficients on the current's.
 *
 * <p>With one term this is the usual mean(Wu conj Wi) / mean|Wi|², an average of Z over the band that is weighted by
 * wherever the random excitation happened to be strong, and off by up to 2 %. Letting Z be a quadratic in ln f across
 * the band removes that error, and leaves residuals that are noise alone. The standard error is the sandwich formula
 * for residuals that overlapping wavelets have correlated. Complex matrices are handled in their real form.
 */
public final class BandRegression {
    private static final double FEWEST_LOOKS = 2;

    /** Of the variance, over that of a plain ratio. A flat excitation costs the quadratic 1.7. */
    private static final double MOST_INFLATION = 6;

    /**
     * A spectrum's Taylor coefficients in ln f are about a tenth of its modulus. The error that they leave is shared by
     * some ten neighbours, which a fit would average as if independent, so it is counted √10 times.
     */
    private static final double TYPICAL_BEND = 0.3;

    /** Neighbouring bands overlap, so their errors correlate by about 0.07: √(1 + 2 · 0.07) lets a fit ignore that. */
    private static final double NEIGHBOUR_ALLOWANCE = 1.07;

    /** What the cut tails of wavelets and filters leave, as a share of the modulus, however wide the wavelet. */
    private static final double LEAST_ERROR = 4e-6;

    private final MorletBand band;
    private final BandSums sums;
    private final int terms;
    private final double position;
    private final RealMatrix inverseGram;
    private final RealMatrix correlatedGram;
    private final RealVector weights;
    private final double residualCount;

    private BandRegression(MorletBand band, int terms, double position) {
        this.band = band;
        this.sums = band.sums();
        this.terms = terms;
        this.position = position;
        // The ridge keeps the matrix regular under a single noiseless sine.
        RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(2 * terms).scalarMultiply(1e-11 * power(sums));
        inverseGram = new LUDecomposition(realForm(sums.gram).add(ridge), 0)
                .getSolver()
                .getInverse();
        correlatedGram = realForm(sums.correlatedGram);
        RealVector powers = new ArrayRealVector(2 * terms);
        for (int term = 0; term < terms; term++) {
            powers.setEntry(term, Math.pow(position, term));
        }
        weights = inverseGram.operate(powers);
        residualCount = sums.count - inverseGram.multiply(correlatedGram).getTrace() / 2;
    }

    /**
     * Empty where the record is too short for the band, or its excitation belongs to a neighbour. A broadband current
     * gives the band's centre; one of separate lines, such as a multisine, gives the frequency at which its power lies.
     */
    public static Optional<BandRegression> of(MorletBand band, int pointsPerDecade) {
        BandSums sums = band.sums();
        if (sums.count / sums.redundancy < FEWEST_LOOKS + 1 || !(power(sums) > 1e-200 && power(sums) < 1e200)) {
            return Optional.empty();
        }
        BandRegression regression = new BandRegression(band, TERMS, 0);
        if (regression.inflation() > MOST_INFLATION) {
            double centroid = sums.gram[0][1] / power(sums);
            if (Math.abs(centroid) > band.omega0() * Math.log(10) / pointsPerDecade / 2) {
                return Optional.empty();
            }
            regression = new BandRegression(band, TERMS, centroid);
            if (regression.inflation() > MOST_INFLATION) {
                regression = new BandRegression(band, TERMS - 1, centroid);
            }
        }
        return regression.looks() >= FEWEST_LOOKS ? Optional.of(regression) : Optional.empty();
    }

    /** @param clockCorrection the record's true rate over the rate that its bands were laid out for */
    public BandEstimate estimate(int channel, double clockCorrection) {
        RealVector cross = realColumn(sums.cross[channel]);
        RealVector coefficients = inverseGram.operate(cross);
        Complex z = Complex.ZERO;
        for (int term = 0; term < terms; term++) {
            z = z.add(new Complex(coefficients.getEntry(term), coefficients.getEntry(terms + term))
                    .multiply(Math.pow(position, term)));
        }
        double voltagePower = sums.voltagePower[channel];
        double noisePower = Math.max(0, voltagePower - coefficients.dotProduct(cross)) / residualCount;
        double sdOhm = Math.sqrt(noisePower * weights.dotProduct(correlatedGram.operate(weights)) / 2);
        double leverage = 0;
        for (int term = 0; term < terms; term++) {
            leverage += weights.getEntry(term) * sums.noiseGainHz[term] * sums.count;
        }
        double explainedPower = voltagePower > 0
                ? (Math.pow(cross.getEntry(0), 2) + Math.pow(cross.getEntry(terms), 2)) / voltagePower
                : 0;
        return new BandEstimate(
                band.step(),
                band.frequencyHz() * Math.exp(position / band.omega0()) * clockCorrection,
                z,
                Math.hypot(sdOhm * fewLooksAllowance() * NEIGHBOUR_ALLOWANCE, z.norm() * truncationError()),
                voltagePower > 0 ? Math.max(0, 1 - noisePower * sums.count / voltagePower) : 0,
                looks(),
                (power(sums) - explainedPower) / sums.count / sums.noiseGainHz[0],
                leverage);
    }

    /** Widens a standard error that rests on few residuals, so that 1.96 of it still hold the truth 95 % of the time. */
    private double fewLooksAllowance() {
        return looks() > 500 ? 1 : new TDistribution(2 * looks()).inverseCumulativeProbability(0.975) / 1.96;
    }

    /** The first power of ln f that the polynomial leaves out and the band's symmetry does not cancel. */
    private double truncationError() {
        double centroid = sums.gram[0][1] / power(sums);
        double spread = Math.max(0, sums.gram[1][1] / power(sums) - centroid * centroid) / Math.pow(band.omega0(), 2);
        return LEAST_ERROR + TYPICAL_BEND * (terms == TERMS ? spread * spread : spread);
    }

    private double looks() {
        return residualCount / sums.redundancy;
    }

    private double inflation() {
        double sum = 0;
        for (int term = 0; term < terms; term++) {
            sum += weights.getEntry(term) * Math.pow(position, term);
        }
        return sum * power(sums);
    }

    private static double power(BandSums sums) {
        return sums.gram[0][0];
    }

    private RealVector realColumn(double[] column) {
        return new ArrayRealVector(column, 0, terms).append(new ArrayRealVector(column, TERMS, terms));
    }

    private RealMatrix realForm(double[][] columns) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(2 * terms, 2 * terms);
        for (int column = 0; column < terms; column++) {
            for (int row = 0; row < terms; row++) {
                matrix.setEntry(row, column, columns[column][row]);
                matrix.setEntry(terms + row, terms + column, columns[column][row]);
                matrix.setEntry(terms + row, column, columns[column][TERMS + row]);
                matrix.setEntry(row, terms + column, -columns[column][TERMS + row]);
            }
        }
        return matrix;
    }
}
