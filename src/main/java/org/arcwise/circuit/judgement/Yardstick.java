package org.arcwise.circuit.judgement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.curve.Impedance;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The circuit-free curve of a spectrum, against which circuits are held. It is estimated when first needed, and once. */
public final class Yardstick {
    /** The curve at each point, with its sd in each part; that is infinite where the curve cannot be read. */
    private record Reading(Spectrum mean, double[] sdOhm, double[] noise) {}

    private final Spectrum spectrum;
    private @Nullable Reading reading;

    /** @param spectrum by rising frequency */
    public Yardstick(Spectrum spectrum) {
        this.spectrum = spectrum;
    }

    Spectrum spectrum() {
        return spectrum;
    }

    /** At each point, by how much more than chance a circuit misses the curve, in ohm. */
    double[] missOhm(Spectrum fitted) {
        Reading reading = reading();
        double[] miss = new double[spectrum.size()];
        for (int i = 0; i < miss.length; i++) {
            double gapOhm = Math.hypot(
                    fitted.zRealOhm()[i] - reading.mean.zRealOhm()[i],
                    fitted.zImagOhm()[i] - reading.mean.zImagOhm()[i]);
            miss[i] = Math.max(
                    0,
                    gapOhm
                            - Math.hypot(
                                    Tuning.Misfit.CHANCE_SD * reading.sdOhm[i],
                                    Tuning.Misfit.CHANCE_NOISE * noise(i) * reading.mean.modulusOhm(i)));
        }
        return miss;
    }

    /** The sd of each part of a point, as a share of the modulus. */
    double noise(int point) {
        return reading().noise[point];
    }

    /** Whether the curve shows what this stands for, and no sum of arcs can. */
    public boolean shows(Extra extra) {
        Spectrum mean = reading().mean;
        double[] doubtOhm = Arrays.stream(reading().sdOhm)
                .map(sd -> Tuning.Choice.FEATURE_SD * sd)
                .toArray();
        int[] read = IntStream.range(0, doubtOhm.length)
                .filter(i -> Double.isFinite(doubtOhm[i]))
                .toArray();
        if (read.length == 0) {
            return false;
        }
        double[] real = mean.zRealOhm();
        double[] imag = mean.zImagOhm();
        int bottom = read[0];
        int top = read[read.length - 1];
        // Above the point nearest the origin the leads have their say.
        int ohmic = Arrays.stream(read)
                .boxed()
                .min(Comparator.comparingDouble(i -> real[i] + Math.abs(imag[i])))
                .orElseThrow();
        int decadeUp = Arrays.stream(read)
                .filter(i -> mean.frequencyHz()[i] <= 10 * mean.frequencyHz()[bottom])
                .max()
                .orElseThrow();
        return switch (extra) {
            case LEADS -> imag[top] > doubtOhm[top];
            case TAIL ->
                imag[bottom] + doubtOhm[bottom]
                        < StatUtils.min(new double[] {0, imag[decadeUp], imag[(bottom + decadeUp) / 2]});
            case LOOP -> {
                double highestOhm = Double.NEGATIVE_INFINITY;
                boolean turnsBack = false;
                boolean belowAnArc = false;
                for (int i = ohmic; i >= bottom; i--) {
                    belowAnArc |= imag[i] < -doubtOhm[i];
                    highestOhm = Math.max(highestOhm, real[i] - doubtOhm[i]);
                    turnsBack |= belowAnArc && (imag[i] > doubtOhm[i] || real[i] + doubtOhm[i] < highestOhm);
                }
                yield turnsBack;
            }
        };
    }

    private Reading reading() {
        if (reading == null) {
            reading = read();
        }
        return reading;
    }

    private Reading read() {
        Curve curve = CurveEstimator.estimate(spectrum);
        Impedance impedance = curve.impedance();
        Curve.Span span = curve.span();
        double[] sdOhm = new double[spectrum.size()];
        Arrays.fill(sdOhm, Double.POSITIVE_INFINITY);
        if (impedance == null || span == null) {
            return new Reading(spectrum, sdOhm, new double[sdOhm.length]);
        }
        for (int i = 0; i < sdOhm.length; i++) {
            double hertz = spectrum.frequencyHz()[i];
            if (hertz >= span.range().minHz() && hertz <= span.range().maxHz()) {
                sdOhm[i] = Math.max(
                        impedance.realOhm(hertz).sd(), impedance.imagOhm(hertz).sd());
            }
        }
        return new Reading(
                impedance.mean(spectrum.frequencyHz()), sdOhm, curve.noise().level());
    }
}
