package org.arcwise.portal.uploads.reading;

import jakarta.enterprise.context.ApplicationScoped;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.formats.records.RecordOutline;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.jspecify.annotations.Nullable;

/** Tells time records from spectra. Among the arrays of a container the user's choice settles it, or one that the stack remembers. */
@ApplicationScoped
public class RecordRouting {
    private final StackReadings stackReadings;

    /** @param outline of a container */
    public record Route(
            IncomingFile file,
            boolean isRecord,
            @Nullable SignalChoice signals,
            @Nullable RecordOutline outline) {
        public boolean offersChoice() {
            return outline != null && outline.offersChoice();
        }
    }

    RecordRouting(StackReadings stackReadings) {
        this.stackReadings = stackReadings;
    }

    public Route route(long stackId, IncomingFile file, ReadOptions given) {
        RecordOutline outline = RecordOutline.of(file.content()).orElse(null);
        if (outline == null) {
            return new Route(file, RecordFormats.recognises(file.content()), null, null);
        }
        if (given.signals() == null && given.columns() != null) {
            return new Route(file, false, null, outline);
        }
        SignalChoice signals = given.signals() != null
                ? given.signals()
                : stackReadings
                        .recall(stackId, new String[] {outline.layout()})
                        .map(ReadOptions::signals)
                        .orElse(null);
        return new Route(
                file,
                signals != null || outline.found() != null || file.size() > Limits.MAX_FILE_BYTES,
                signals,
                outline);
    }

    public void remember(long stackId, Route route) {
        if (route.outline() != null) {
            stackReadings.remember(
                    stackId,
                    route.outline().layout(),
                    new ReadOptions(null, null, null, null, null, null, route.signals()));
        }
    }
}
