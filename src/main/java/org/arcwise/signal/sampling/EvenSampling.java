package org.arcwise.signal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.arcwise.spectrum.InvalidInputException;

/**
 * Lets through the samples that follow an even clock. Loggers often leave a stray sample before or after a run; those
 * are dropped with a note, and any other break ends the reading with its cause.
 */
public final class EvenSampling implements TimeRecord.Sink {
    private static final int MOST_STRAYS = 3;

    private final Timebase timebase;
    private final Consumer<double[]> next;
    private final List<Double> straysS = new ArrayList<>();
    private final int leadingStrays;

    public EvenSampling(RecordHead head, Timebase timebase, Consumer<double[]> next) {
        this.timebase = timebase;
        this.next = next;
        double[] timeS = head.timeS();
        int first = MOST_STRAYS;
        while (first > 0 && timebase.isStep(timeS[first - 1], timeS[first])) {
            first--;
        }
        leadingStrays = first;
        for (int i = first; i < timeS.length; i++) {
            accept(timeS[i], head.samples().get(i));
        }
    }

    @Override
    public void accept(double timeS, double[] sample) {
        if (straysS.isEmpty() && timebase.continuesWith(timeS)) {
            timebase.accept(timeS);
            next.accept(sample);
            return;
        }
        straysS.add(timeS);
        if (straysS.size() > MOST_STRAYS) {
            throw timebase.breakAt(straysS.get(0), straysS.get(1));
        }
    }

    public static void requireFinite(long number, double timeS, double[] sample) {
        double sum = timeS;
        for (double value : sample) {
            sum += Math.abs(value);
        }
        if (!(Math.abs(sum) < 1e30)) {
            boolean missing = Double.isNaN(timeS) || Arrays.stream(sample).anyMatch(Double::isNaN);
            throw new InvalidInputException("The record has a gap: sample " + number + " has a value that is "
                    + (missing ? "missing or not a number (NaN)" : "out of range")
                    + ". Upload the parts before and after it as separate files and join them.");
        }
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (leadingStrays > 0) {
            notes.add(dropped(leadingStrays, "start"));
        }
        if (!straysS.isEmpty()) {
            notes.add(dropped(straysS.size(), "end"));
        }
        if (timebase.jitters()) {
            notes.add("The sampling is slightly uneven: steps vary by up to 10 %. The samples were taken as evenly"
                    + " spaced, which blurs the highest frequencies.");
        }
        return notes;
    }

    private static String dropped(int count, String side) {
        return "Dropped " + count + (count == 1 ? " sample" : " samples") + " at the " + side
                + " of the record, set apart from the rest by a gap or an uneven step.";
    }
}
