package org.arcwise.portal.uploads.form;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.NamePattern;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.measurements.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * What applies to every file of an upload.
 *
 * @param conditions these win over a companion table, then comes the name pattern, then the file
 * @param remember whether the stack keeps {@code reading} for later files of the same layout
 * @param member the only file to take from a zip
 * @param samplingRateHz for time records that state none
 * @param join whether all time records among the files make one spectrum
 * @param namePattern reads conditions from the names that it matches
 * @param keep given a file's name and sweeps, chooses those to store
 */
public record UploadSettings(
        Conditions conditions,
        boolean fit,
        ReadOptions reading,
        boolean remember,
        @Nullable String member,
        @Nullable Double samplingRateHz,
        boolean join,
        @Nullable String namePattern,
        BiFunction<String, List<Sweep>, List<Sweep>> keep) {
    static final BiFunction<String, List<Sweep>, List<Sweep>> KEEP_ALL = (name, sweeps) -> sweeps;

    public static UploadSettings of(Conditions conditions, boolean fit) {
        return new UploadSettings(conditions, fit, ReadOptions.NONE, false, null, null, false, null, KEEP_ALL);
    }

    public UploadSettings withNamePattern(@Nullable String pattern) {
        return new UploadSettings(conditions, fit, reading, remember, member, samplingRateHz, join, pattern, keep);
    }

    public UploadSettings keeping(BiFunction<String, List<Sweep>, List<Sweep>> filter) {
        return new UploadSettings(
                conditions, fit, reading, remember, member, samplingRateHz, join, namePattern, filter);
    }

    /** What the pattern reads in this name. */
    public Optional<WrittenConditions> named(String fileName, List<ConditionField> fields, List<String> guesses) {
        return namePattern == null || namePattern.isBlank()
                ? Optional.empty()
                : new NamePattern(namePattern, fields)
                        .read(fileName, guesses)
                        .map(read -> read.inOrder(reading.dateOrder()));
    }
}
