package org.arcwise.formats.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Recognises time records by their content, and opens them: text tables, NumPy, MATLAB, TDMS and LVM files. */
public final class RecordFormats {
    private RecordFormats() {}

    /** A table with a frequency column is a spectrum, whatever else it has. Of text, only the start is looked at. */
    public static boolean recognises(Path file) {
        try {
            Optional<RecordOutline> outline = RecordOutline.of(file);
            return outline.isPresent()
                    ? outline.get().found() != null
                    : NumpyFile.recognises(file) || TextTable.find(file).isPresent();
        } catch (InvalidInputException beyondAnyTable) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param samplingRateHz for a file that has neither times nor a rate of its own */
    public static RecordFile open(Path file, String name, @Nullable Double samplingRateHz) {
        return open(file, name, samplingRateHz, null);
    }

    /** @param signals among the arrays of a container */
    public static RecordFile open(
            Path file, String name, @Nullable Double samplingRateHz, @Nullable SignalChoice signals) {
        try {
            Limits.checkRecordSize((double) Files.size(file));
            Optional<ArrayRecord> inArrays = ArrayRecord.open(file, signals);
            RecordTable table = inArrays.isPresent()
                    ? inArrays.get()
                    : NumpyFile.recognises(file)
                            ? NumpyTable.open(file)
                            : TextTable.find(file)
                                    .orElseThrow(
                                            () -> new InvalidInputException("This is not a time record. One is a table"
                                                    + " with columns of time, current and at least one voltage."));
            return new RecordFile(name, table, samplingRateHz);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    static InvalidInputException damaged(IOException cause) {
        return new InvalidInputException(
                "The record is cut short or damaged, and cannot be read to its end. Save or copy it again.", cause);
    }
}
