package org.arcwise.circuit.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.arcwise.circuit.kernel.Lanes.COUNT;
import static org.arcwise.circuit.kernel.Lanes.SPECIES;
import static org.arcwise.circuit.kernel.NoiseTerms.SOUND_DEGREES;
import static org.arcwise.circuit.kernel.NoiseTerms.SOUND_PULL;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_AFTER_SOUND;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_AFTER_WILD;
import static org.arcwise.circuit.kernel.NoiseTerms.WILD_VARIANCE;

import jdk.incubator.vector.DoubleVector;

/** The auto noise loops of {@link VectorKernel}. Each scalar loop becomes two, cut where a point needs its neighbour's result. */
final class VectorNoise {
    private VectorNoise() {}

    static void standardise(NoiseTerms t, double[] realOhm, double[] imagOhm) {
        for (int i = 0; i < t.level.length; i += COUNT) {
            DoubleVector variance = fromArray(SPECIES, t.level, i)
                    .add(t.floorVariance)
                    .fma(broadcast(SPECIES, t.inflation), fromArray(SPECIES, t.statedVariance, i));
            DoubleVector inverseSd = broadcast(SPECIES, 1.0).div(variance.sqrt());
            inverseSd.intoArray(t.inverseSd, i);
            DoubleVector scale = inverseSd.mul(fromArray(SPECIES, t.weight, i));
            fromArray(SPECIES, t.measuredReal, i)
                    .sub(fromArray(SPECIES, realOhm, i))
                    .mul(scale)
                    .intoArray(t.residualReal, i + 1);
            fromArray(SPECIES, t.measuredImag, i)
                    .sub(fromArray(SPECIES, imagOhm, i))
                    .mul(scale)
                    .intoArray(t.residualImag, i + 1);
        }
    }

    static void densities(NoiseTerms t) {
        for (int i = 0; i < t.level.length; i += COUNT) {
            DoubleVector one = broadcast(SPECIES, 1.0);
            DoubleVector real = fromArray(SPECIES, t.residualReal, i + 1);
            DoubleVector imag = fromArray(SPECIES, t.residualImag, i + 1);
            DoubleVector newReal = fromArray(SPECIES, t.residualReal, i).fma(broadcast(SPECIES, -t.correlation), real);
            DoubleVector newImag = fromArray(SPECIES, t.residualImag, i).fma(broadcast(SPECIES, -t.correlation), imag);
            DoubleVector square = real.fma(real, imag.mul(imag));
            DoubleVector followingBase = newReal.fma(newReal, newImag.mul(newImag))
                    .fma(broadcast(SPECIES, t.inflation / SOUND_DEGREES), one);
            DoubleVector freshBase = square.fma(broadcast(SPECIES, 1 / SOUND_DEGREES), one);
            DoubleVector wildBase = square.fma(broadcast(SPECIES, 0.5 / WILD_VARIANCE), one);
            DoubleVector following = one.div(followingBase);
            DoubleVector fresh = one.div(freshBase);
            DoubleVector wild = one.div(wildBase);
            following.intoArray(t.followingTail, i);
            fresh.intoArray(t.freshTail, i);
            wild.intoArray(t.wildTail, i);
            DoubleVector inverseSd = fromArray(SPECIES, t.inverseSd, i);
            DoubleVector precision = inverseSd.mul(inverseSd);
            DoubleVector followingSquared = following.mul(following);
            DoubleVector freshSquared = fresh.mul(fresh);
            followingSquared
                    .mul(followingSquared)
                    .mul(following)
                    .mul(precision.mul(t.inflation * (1 - WILD_AFTER_SOUND)))
                    .intoArray(t.following, i);
            freshSquared
                    .mul(freshSquared)
                    .mul(fresh)
                    .mul(precision.mul(1 - WILD_AFTER_WILD))
                    .intoArray(t.fresh, i);
            wild.mul(wild).mul(precision.mul(1 / WILD_VARIANCE)).intoArray(t.wild, i);
        }
    }

