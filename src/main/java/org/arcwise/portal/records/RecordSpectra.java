package org.arcwise.portal.records;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.measurements.NewMeasurement;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.signal.ChannelEstimate;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.RecordSignals;
import org.arcwise.signal.RecordSignals.SignalTrace;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/** Keeps a record's measurements in step with its estimate, in the caller's transaction. */
@ApplicationScoped
class RecordSpectra {
    private static final String FORMAT = "Time record";
    private static final int DC_DIGITS = 4;
    private static final Pattern NUMBERED_CELL = Pattern.compile("(?i).*cell[ _-]?\\d+.*");

    private final Measurements measurements;

    RecordSpectra(Measurements measurements) {
        this.measurements = measurements;
    }

    /** A measurement that the record has already keeps its id and conditions; one in the bin stays there. */
    void store(StoredRecord record, RecordEstimate estimate) {
        StoredEstimate stored = StoredEstimate.findById(record.id);
        if (stored == null) {
            stored = new StoredEstimate();
            stored.recordId = record.id;
        }
        stored.settings = record.settingsJson;
        stored.estimate = StoredJson.write(estimate);
        stored.persist();

        List<Long> present = record.measurements().stream()
                .map(measurement -> measurement.id)
                .toList();
        for (ChannelEstimate channel : estimate.channels()) {
            List<String> warnings = Stream.concat(estimate.warnings().stream(), channel.warnings().stream())
                    .toList();
            Long id = record.measurementIds.get(channel.name());
            if (id == null) {
                record.measurementIds.put(channel.name(), create(record, estimate, channel, warnings));
            } else if (present.contains(id)) {
                measurements.replaceSpectrum(id, channel.spectrum(), warnings);
            }
        }
    }

    void moveToBin(StoredRecord record) {
        record.measurements().forEach(measurement -> measurements.delete(measurement.id));
    }

    /** As an upload reports them, with any automatic fit that is still owed now queued. */
    List<StoredMeasurement> report(StoredRecord record, boolean fit, boolean duplicate) {
        List<StoredMeasurement> rows = new ArrayList<>();
        for (Measurement own : record.measurements()) {
            StoredMeasurement row = measurements.store(new NewMeasurement(
                    own.stackId,
                    own.fileId,
                    own.fileName,
                    own.sweep,
                    own.format,
                    own.name,
                    own.spectrum(),
                    own.conditions(),
                    own.warnings(),
                    fit));
            rows.add(new StoredMeasurement(
                    row.id(),
                    row.name(),
                    row.channel(),
                    row.points(),
                    row.measuredAt(),
                    duplicate,
                    row.warnings(),
                    row.fitId()));
        }
        return rows;
    }

    private long create(StoredRecord record, RecordEstimate estimate, ChannelEstimate channel, List<String> warnings) {
        RecordSignals signals = estimate.signals().get(0);
        List<String> voltages =
                signals.voltages().stream().map(SignalTrace::name).toList();
        int position = voltages.indexOf(channel.name());
        boolean several = voltages.size() > 1;
        Conditions measured = new Conditions(
                channelOf(record.conditions().channel(), channel.name(), several), null, null, null, null, null, null);
        Conditions means = new Conditions(
                null,
                null,
                null,
                directCurrentA(signals.current()),
                Figures.rounded(signals.voltages().get(position).mean(), DC_DIGITS),
                null,
                null);
        RecordPart first = record.parts().get(0);
        long id = measurements
                .store(new NewMeasurement(
                        record.stackId,
                        first.fileId(),
                        first.name(),
                        position,
                        FORMAT,
                        record.name() + (several ? ", " + channel.name() : ""),
                        channel.spectrum(),
                        measured.orElse(record.conditions()).orElse(means),
                        warnings,
                        record.fit))
                .id();
        // A job has no signed-in user.
        Measurement.update("uploadedBy = ?1 where id = ?2", record.uploadedBy, id);
        return id;
    }

    private static @Nullable String channelOf(@Nullable String given, String voltage, boolean several) {
        if (given == null || given.isBlank()) {
            return several || NUMBERED_CELL.matcher(voltage).matches() ? voltage : null;
        }
        return several ? given.substring(0, Math.min(given.length(), 30)) + " " + voltage : given;
    }

    /** A random excitation around zero has a small mean of its own, which is no operating point. */
    private static double directCurrentA(SignalTrace current) {
        double amplitudeA = Arrays.stream(current.high()).max().orElseThrow() - current.mean();
        return Math.abs(current.mean()) < 0.1 * amplitudeA ? 0 : Figures.rounded(current.mean(), DC_DIGITS);
    }
}
