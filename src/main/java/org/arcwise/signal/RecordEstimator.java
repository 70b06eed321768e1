package org.arcwise.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcwise.signal.sampling.TimeRecord;
import org.arcwise.signal.wavelet.BandEstimate;
import org.arcwise.signal.wavelet.WaveletPoint;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;

/**
 * Impedance spectra from time records by the Morlet wavelet transform, in one pass over each record. It is the step
 * that Žnidarič et al. (arXiv 2101.08049) take before their fit; {@link BandRegression} says where it departs.
 */
public final class RecordEstimator {
    public static final int MAX_JOINED = 16;

    private final WaveletSettings settings;
    private final List<RecordSignals> signals = new ArrayList<>();
    private final Map<String, ChannelJoin> joins = new LinkedHashMap<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private RecordEstimator(WaveletSettings settings) {
        this.settings = settings;
    }

    /**
     * One spectrum for each voltage. Several records, of one stack in one state, are joined: each frequency comes
     * from the records that know it, weighted by their precision. A faulty voltage is left out with a warning.
     *
     * @throws InvalidInputException when no voltage gives a spectrum
     */
    public static RecordEstimate estimate(List<? extends TimeRecord> records, WaveletSettings settings) {
        if (records.isEmpty() || records.size() > MAX_JOINED) {
            throw new InvalidInputException("Join between 2 and " + MAX_JOINED + " records.");
        }
        List<String> channels = records.get(0).channels();
        RecordEstimator estimator = new RecordEstimator(settings);
        for (TimeRecord record : records) {
            String prefix = records.size() > 1 ? record.name() + ": " : "";
            try {
                estimator.add(record, matchingChannels(record, channels), prefix);
            } catch (InvalidInputException e) {
                throw prefix.isEmpty() ? e : new InvalidInputException(prefix + e.getMessage(), e);
            }
        }
        return estimator.finish();
    }

    private static List<String> matchingChannels(TimeRecord record, List<String> first) {
        if (first.size() == 1 && record.channels().size() == 1) {
            return first;
        }
        if (!new HashSet<>(record.channels()).equals(new HashSet<>(first))) {
            throw new InvalidInputException("Its voltages " + record.channels() + " are not those of the first record, "
                    + first + ". Only records with the same voltage columns can be joined.");
        }
        return record.channels();
    }

    private void add(TimeRecord record, List<String> channels, String prefix) {
        RecordScan scan = RecordScan.of(record, settings);
        RecordChecks.requireSoundCurrent(scan);
        RecordChecks.doubtOnCurrent(scan).ifPresent(doubt -> warnings.add(prefix + doubt));
        signals.add(scan.signals());
        scan.notes().forEach(note -> warnings.add(prefix + note));
        for (int channel = 0; channel < channels.size(); channel++) {
            List<BandEstimate> bands = scan.bands().get(channel);
            boolean turned = fallsWithCurrent(bands);
            List<WaveletPoint> points = bands.stream()
                    .map(band -> WaveletPoint.of(band, scan.currentNoise(), turned))
                    .toList();
            Optional<String> fault = RecordChecks.fault(scan, channel, points);
            if (fault.isPresent()) {
                faults.putIfAbsent(channels.get(channel), prefix + fault.get());
            } else {
                joins.computeIfAbsent(channels.get(channel), ChannelJoin::new).add(points, turned);
            }
        }
    }

    /** A passive impedance has a positive real part, so the coherent bands vote on the sign. */
    private static boolean fallsWithCurrent(List<BandEstimate> bands) {
        return bands.stream()
                        .filter(band -> band.coherence() >= WaveletPoint.LEAST_COHERENCE)
                        .mapToDouble(band -> Math.cos(band.zOhm().getArgument()))
                        .sum()
                < 0;
    }

    private RecordEstimate finish() {
        List<ChannelEstimate> channels = new ArrayList<>();
        joins.keySet().removeAll(faults.keySet());
        joins.forEach((name, join) -> {
            try {
                channels.add(join.estimate(settings));
            } catch (InvalidInputException e) {
                faults.put(name, String.valueOf(e.getMessage()));
            }
        });
        if (channels.isEmpty()) {
            throw new InvalidInputException(faults.values().iterator().next());
        }
        faults.forEach((name, fault) -> warnings.add("No spectrum for “" + name + "”. " + fault));
        double[] meansA = signals.stream()
                .mapToDouble(part -> part.current().mean())
                .sorted()
                .toArray();
        double amplitudeA = Arrays.stream(signals.get(0).current().high()).max().orElseThrow()
                - signals.get(0).current().mean();
        if (meansA[meansA.length - 1] - meansA[0] > Math.max(amplitudeA, 0.05 * Math.abs(meansA[0]))) {
            warnings.add("The joined records were taken at different mean currents, from " + Figures.of(meansA[0])
                    + " to " + Figures.of(meansA[meansA.length - 1]) + " A. Join records of one operating point only.");
        }
        return new RecordEstimate(signals, channels, warnings);
    }
}
