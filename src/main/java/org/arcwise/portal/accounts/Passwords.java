package org.arcwise.portal.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

public final class Passwords {
    private static final int MIN_CHARACTERS = 10;

    /** bcrypt ignores whatever comes after. */
    private static final int MAX_BYTES = 72;

    /** A bcrypt hash in form only. Checking against it takes as long as a real check, which hides who has an account. */
    private static final String DECOY = "$2a$10$" + ".".repeat(53);

    private Passwords() {}

    public static String hash(String password) {
        if (password.length() < MIN_CHARACTERS) {
            throw new InvalidInputException(
                    "The password is too short. Use at least " + MIN_CHARACTERS + " characters.");
        }
        if (normalise(password).getBytes(UTF_8).length > MAX_BYTES) {
            throw new InvalidInputException("The password is too long. Use at most " + MAX_BYTES + " plain letters.");
        }
        return BcryptUtil.bcryptHash(normalise(password));
    }

    static boolean matches(String password, @Nullable String hash) {
        return BcryptUtil.matches(normalise(password), hash == null ? DECOY : hash) && hash != null;
    }

    /** Keyboards differ in how they compose an accented letter. */
    private static String normalise(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC);
    }
}
