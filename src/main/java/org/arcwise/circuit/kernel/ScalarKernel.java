package org.arcwise.circuit.kernel;

import static org.arcwise.circuit.kernel.NoiseTerms.SOUND_DEGREES;
import static org.arcwise.circuit.kernel.NoiseTerms.SOUND_PULL;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_AFTER_SOUND;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_AFTER_WILD;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_VARIANCE;

/** The kernel in plain loops: the readable statement of what its vector twin computes. */
final class ScalarKernel implements Kernel {
    @Override
    public int padded(int points) {
        return points;
    }

    @Override
    public void exp(double[] values, double factor, double shift, double[] result) {
        for (int i = 0; i < values.length; i++) {
            result[i] = Math.exp(factor * values[i] + shift);
        }
    }

    @Override
    public double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void multiplyAdd(double factor, double[] values, double[] addend, double[] result) {
        for (int i = 0; i < values.length; i++) {
            result[i] = factor * values[i] + addend[i];
        }
    }

    @Override
    public void addArc(
            double resistanceOhm,
            double cos,
            double sin,
            double[] shapeReal,
            double[] shapeImag,
            double[] realOhm,
            double[] imagOhm) {
        for (int i = 0; i < shapeReal.length; i++) {
            double a = 1 + shapeReal[i] * cos;
            double b = -shapeReal[i] * sin;
            double inverse = 1 / (a * a + b * b);
            shapeReal[i] = a * inverse;
            shapeImag[i] = b * inverse;
            realOhm[i] += resistanceOhm * shapeReal[i];
            imagOhm[i] += resistanceOhm * shapeImag[i];
        }
    }

    @Override
    public void arcSums(
            double[] logOmega,
            double angle,
            double[] shapeReal,
            double[] shapeImag,
            double[] realAdjoint,
            double[] imagAdjoint,
            double[] sums) {
        double byResistance = 0;
        double byTime = 0;
        double byExponent = 0;
        for (int i = 0; i < logOmega.length; i++) {
            double real = shapeReal[i];
            double imag = shapeImag[i];
            double slopeReal = real * (real - 1) - imag * imag;
            double slopeImag = imag * (2 * real - 1);
            double along = realAdjoint[i] * slopeReal + imagAdjoint[i] * slopeImag;
            double across = imagAdjoint[i] * slopeReal - realAdjoint[i] * slopeImag;
            byResistance += realAdjoint[i] * real + imagAdjoint[i] * imag;
            byTime += along;
            byExponent += along * logOmega[i] + across * angle;
        }
        sums[0] = byResistance;
        sums[1] = byTime;
        sums[2] = byExponent;
    }

    @Override
    public double weighResiduals(
            double factor, double[] weight, double[] measured, double[] predicted, double[] adjoint) {
        double sum = 0;
        for (int i = 0; i < weight.length; i++) {
            double residual = measured[i] - predicted[i];
            adjoint[i] = factor * weight[i] * residual;
            sum += adjoint[i] * residual;
        }
        return sum;
    }

    @Override
    public void stateDensities(NoiseTerms t, double[] realOhm, double[] imagOhm) {
        for (int i = 0; i < t.level.length; i++) {
            double precision = 1 / (t.statedVariance[i] + t.inflation * (t.floorVariance + t.level[i]));
            t.inverseSd[i] = Math.sqrt(precision);
            double real = (t.measuredReal[i] - realOhm[i]) * t.weight[i] * t.inverseSd[i];
            double imag = (t.measuredImag[i] - imagOhm[i]) * t.weight[i] * t.inverseSd[i];
            t.residualReal[i + 1] = real;
            t.residualImag[i + 1] = imag;
            double newReal = real - t.correlation * t.residualReal[i];
            double newImag = imag - t.correlation * t.residualImag[i];
            double square = real * real + imag * imag;
            t.followingTail[i] = 1 / (1 + (newReal * newReal + newImag * newImag) * (t.inflation / SOUND_DEGREES));
            t.freshTail[i] = 1 / (1 + square * (1 / SOUND_DEGREES));
            t.wildTail[i] = 1 / (1 + square * (0.5 / WILD_VARIANCE));
            t.following[i] = fifthPower(t.followingTail[i]) * precision * (t.inflation * (1 - WILD_AFTER_SOUND));
            t.fresh[i] = fifthPower(t.freshTail[i]) * precision * (1 - WILD_AFTER_WILD);
            t.wild[i] = t.wildTail[i] * t.wildTail[i] * precision * (1 / WILD_VARIANCE);
        }
    }

    @Override
    public double stateSlopes(NoiseTerms t, double[] realAdjoint, double[] imagAdjoint) {
        double slope = 0;
        for (int i = t.level.length - 1; i >= 0; i--) {
            double following = t.afterSound[i] * t.following[i] * t.leaveSound[i];
            double fresh = t.afterWild[i] * t.fresh[i] * t.leaveSound[i];
            double astray = WILD_AFTER_SOUND * t.afterSound[i] + WILD_AFTER_WILD * t.afterWild[i];
            double wild = astray * t.wild[i] * t.leaveWild[i];
            double share = 1 / (following + fresh + wild);
            t.wildProbability[i] = wild * share;
            double real = t.residualReal[i + 1];
            double imag = t.residualImag[i + 1];
            double newReal = real - t.correlation * t.residualReal[i];
            double newImag = imag - t.correlation * t.residualImag[i];
            double pull = following * share * t.followingTail[i] * SOUND_PULL;
            t.pullReal[i] = pull * t.inflation * newReal;
            t.pullImag[i] = pull * t.inflation * newImag;
            slope += t.correlation * (2 * following * share - t.pullReal[i] * newReal - t.pullImag[i] * newImag)
                    + pull * (newReal * t.residualReal[i] + newImag * t.residualImag[i]);

            double own = share * (fresh * t.freshTail[i] * SOUND_PULL + wild * t.wildTail[i] * (2 / WILD_VARIANCE));
            double forceReal = own * real + t.pullReal[i] - t.correlation * t.pullReal[i + 1];
            double forceImag = own * imag + t.pullImag[i] - t.correlation * t.pullImag[i + 1];
            realAdjoint[i] = forceReal * t.weight[i] * t.inverseSd[i];
            imagAdjoint[i] = forceImag * t.weight[i] * t.inverseSd[i];
            double widening = (forceReal * real + forceImag * imag - 2) * t.inverseSd[i] * t.inverseSd[i] * t.inflation;
            t.levelSlope[i] = widening * t.level[i];
            slope += widening * (t.floorVariance + t.level[i]) * t.correlation;
        }
        return slope;
    }

    private static double fifthPower(double value) {
        double square = value * value;
        return square * square * value;
    }
}
