package org.arcwise.portal.history.summary;

import org.jspecify.annotations.Nullable;

/** @param health null while the stack has no measurements */
public record StackOverview(
        long id,
        String name,
        @Nullable Integer cells,
        @Nullable StackHealth health) {}
