package org.arcwise.portal.records;

import org.arcwise.formats.reading.SignalChoice;
import org.jspecify.annotations.Nullable;

/**
 * One stored file of a record.
 *
 * @param samplingRateHz as given with the upload, for a file that states none
 * @param signals as chosen among the arrays of a container
 */
record RecordPart(
        long fileId,
        String name,
        @Nullable Double samplingRateHz,
        @Nullable SignalChoice signals) {}
