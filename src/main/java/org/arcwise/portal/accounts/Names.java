package org.arcwise.portal.accounts;

import java.util.Locale;
import java.util.regex.Pattern;
import org.arcwise.portal.http.Author;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The rules for usernames and display names. */
public final class Names {
    public static final int MAX_LENGTH = 100;
    private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]*");

    private Names() {}

    public static String fold(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    public static boolean isUsername(String folded) {
        return folded.length() <= MAX_LENGTH && USERNAME.matcher(folded).matches();
    }

    /** These stand in the audit log for others than people. */
    public static boolean isReserved(String folded) {
        return folded.equals(Caller.ADMIN_TOKEN.username()) || folded.equals(fold(Author.PORTAL));
    }

    public static String username(@Nullable String typed) {
        String folded = typed == null ? "" : fold(typed);
        if (!isUsername(folded)) {
            throw new InvalidInputException("Choose a username of up to " + MAX_LENGTH
                    + " letters (a to z), digits and . _ @ + -, starting with a letter or digit.");
        }
        if (isReserved(folded)) {
            throw new InvalidInputException("The username " + folded + " is reserved. Choose another.");
        }
        return folded;
    }

    public static String displayName(@Nullable String typed, String ifBlank) {
        return typed == null || typed.isBlank() ? ifBlank : Checks.name("displayName", typed, MAX_LENGTH);
    }
}
