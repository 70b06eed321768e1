package org.arcwise.portal.uploads;

import java.util.List;
import java.util.function.Function;
import org.arcwise.formats.table.NoSpectrumException;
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
 */
public record UploadResult(
        List<StoredMeasurement> measurements,
        List<RejectedFile> rejected,
        List<AcceptedFile> accepted,
        List<RecordRow> records) {
    /** @param note says what a file was used for, if not for measurements of its own */
    public record AcceptedFile(
            String file,
            List<Long> measurementIds,
            @Nullable Long recordId,
            @Nullable String note) {}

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

    static UploadResult stored(String file, List<StoredMeasurement> measurements) {
        return new UploadResult(
                measurements,
                List.of(),
                List.of(new AcceptedFile(
                        file, measurements.stream().map(StoredMeasurement::id).toList(), null, null)),
                List.of());
    }

    static UploadResult used(String file, String note) {
        return new UploadResult(
                List.of(), List.of(), List.of(new AcceptedFile(file, List.of(), null, note)), List.of());
    }

    static UploadResult refused(String file, InvalidInputException cause) {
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
        return new UploadResult(List.of(), List.of(rejection), List.of(), List.of());
    }

    static UploadResult joined(List<UploadResult> parts) {
        return new UploadResult(
                all(parts, UploadResult::measurements),
                all(parts, UploadResult::rejected),
                all(parts, UploadResult::accepted),
                all(parts, UploadResult::records));
    }

    private static <T> List<T> all(List<UploadResult> parts, Function<UploadResult, List<T>> list) {
        return parts.stream().flatMap(part -> list.apply(part).stream()).toList();
    }
}
