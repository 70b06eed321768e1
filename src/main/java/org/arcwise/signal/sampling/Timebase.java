package org.arcwise.signal.sampling;

import java.util.Arrays;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;

/** Holds a record's time stamps to an even clock, allowing for the digits that were lost in saving them. */
public final class Timebase {
    private static final double STEP_TOLERANCE = 0.1;
    private static final double RATE_TOLERANCE = 0.01;
    private static final int RATE_WINDOW = 4096;

    private final double stepS;
    private long samples;
    private double firstS;
    private double lastS;
    private double earlierS;
    private double windowStartS;
    private long jittered;

    /** The time stamps are not those of an even clock. */
    public static final class BrokenClockException extends InvalidInputException {
        private static final long serialVersionUID = 1L;

        BrokenClockException(String message) {
            super(message);
        }
    }

    private Timebase(double stepS) {
        this.stepS = stepS;
    }

    /** The clock of a record's first samples. */
    public static Timebase of(double[] timeS) {
        // The median over spans is deaf to a few gaps and to rounding; the mean of the steps that fit it is exact.
        int span = Math.max(1, timeS.length / 16);
        double[] spans = new double[timeS.length - span];
        Arrays.setAll(spans, i -> (timeS[i + span] - timeS[i]) / span);
        double roughS = median(spans);
        if (!(roughS > 1e-12 && roughS < 1e9)) {
            throw new BrokenClockException("The time column does not rise. Check that it holds the time of each"
                    + " sample, with enough digits to tell the samples apart.");
        }
        double[] steps = new double[timeS.length - 1];
        Arrays.setAll(steps, i -> timeS[i + 1] - timeS[i]);
        Arrays.sort(steps);
        for (double guessS : new double[] {roughS, median(steps)}) {
            Timebase trial = new Timebase(guessS);
            double sumS = 0;
            int regular = 0;
            trial.advance(timeS[0]);
            for (int i = 1; i < timeS.length; i++) {
                if (trial.continuesWith(timeS[i])) {
                    sumS += timeS[i] - timeS[i - 1];
                    regular++;
                }
                trial.advance(timeS[i]);
            }
            if (regular >= 0.98 * steps.length && sumS > 0) {
                return new Timebase(sumS / regular);
            }
        }
        throw uneven("the steps between samples range from " + Figures.of(steps[steps.length / 200]) + " s to "
                + Figures.of(steps[steps.length - 1 - steps.length / 200]) + " s");
    }

    public double nominalRateHz() {
        return 1 / stepS;
    }

    /** Over all the samples so far. */
    public double rateHz() {
        return (samples - 1) / (lastS - firstS);
    }

    public long samples() {
        return samples;
    }

    boolean jitters() {
        return jittered > samples / 10;
    }

    boolean continuesWith(double timeS) {
        return samples == 0 || isStep(lastS, timeS);
    }

    boolean isStep(double fromS, double toS) {
        double errorS = Math.abs(toS - fromS - stepS);
        return errorS <= STEP_TOLERANCE * stepS || errorS < 0.99 * resolutionS(fromS, toS);
    }

    void accept(double timeS) {
        if (samples > 0
                && Math.abs(timeS - lastS - stepS) > 0.02 * stepS
                && Math.abs(timeS - lastS - stepS) > resolutionS(lastS, timeS)) {
            jittered++;
        }
        if (samples % RATE_WINDOW == 0) {
            double spanS = timeS - windowStartS;
            if (samples > 0 && Math.abs(spanS / (RATE_WINDOW * stepS) - 1) > RATE_TOLERANCE) {
                throw uneven("the rate changes from " + Figures.of(1 / stepS) + " Hz to "
                        + Figures.of(RATE_WINDOW / spanS) + " Hz before " + Figures.of(timeS, 7) + " s");
            }
            windowStartS = timeS;
        }
        advance(timeS);
    }

    /** Why a time that does not continue the clock ends the reading. */
    InvalidInputException breakAt(double timeS, double followingS) {
        String where = " after " + Figures.of(lastS, 7) + " s (sample " + samples + ")";
        double jumpS = timeS - lastS;
        if (jumpS <= 0) {
            return new BrokenClockException("The time " + (jumpS < 0 ? "runs backwards" : "repeats") + where
                    + ", so the sampling is uneven. If the file holds several records, upload each as its own file"
                    + " and join them.");
        }
        if (jumpS > 1.5 * stepS && Math.abs(followingS - timeS - jumpS) > STEP_TOLERANCE * jumpS) {
            return new BrokenClockException("The record has a gap of " + Figures.of(jumpS - stepS) + " s" + where
                    + ". Upload the parts before and after the gap as separate files and join them.");
        }
        return uneven("the step changes from " + Figures.of(stepS) + " s to " + Figures.of(jumpS) + " s" + where);
    }

    private void advance(double timeS) {
        if (samples++ == 0) {
            firstS = timeS;
            earlierS = timeS;
        } else if (timeS != lastS) {
            earlierS = lastS;
        }
        lastS = timeS;
    }

    /** The coarsest rounding, decimal or binary, that the latest stamps can all have been through. */
    private double resolutionS(double fromS, double toS) {
        boolean single = (float) fromS == fromS && (float) toS == toS && (float) earlierS == earlierS;
        double binaryS = single ? 1.02 * Math.ulp((float) toS) : 2 * Math.ulp(toS);
        // Written to so many significant digits, stamps lose a decimal as they pass a power of ten.
        double witnessS = Math.floor(Math.log10(earlierS)) < Math.floor(Math.log10(fromS)) ? fromS : earlierS;
        double coarsestS = 20 * stepS;
        for (double unitS = Math.pow(10, Math.floor(Math.log10(coarsestS))); unitS > 0.01 * stepS; unitS /= 10) {
            if (isMultiple(fromS, unitS) && isMultiple(toS, unitS) && isMultiple(witnessS, unitS)) {
                // A clock that the digits can show exactly has lost nothing to them.
                boolean exact = unitS < 1.001 * stepS && isMultiple(stepS, unitS);
                return Math.min(coarsestS, Math.max(binaryS, exact ? 0 : unitS));
            }
        }
        return Math.min(coarsestS, binaryS);
    }

    private static boolean isMultiple(double value, double unit) {
        return Math.abs(value - unit * Math.rint(value / unit)) <= 1e-6 * unit + 2 * Math.ulp(value);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static InvalidInputException uneven(String evidence) {
        return new BrokenClockException("The sampling is uneven: " + evidence + ". Record at a fixed rate (in EC-Lab,"
                + " on time only and not on a change of current or voltage), one rate a file.");
    }
}
