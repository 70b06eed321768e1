package org.arcwise.signal;

import java.util.List;
import java.util.Optional;
import org.arcwise.signal.wavelet.BandEstimate;
import org.arcwise.signal.wavelet.WaveletPoint;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;

/** Finds the faults of a record's signals, and words their cause and remedy. */
final class RecordChecks {
    static final int FEWEST_POINTS = 5;
    private static final String EXCITE = " Add a broadband excitation, such as a random binary current.";
    private static final String WIDEN = ". Record again with a wider input range or a smaller excitation.";

    private RecordChecks() {}

    static InvalidInputException directCurrentRun() {
        return new InvalidInputException(
                "This seems to be a DC run, such as an open-circuit (OCV), polarisation or cycling run: it has no"
                        + " excitation, and so no impedance. Upload the impedance run, or a record of a broadband excitation.");
    }

    static void requireSoundCurrent(RecordScan scan) {
        Rails current = scan.rails().get(0);
        if (current.isConstant()) {
            throw new InvalidInputException("The record has no excitation: the current is constant at "
                    + Figures.of(current.mean()) + " A, as in "
                    + (current.mean() == 0 ? "a DC run at open circuit (OCV)." : "a steady DC run.") + EXCITE);
        }
        Optional<String> pile = current.pile("A");
        if (pile.isPresent()
                && !current.isCleanBinary()
                && scan.bands().stream().noneMatch(RecordChecks::isExactlyLinear)) {
            throw new InvalidInputException("The current is clipped: " + pile.get() + WIDEN);
        }
    }

    /** A current that is clipped beyond both of its levels looks perfect, and no test can tell it from one that is. */
    static Optional<String> doubtOnCurrent(RecordScan scan) {
        return scan.rails().get(0).isCleanBinary() && scan.bands().stream().noneMatch(RecordChecks::isExactlyLinear)
                ? Optional.of(
                        "The current rests on two exact values, without noise. If that is a set point or a clipped"
                                + " signal, and not the current that flowed, the impedance is off by their ratio.")
                : Optional.empty();
    }

    /** Why a voltage gives no spectrum, if it gives none. */
    static Optional<String> fault(RecordScan scan, int channel, List<WaveletPoint> points) {
        String voltage = "voltage “" + scan.signals().voltages().get(channel).name() + "”";
        Rails rails = scan.rails().get(channel + 1);
        if (rails.isConstant()) {
            return Optional.of("The " + voltage + " is constant at " + Figures.of(rails.mean())
                    + " V. Check its leads, that it is not clipped, and that it was saved with enough digits.");
        }
        Optional<String> pile = rails.pile("V");
        if (pile.isPresent() && !isExactlyLinear(scan.bands().get(channel))) {
            return Optional.of("The " + voltage + " is clipped: " + pile.get() + WIDEN);
        }
        if (points.stream().anyMatch(WaveletPoint::isUsable)) {
            return Optional.empty();
        }
        if (points.stream().filter(WaveletPoint::excited).count() <= points.size() / 4) {
            return Optional.of("The record has no excitation: the current varies no more than its own noise." + EXCITE);
        }
        return Optional.of("The " + voltage + " does not follow the current: their coherence is too low at every"
                + " frequency. The excitation is missing or too weak for the noise, or a lead is loose.");
    }

    /** Clipping distorts. A noiseless signal that merely settles on its extremes does not. */
    private static boolean isExactlyLinear(List<BandEstimate> bands) {
        return bands.stream().filter(band -> band.coherence() > 1 - 1e-5).count() > bands.size() / 2;
    }
}
