package org.arcwise.portal.uploads;

import org.arcwise.formats.ReadOptions;
import org.arcwise.portal.measurements.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * What applies to every file of an upload.
 *
 * @param conditions these win over a companion table, which wins over the file
 * @param remember whether the stack keeps {@code reading} for later files of the same layout
 * @param member the only file to take from a zip
 * @param samplingRateHz for time records that state none
 * @param join whether all time records among the files make one spectrum
 */
public record UploadSettings(
        Conditions conditions,
        boolean fit,
        ReadOptions reading,
        boolean remember,

        @Nullable String member,
        @Nullable Double samplingRateHz,
        boolean join) {
    public static UploadSettings of(Conditions conditions, boolean fit) {
        return new UploadSettings(conditions, fit, ReadOptions.NONE, false, null, null, false);
    }
}
