package org.arcwise.formats;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A time as a file or a person wrote it.
 *
 * @param offset from UTC, where it was stated
 * @param guessedOrder set when day and month could be the other way round
 */
public record Stamp(
        LocalDateTime local,
        @Nullable ZoneOffset offset,
        @Nullable DateOrder guessedOrder) {
    private static final String AMBIGUOUS = "The date is ambiguous";
    private static final DateTimeFormatter IN_WORDS = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    public static Stamp of(LocalDateTime local) {
        return new Stamp(local.truncatedTo(ChronoUnit.SECONDS), null, null);
    }

    /** Settles an ambiguous date, if an order is given. */
    public Stamp inOrder(@Nullable DateOrder order) {
        if (order == null || guessedOrder == null) {
            return this;
        }
        return new Stamp(order == guessedOrder ? local : swapped(), offset, null);
    }

    public Optional<String> warning() {
        return guessedOrder == null
                ? Optional.empty()
                : Optional.of(AMBIGUOUS + ": it was read as " + IN_WORDS.format(local)
                        + ", but with day and month swapped it is " + IN_WORDS.format(swapped())
                        + ". Change the date order if that is the right one.");
    }

    public static boolean isAmbiguityWarning(String warning) {
        return warning.startsWith(AMBIGUOUS);
    }

    public Stamp plusSeconds(double seconds) {
        return new Stamp(local.plusSeconds((long) seconds), offset, null);
    }

    public Instant toInstant(ZoneId labZone) {
        return local.atZone(offset == null ? labZone : offset).toInstant();
    }

    private LocalDateTime swapped() {
        return LocalDate.of(local.getYear(), local.getDayOfMonth(), local.getMonthValue())
                .atTime(local.toLocalTime());
    }
}
