package org.arcwise.formats.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Recognises time records by their content, and opens them: text tables, EC-Lab text, and NumPy .npy and .npz. */
public final class RecordFormats {
    /** For a file, and for what an archive unpacks to. */
    public static final long MAX_BYTES = 2_000_000_000L;

    private RecordFormats() {}

    /** Looks at the start of the file only. A table with a frequency column is a spectrum, whatever else it has. */
    public static boolean recognises(Path file) {
        try {
            return NumpyFile.recognises(file) || TextTable.find(file).isPresent();
        } catch (InvalidInputException beyondAnyTable) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param samplingRateHz for a file that has neither times nor a rate of its own */
    public static RecordFile open(Path file, String name, @Nullable Double samplingRateHz) {
        try {
            requireWithinLimit((double) Files.size(file));
            RecordTable table = NumpyFile.recognises(file)
                    ? NumpyTable.open(file)
                    : TextTable.find(file)
                            .orElseThrow(() -> new InvalidInputException("This is not a time record. One is a table"
                                    + " with columns of time, current and at least one voltage."));
            return new RecordFile(name, table, samplingRateHz);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    static void requireWithinLimit(double bytes) {
        if (bytes > MAX_BYTES) {
            throw new InvalidInputException("The record holds " + Math.round(bytes / 1e6) + " MB, and the limit is"
                    + " 2,000 MB. Split it into shorter records and join them, or save it as 32-bit .npy.");
        }
    }

    static InvalidInputException damaged(IOException cause) {
        return new InvalidInputException(
                "The record is cut short or damaged, and cannot be read to its end. Save or copy it again.", cause);
    }
}
