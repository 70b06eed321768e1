package org.arcwise.signal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Checks;

/**
 * A simulated measurement: a binary current through a circuit, with independent Gaussian noise added to the current
 * and to the voltage that are recorded.
 *
 * @param currentNoiseA the standard deviation at each sample, as is {@code voltageNoiseV}
 */
public record SimulationSetup(
        SimulatedCircuit circuit,
        BinaryExcitation excitation,
        double currentNoiseA,
        double voltageNoiseV,
        WaveletSettings wavelet) {

    public SimulationSetup {
        Checks.between("currentNoiseA", currentNoiseA, 0, 1e6);
        Checks.between("voltageNoiseV", voltageNoiseV, 0, 1e6);
    }

    public List<TimeRecord> records(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<TimeRecord> records = new ArrayList<>();
        for (double clockRateHz : excitation.clockRatesHz()) {
            records.add(new SimulatedRecord(this, clockRateHz, random.nextLong()));
        }
        return records;
    }

    public RecordEstimate measure(long seed) {
        return RecordEstimator.estimate(records(seed), wavelet);
    }
}
