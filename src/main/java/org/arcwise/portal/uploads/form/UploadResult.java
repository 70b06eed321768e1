package org.arcwise.portal.uploads.form;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.records.RecordRow;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What became of an upload.
 *
 * @param measurements in file order
 * @param accepted the files that were used, those inside a zip included
 * @param records the time records; a long one has no measurements until its job is done
 * @param warnings the fields, columns and rows that were not used, and what was guessed; each measurement has its own too
 */
public record UploadResult(
        List<StoredMeasurement> measurements,
        List<RejectedFile> rejected,
        List<AcceptedFile> accepted,
        List<RecordRow> records,
        List<String> warnings) {
    /**
     * @param note says what a file was used for, if not for measurements of its own
     * @param warnings those of the upload that concern this file
     */
    public record AcceptedFile(
            String file,
            List<Long> measurementIds,
            @Nullable Long recordId,
            @Nullable String note,
            List<String> warnings) {}

    /** @param mappable it has a table whose columns can be chosen in a preview */
    public record RejectedFile(String file, String reason, RejectionKind kind, boolean mappable) {}

    public enum RejectionKind {
        /** A licence or a read-me, such as any folder of data has. */
        DOCUMENTATION,
        /** No impedance was found in it. */
        NO_SPECTRUM,
        /** It is damaged, past a limit, or needs something that the user knows. */
        UNREADABLE
    }

    public static final UploadResult NOTHING = new UploadResult(List.of(), List.of(), List.of(), List.of(), List.of());

    /** @param note says what the file was used for, if not for measurements of its own */
    public static UploadResult accepted(
            String file,
            List<StoredMeasurement> measurements,
            @Nullable RecordRow record,
            @Nullable String note,
            List<String> warnings) {
        List<Long> ids = measurements.stream().map(StoredMeasurement::id).toList();
        return new UploadResult(
                measurements,
                List.of(),
                List.of(new AcceptedFile(file, ids, record == null ? null : record.id(), note, warnings)),
                Stream.ofNullable(record).toList(),
                warnings.stream().map(warning -> file + ": " + warning).toList());
    }

    public UploadResult withWarnings(List<String> more) {
        return new UploadResult(
                measurements,
                rejected,
                accepted,
                records,
                Stream.concat(more.stream(), warnings.stream()).toList());
    }

    public static UploadResult refused(String file, InvalidInputException cause) {
        boolean mappable = cause instanceof MappableException;
        RejectionKind kind = (mappable ? cause.getCause() : cause) instanceof NoSpectrumException
                ? RejectionKind.NO_SPECTRUM
                : RejectionKind.UNREADABLE;
        boolean documentation = file.matches("(?is)(.*/)?(licen[cs]es?|copying|notice|read_?me)(\\.(txt|md))?");
        RejectedFile rejection = documentation
                ? new RejectedFile(
                        file,
                        "The file seems to be a licence or a read-me: text that holds no impedance.",
                        RejectionKind.DOCUMENTATION,
                        false)
                : new RejectedFile(file, String.valueOf(cause.getMessage()), kind, mappable);
        return new UploadResult(List.of(), List.of(rejection), List.of(), List.of(), List.of());
    }

    public static UploadResult joined(List<UploadResult> parts) {
        return new UploadResult(
                all(parts, UploadResult::measurements),
                all(parts, UploadResult::rejected),
                all(parts, UploadResult::accepted),
                all(parts, UploadResult::records),
                all(parts, UploadResult::warnings));
    }

    private static <T> List<T> all(List<UploadResult> parts, Function<UploadResult, List<T>> list) {
        return parts.stream().flatMap(part -> list.apply(part).stream()).toList();
    }
}
