package org.arcwise.signal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.complex.Complex;

/**
 * A simulated test bench that shares nothing with the product's simulator: three RC arcs integrated in time at a
 * multiple of the sampling rate, behind an anti-aliasing filter, with a fuel cell's sign, drift and noise.
 */
public final class StackRig implements TimeRecord {
    private static final double RS_OHM = 2e-3;
    private static final double[] ARC_OHM = {1e-3, 1.5e-3, 4e-3};
    private static final double[] TAU_S = {1e-3, 2e-2, 0.3};

    public double rateHz = 2000;
    public double durationS = 120;
    public double clockHz = 500;
    public int oversampling = 16;
    public int cells = 1;
    public double amplitudeA = 1;
    public double currentNoiseA = 0.005;
    public double voltageNoiseV = 5e-5;
    public long seed = 1;

    /** Cell n, counted from zero, has 1 + n / 10 times the impedance of the first. */
    public static Complex impedance(int cell, double frequencyHz) {
        Complex z = new Complex(RS_OHM);
        for (int arc = 0; arc < ARC_OHM.length; arc++) {
            z = z.add(new Complex(ARC_OHM[arc]).divide(new Complex(1, 2 * Math.PI * frequencyHz * TAU_S[arc])));
        }
        return z.multiply(1 + cell / 10.0);
    }

    /** Of the points between two frequencies, as shares of the true modulus, sorted. */
    public static double[] errors(Spectrum spectrum, int cell, double fromHz, double toHz) {
        return IntStream.range(0, spectrum.size())
                .filter(i -> spectrum.frequencyHz()[i] >= fromHz && spectrum.frequencyHz()[i] <= toHz)
                .mapToDouble(i -> {
                    Complex truth = impedance(cell, spectrum.frequencyHz()[i]);
                    Complex found = new Complex(spectrum.zRealOhm()[i], spectrum.zImagOhm()[i]);
                    return found.subtract(truth).norm() / truth.norm();
                })
                .sorted()
                .toArray();
    }

    @Override
    public String name() {
        return "rig";
    }

    @Override
    public List<String> channels() {
        return IntStream.rangeClosed(1, cells).mapToObj(cell -> "cell " + cell).toList();
    }

    @Override
    public List<String> stream(Sink sink) {
        SplittableRandom random = new SplittableRandom(seed);
        double stepS = 1 / (rateHz * oversampling);
        long stepsPerTick = Math.round(1 / (clockHz * stepS));
        double smoothing = 1 - Math.exp(-2 * Math.PI * 0.25 / oversampling);
        double[] arcV = new double[ARC_OHM.length];
        double[][] filters = new double[2][6];
        double[] sample = new double[cells + 1];
        double load = 0;
        long step = 0;
        for (long i = 0; i < Math.round(durationS * rateHz); i++) {
            for (int sub = 0; sub < oversampling; sub++) {
                double before = load;
                if (step++ % stepsPerTick == 0) {
                    load = random.nextBoolean() ? amplitudeA : -amplitudeA;
                }
                double drop = RS_OHM * load;
                for (int arc = 0; arc < arcV.length; arc++) {
                    double h = stepS / (2 * TAU_S[arc]);
                    arcV[arc] = ((1 - h) * arcV[arc] + h * ARC_OHM[arc] * (before + load)) / (1 + h);
                    drop += arcV[arc];
                }
                smooth(filters[0], load, smoothing);
                smooth(filters[1], drop, smoothing);
            }
            double timeS = i / rateHz;
            double driftV = -2e-4 * timeS + 0.01 * Math.exp(-timeS / 30) + 0.002 * Math.sin(timeS / 9);
            sample[0] = 32 + filters[0][5] + currentNoiseA * random.nextGaussian();
            for (int cell = 0; cell < cells; cell++) {
                sample[cell + 1] =
                        0.85 + driftV - (1 + cell / 10.0) * filters[1][5] + voltageNoiseV * random.nextGaussian();
            }
            sink.accept(timeS, sample);
        }
        return List.of();
    }

    private static void smooth(double[] stages, double input, double smoothing) {
        double value = input;
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage] += smoothing * (value - stages[stage]);
            value = stages[stage];
        }
    }

    /** As a data logger would save it, to seven decimals. */
    public void writeCsv(Writer out) throws IOException {
        out.write("Time (s),Current (A)");
        for (int cell = 1; cell <= cells; cell++) {
            out.write(String.format(Locale.ROOT, ",Cell %d (V)", cell));
        }
        StringBuilder line = new StringBuilder();
        stream((timeS, sample) -> {
            line.setLength(0);
            appendFixed(line.append('\n'), timeS);
            for (double value : sample) {
                appendFixed(line.append(','), value);
            }
            try {
                out.append(line);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        out.write('\n');
        out.flush();
    }

    private static void appendFixed(StringBuilder line, double value) {
        long units = Math.round(Math.abs(value) * 1e7);
        line.append(value < 0 ? "-" : "").append(units / 10_000_000);
        int point = line.length();
        line.append(10_000_000 + units % 10_000_000).setCharAt(point, '.');
    }
}
