package org.arcwise.signal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * One clock rate's record. A constant-phase element has no finite differential equation, so the voltage is made in the
 * frequency domain, for at least twice the record's length: the part that is cut off is the circuit's past.
 */
record SimulatedRecord(SimulationSetup setup, double clockRateHz, long seed) implements TimeRecord {
    @Override
    public String name() {
        return "Clock " + Figures.of(clockRateHz, 10) + " Hz";
    }

    @Override
    public List<String> channels() {
        return List.of("voltage");
    }

    @Override
    public List<String> stream(Sink sink) {
        SplittableRandom random = new SplittableRandom(seed);
        int samples = setup.excitation().bits() * BinaryExcitation.SAMPLES_PER_BIT;
        double rateHz = clockRateHz * BinaryExcitation.SAMPLES_PER_BIT;
        double[] currentA = setup.excitation().currentA(4 * Integer.highestOneBit(samples - 1), random);
        double[] voltageV = response(currentA, rateHz);
        double[] sample = new double[2];
        for (int i = 0; i < samples; i++) {
            sample[0] = currentA[i] + setup.currentNoiseA() * random.nextGaussian();
            sample[1] = voltageV[i] + setup.voltageNoiseV() * random.nextGaussian();
            sink.accept(i / rateHz, sample);
        }
        return List.of();
    }

    private double[] response(double[] currentA, double rateHz) {
        int size = currentA.length;
        double[][] signal = {currentA.clone(), new double[size]};
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
        double[] frequencyHz = new double[size / 2 + 1];
        Arrays.setAll(frequencyHz, bin -> Math.max(bin, 1e-9) * rateHz / size);
        Spectrum z = setup.circuit().impedance(frequencyHz);
        for (int bin = 0; bin < size; bin++) {
            double real = z.zRealOhm()[Math.min(bin, size - bin)];
            double imag = bin <= size / 2 ? z.zImagOhm()[bin] : -z.zImagOhm()[size - bin];
            double product = signal[0][bin] * real - signal[1][bin] * imag;
            signal[1][bin] = signal[0][bin] * imag + signal[1][bin] * real;
            signal[0][bin] = product;
        }
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.INVERSE);
        return signal[0];
    }
}
