package org.arcwise.circuit.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.arcwise.circuit.kernel.Lanes.COUNT;
import static org.arcwise.circuit.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The kernel on the Vector API. No vector is passed to or from a method of ours: where the JIT declined to inline it,
 * the vector would be boxed on the heap.
 */
final class VectorKernel implements Kernel {
    /** Adding this leaves the nearest integer, plus the exponent bias, in a double's lowest bits. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    private static final double LN2 = Math.log(2);

    private final double[] lanes = new double[3 * COUNT];

    static Kernel create() {
        return new VectorKernel();
    }

    /** x86 before AVX2 has two lanes and no fused multiply-add, which the JDK then emulates very slowly. */
    static boolean isFast() {
        return COUNT >= 4 || (COUNT == 2 && "aarch64".equals(System.getProperty("os.arch")));
    }

    @Override
    public int padded(int points) {
        return (points + COUNT - 1) / COUNT * COUNT;
    }

    /**
     * 2ⁿ times a Taylor polynomial of the remainder, good to about 10⁻¹⁴. Its terms are summed in pairs (Estrin's
     * scheme), since in Horner's each product waits for the last.
     */
    @Override
    public void exp(double[] values, double factor, double shift, double[] result) {
        DoubleVector slope = broadcast(SPECIES, factor / LN2);
        DoubleVector offset = broadcast(SPECIES, shift / LN2);
        for (int i = 0; i < values.length; i += COUNT) {
            DoubleVector octaves = fromArray(SPECIES, values, i).fma(slope, offset);
            DoubleVector rounded = octaves.add(ROUNDER);
            DoubleVector r = octaves.sub(rounded.sub(ROUNDER)).mul(LN2);
            DoubleVector power = rounded.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 52)
                    .reinterpretAsDoubles();
            DoubleVector square = r.mul(r);
            DoubleVector fourth = square.mul(square);
            DoubleVector low =
                    r.fma(broadcast(SPECIES, 1.0 / 6), broadcast(SPECIES, 0.5)).fma(square, r.add(1));
            DoubleVector middle = r.fma(broadcast(SPECIES, 1.0 / 5040), broadcast(SPECIES, 1.0 / 720))
                    .fma(square, r.fma(broadcast(SPECIES, 1.0 / 120), broadcast(SPECIES, 1.0 / 24)));
            DoubleVector high = r.fma(broadcast(SPECIES, 1.0 / 39_916_800), broadcast(SPECIES, 1.0 / 3_628_800))
                    .fma(square, r.fma(broadcast(SPECIES, 1.0 / 362_880), broadcast(SPECIES, 1.0 / 40_320)));
            high.fma(fourth, middle).fma(fourth, low).mul(power).intoArray(result, i);
        }
    }

    @Override
    public double dot(double[] a, double[] b) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = 0; i < a.length; i += COUNT) {
            sum = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), sum);
        }
        sum.intoArray(lanes, 0);
        return Lanes.sum(lanes, 0);
    }

    @Override
    public void multiplyAdd(double factor, double[] values, double[] addend, double[] result) {
        for (int i = 0; i < values.length; i += COUNT) {
            fromArray(SPECIES, values, i)
                    .mul(factor)
                    .add(fromArray(SPECIES, addend, i))
                    .intoArray(result, i);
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
        for (int i = 0; i < shapeReal.length; i += COUNT) {
            DoubleVector x = fromArray(SPECIES, shapeReal, i);
            DoubleVector a = x.fma(broadcast(SPECIES, cos), broadcast(SPECIES, 1.0));
            DoubleVector b = x.mul(-sin);
            DoubleVector inverse = broadcast(SPECIES, 1.0).div(a.fma(a, b.mul(b)));
            DoubleVector real = a.mul(inverse);
            DoubleVector imag = b.mul(inverse);
            real.intoArray(shapeReal, i);
            imag.intoArray(shapeImag, i);
            real.fma(broadcast(SPECIES, resistanceOhm), fromArray(SPECIES, realOhm, i))
                    .intoArray(realOhm, i);
            imag.fma(broadcast(SPECIES, resistanceOhm), fromArray(SPECIES, imagOhm, i))
                    .intoArray(imagOhm, i);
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
        DoubleVector byResistance = DoubleVector.zero(SPECIES);
        DoubleVector byTime = byResistance;
        DoubleVector byExponent = byResistance;
        for (int i = 0; i < logOmega.length; i += COUNT) {
            DoubleVector real = fromArray(SPECIES, shapeReal, i);
            DoubleVector imag = fromArray(SPECIES, shapeImag, i);
            DoubleVector onReal = fromArray(SPECIES, realAdjoint, i);
            DoubleVector onImag = fromArray(SPECIES, imagAdjoint, i);
            DoubleVector lessOne = real.sub(1);
            DoubleVector slopeReal = real.mul(lessOne).sub(imag.mul(imag));
            DoubleVector slopeImag = imag.mul(real.add(lessOne));
            DoubleVector along = onReal.fma(slopeReal, onImag.mul(slopeImag));
            DoubleVector across = onImag.mul(slopeReal).sub(onReal.mul(slopeImag));
            byResistance = byResistance.add(onReal.fma(real, onImag.mul(imag)));
            byTime = byTime.add(along);
            byExponent = along.fma(fromArray(SPECIES, logOmega, i), across.mul(angle))
                    .add(byExponent);
        }
        byResistance.intoArray(lanes, 0);
        byTime.intoArray(lanes, COUNT);
        byExponent.intoArray(lanes, 2 * COUNT);
        sums[0] = Lanes.sum(lanes, 0);
        sums[1] = Lanes.sum(lanes, COUNT);
        sums[2] = Lanes.sum(lanes, 2 * COUNT);
    }

    @Override
    public double weighResiduals(
            double factor, double[] weight, double[] measured, double[] predicted, double[] adjoint) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = 0; i < weight.length; i += COUNT) {
            DoubleVector residual = fromArray(SPECIES, measured, i).sub(fromArray(SPECIES, predicted, i));
            DoubleVector weighed = fromArray(SPECIES, weight, i).mul(factor).mul(residual);
            weighed.intoArray(adjoint, i);
            sum = weighed.fma(residual, sum);
        }
        sum.intoArray(lanes, 0);
        return Lanes.sum(lanes, 0);
    }

    @Override
    public void stateDensities(NoiseTerms terms, double[] realOhm, double[] imagOhm) {
        VectorNoise.standardise(terms, realOhm, imagOhm);
        VectorNoise.densities(terms);
    }

    @Override
    public double stateSlopes(NoiseTerms terms, double[] realAdjoint, double[] imagAdjoint) {
        return VectorNoise.pulls(terms, lanes) + VectorNoise.adjoints(terms, realAdjoint, imagAdjoint, lanes);
    }
}