    static double pulls(NoiseTerms t, double[] lanes) {
        DoubleVector slope = DoubleVector.zero(SPECIES);
        for (int i = 0; i < t.level.length; i += COUNT) {
            DoubleVector leaveSound = fromArray(SPECIES, t.leaveSound, i);
            DoubleVector afterSound = fromArray(SPECIES, t.afterSound, i);
            DoubleVector afterWild = fromArray(SPECIES, t.afterWild, i);
            DoubleVector following =
                    afterSound.mul(fromArray(SPECIES, t.following, i)).mul(leaveSound);
            DoubleVector fresh = afterWild.mul(fromArray(SPECIES, t.fresh, i)).mul(leaveSound);
            DoubleVector wild = afterSound
                    .fma(broadcast(SPECIES, WILD_AFTER_SOUND), afterWild.mul(WILD_AFTER_WILD))
                    .mul(fromArray(SPECIES, t.wild, i))
                    .mul(fromArray(SPECIES, t.leaveWild, i));
            DoubleVector share =
                    broadcast(SPECIES, 1.0).div(following.add(fresh).add(wild));
            wild.mul(share).intoArray(t.wildProbability, i);
            fresh.mul(fromArray(SPECIES, t.freshTail, i))
                    .mul(SOUND_PULL)
                    .add(wild.mul(fromArray(SPECIES, t.wildTail, i)).mul(2 / WILD_VARIANCE))
                    .mul(share)
                    .intoArray(t.ownPull, i);
            DoubleVector lastReal = fromArray(SPECIES, t.residualReal, i);
            DoubleVector lastImag = fromArray(SPECIES, t.residualImag, i);
            DoubleVector newReal =
                    lastReal.fma(broadcast(SPECIES, -t.correlation), fromArray(SPECIES, t.residualReal, i + 1));
            DoubleVector newImag =
                    lastImag.fma(broadcast(SPECIES, -t.correlation), fromArray(SPECIES, t.residualImag, i + 1));
            DoubleVector probability = following.mul(share);
            DoubleVector pull =
                    probability.mul(fromArray(SPECIES, t.followingTail, i)).mul(SOUND_PULL);
            DoubleVector inflated = pull.mul(t.inflation);
            DoubleVector pullReal = inflated.mul(newReal);
            DoubleVector pullImag = inflated.mul(newImag);
            pullReal.intoArray(t.pullReal, i);
            pullImag.intoArray(t.pullImag, i);
            DoubleVector narrowing = probability.add(probability).sub(pullReal.fma(newReal, pullImag.mul(newImag)));
            slope = slope.add(pull.fma(newReal.fma(lastReal, newImag.mul(lastImag)), narrowing.mul(t.correlation)));
        }
        slope.intoArray(lanes, 0);
        return Lanes.sum(lanes, 0);
    }

    static double adjoints(NoiseTerms t, double[] realAdjoint, double[] imagAdjoint, double[] lanes) {
        DoubleVector slope = DoubleVector.zero(SPECIES);
        for (int i = 0; i < t.level.length; i += COUNT) {
            DoubleVector real = fromArray(SPECIES, t.residualReal, i + 1);
            DoubleVector imag = fromArray(SPECIES, t.residualImag, i + 1);
            DoubleVector own = fromArray(SPECIES, t.ownPull, i);
            DoubleVector forceReal = own.fma(real, fromArray(SPECIES, t.pullReal, i))
                    .sub(fromArray(SPECIES, t.pullReal, i + 1).mul(t.correlation));
            DoubleVector forceImag = own.fma(imag, fromArray(SPECIES, t.pullImag, i))
                    .sub(fromArray(SPECIES, t.pullImag, i + 1).mul(t.correlation));
            DoubleVector inverseSd = fromArray(SPECIES, t.inverseSd, i);
            DoubleVector scale = inverseSd.mul(fromArray(SPECIES, t.weight, i));
            forceReal.mul(scale).intoArray(realAdjoint, i);
            forceImag.mul(scale).intoArray(imagAdjoint, i);
            DoubleVector widening = forceReal
                    .fma(real, forceImag.mul(imag))
                    .sub(fromArray(SPECIES, t.present, i).mul(2))
                    .mul(inverseSd.mul(inverseSd).mul(t.inflation));
            DoubleVector level = fromArray(SPECIES, t.level, i);
            widening.mul(level).intoArray(t.levelSlope, i);
            slope = widening.fma(level.add(t.floorVariance), slope);
        }
        slope.intoArray(lanes, 0);
        return t.correlation * Lanes.sum(lanes, 0);
    }
}
