package org.arcwise.signal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.jspecify.annotations.Nullable;

/**
 * One stage of the transform. It analyses the frequencies between an eighth and a quarter of its sampling rate, in
 * overlapping blocks, and passes the signals at half the rate to the stage below. The whole cascade therefore costs
 * twice its first stage, and holds one block a stage however long the record is.
 */
public final class Octave {
    static final int BLOCK = 2048;
    static final double TOP_OF_RATE = 0.25;
    private static final int FEWEST_SAMPLES = 64;

    private final double rateHz;
    private final WaveletSettings settings;
    private final List<MorletBand> bands = new ArrayList<>();
    private final int margin;
    private final double[][] block;
    private final double[][][] spectra;
    private final double[] decimated;
    private @Nullable Octave below;
    private int filled;
    private long blockStart;
    private long samples;

    public Octave(double rateHz, int signals, WaveletSettings settings) {
        this.rateHz = rateHz;
        this.settings = settings;
        int perDecade = settings.pointsPerDecade();
        for (int step = topStep(rateHz, perDecade); step > topStep(rateHz / 2, perDecade); step--) {
            double frequencyHz = Math.pow(10, step / (double) perDecade);
            bands.add(new MorletBand(step, frequencyHz, rateHz, settings.omega0(), signals - 1));
        }
        // Six standard deviations of the longest wavelet, as a multiple of every band's stride.
        double longest = settings.omega0() / (Math.PI * TOP_OF_RATE);
        margin = 32 * (int) Math.ceil(6 * longest / 32);
        block = new double[signals][BLOCK];
        spectra = new double[signals][2][BLOCK];
        decimated = new double[signals];
    }

    private static int topStep(double rateHz, int perDecade) {
        return (int) Math.floor(perDecade * Math.log10(TOP_OF_RATE * rateHz) + 1e-6);
    }

    public void accept(double[] sample) {
        if (samples++ == 0) {
            for (int signal = 0; signal < block.length; signal++) {
                Arrays.fill(block[signal], 0, margin, sample[signal]);
            }
            filled = margin;
            blockStart = -margin;
        }
        for (int signal = 0; signal < block.length; signal++) {
            block[signal][filled] = sample[signal];
        }
        if (++filled == BLOCK) {
            analyseBlock();
        }
    }

    /** Ends the record, and gives the bands of this stage and all below it by rising frequency. */
    public List<MorletBand> finish() {
        while (samples >= FEWEST_SAMPLES && blockStart + margin < samples) {
            for (double[] values : block) {
                Arrays.fill(values, filled, BLOCK, values[filled - 1]);
            }
            analyseBlock();
        }
        List<MorletBand> all = below == null ? new ArrayList<>() : below.finish();
        for (int i = bands.size() - 1; i >= 0; i--) {
            all.add(bands.get(i));
        }
        return all;
    }

    private void analyseBlock() {
        for (int signal = 0; signal < block.length; signal++) {
            transformWithoutTrend(block[signal], spectra[signal]);
        }
        for (MorletBand band : bands) {
            long from = Math.max(margin, band.coneSamples() - blockStart);
            long to = Math.min(BLOCK - margin, samples - band.coneSamples() - blockStart);
            band.accumulate(spectra, (int) from, (int) to);
        }
        passDown((int) Math.min(BLOCK - margin, samples - blockStart));
        for (double[] values : block) {
            System.arraycopy(values, BLOCK - 2 * margin, values, 0, 2 * margin);
        }
        filled = 2 * margin;
        blockStart += BLOCK - 2 * margin;
    }

    /** Offset and drift can be a million times the response; without them the block's two ends also meet. */
    private static void transformWithoutTrend(double[] values, double[][] spectrum) {
        double slope = (values[BLOCK - 1] - values[0]) / (BLOCK - 1);
        for (int i = 0; i < BLOCK; i++) {
            spectrum[0][i] = values[i] - values[0] - slope * i;
        }
        Arrays.fill(spectrum[1], 0);
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
    }

    private void passDown(int end) {
        if (below == null) {
            below = new Octave(rateHz / 2, block.length, settings);
        }
        for (int i = margin; i < end; i += 2) {
            for (int signal = 0; signal < block.length; signal++) {
                decimated[signal] = HalfBandFilter.at(block[signal], i);
            }
            below.accept(decimated);
        }
    }
}
