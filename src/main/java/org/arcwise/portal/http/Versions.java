package org.arcwise.portal.http;

import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Keeps one person's edit from overwriting another's. */
public final class Versions {
    private Versions() {}

    /** Refuses an edit that was made on an older state than the stored one. */
    public static void requireSame(String kind, @Nullable Integer edited, int stored) {
        if (edited == null) {
            throw new InvalidInputException("version is missing. Send the version of the " + kind + " as you read it.");
        }
        if (edited != stored) {
            throw ProblemException.conflict("Someone else changed this " + kind
                    + " since you opened it. Reload it and make your change again.");
        }
    }
}
