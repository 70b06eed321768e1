package org.arcwise.signal;

import java.util.List;

/**
 * What a page can draw of a record of any length. Times count from its first sample.
 *
 * @param spanS the time that each entry of an envelope covers
 * @param excerptStepS the time between the entries of an excerpt
 */
public record RecordSignals(
        String name,
        double samplingRateHz,
        long samples,
        double durationS,
        double spanS,
        double excerptStepS,
        SignalTrace current,
        List<SignalTrace> voltages) {

    /**
     * One signal, in A or V: its envelope over the whole record, and its first samples.
     *
     * @param excerpt long enough to show some switches of the current
     */
    public record SignalTrace(String name, double mean, double[] low, double[] high, double[] excerpt) {}
}
