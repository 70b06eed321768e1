package org.arcwise.formats.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A time as a file or a person wrote it.
 *
 * @param written what the clock showed
 * @param offset from UTC, where it was stated
 * @param order how day and month were taken, where they could be the other way round
 * @param guessed whether nothing but habit speaks for that order
 * @param elapsedS since the clock was read; it runs on through a change of the clocks
 */
public record Stamp(
        LocalDateTime written,
        @Nullable ZoneOffset offset,
        @Nullable DateOrder order,
        boolean guessed,
        long elapsedS) {
    private static final String AMBIGUOUS = "The date is ambiguous";
    private static final DateTimeFormatter IN_WORDS = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    public static Stamp of(LocalDateTime local) {
        return new Stamp(local.truncatedTo(ChronoUnit.SECONDS), null, null, false, 0);
    }

    /** On a clock that is never changed. */
    public LocalDateTime local() {
        return written.plusSeconds(elapsedS);
    }

    /** Settles a date whose order is open, if an order is given. */
    public Stamp inOrder(@Nullable DateOrder chosen) {
        if (chosen == null || order == null) {
            return this;
        }
        return new Stamp(chosen == order ? written : swapped(), offset, null, false, elapsedS);
    }

    public Optional<String> warning() {
        return guessed
                ? Optional.of(AMBIGUOUS + ": it was read as " + IN_WORDS.format(written)
                        + ", but with day and month swapped it is " + IN_WORDS.format(swapped())
                        + ". Change the date order if that is the right one.")
                : Optional.empty();
    }

    public static boolean isAmbiguityWarning(String warning) {
        return warning.startsWith(AMBIGUOUS);
    }

    public Stamp plusSeconds(double seconds) {
        return new Stamp(written, offset, order, guessed, elapsedS + (long) seconds);
    }

    public Instant toInstant(ZoneId labZone) {
        return written.atZone(offset == null ? labZone : offset).toInstant().plusSeconds(elapsedS);
    }

    /** As {@link #toInstant}; but in the hour that autumn repeats, the first pass that is not before {@code earliest}. */
    public Instant toInstant(ZoneId labZone, Instant earliest) {
        Instant first = toInstant(labZone);
        return offset == null && first.isBefore(earliest)
                ? written.atZone(labZone).withLaterOffsetAtOverlap().toInstant().plusSeconds(elapsedS)
                : first;
    }

    /** The clock times that it gives if the change of the clocks is ignored, with day and month either way round. */
    public Stream<LocalDateTime> misreadings() {
        return (written.getDayOfMonth() > 12 ? Stream.of(written) : Stream.of(written, swapped()))
                .map(time -> time.plusSeconds(elapsedS));
    }

    private LocalDateTime swapped() {
        return LocalDate.of(written.getYear(), written.getDayOfMonth(), written.getMonthValue())
                .atTime(written.toLocalTime());
    }
}
