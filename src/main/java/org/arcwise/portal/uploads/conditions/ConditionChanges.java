package org.arcwise.portal.uploads.conditions;

import java.util.List;
import org.arcwise.portal.measurements.Conditions;

/**
 * What an edit of many measurements did, or would do.
 *
 * @param unchanged how many already had these values
 * @param unmatched the names of those that the table or the pattern says nothing about
 */
public record ConditionChanges(
        List<ConditionChange> changes, int unchanged, List<String> unmatched, List<String> warnings) {
    public record ConditionChange(long measurementId, String name, Conditions before, Conditions after) {}
}
