package org.arcwise.portal.records;

import org.jspecify.annotations.Nullable;

/**
 * One stored file of a record.
 *
 * @param samplingRateHz as given with the upload, for a file that states none
 */
record RecordPart(long fileId, String name, @Nullable Double samplingRateHz) {}
