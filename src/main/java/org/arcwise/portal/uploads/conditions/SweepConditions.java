package org.arcwise.portal.uploads.conditions;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.arcwise.portal.uploads.reading.SweepTimes;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Settles the conditions of each sweep of one file: the upload's own, then a table's, then its name's, then the file's. */
public final class SweepConditions {
    private final String fileName;
    private final List<Sweep> sweeps;
    private final UploadSettings settings;
    private final Companions companions;
    private final LabTime labTime;
    private final boolean severalChannels;

    /**
     * @param stated what came from outside the file, and the channel
     * @param own what the file itself says
     */
    public record Settled(
            Conditions stated,
            Conditions own,
            boolean listed,
            @Nullable String cause,
            List<String> warnings) {
        public Conditions all() {
            return stated.orElse(own);
        }
    }

    public SweepConditions(
            String fileName, List<Sweep> sweeps, UploadSettings settings, Companions companions, LabTime labTime) {
        this.fileName = fileName;
        this.sweeps = sweeps;
        this.settings = settings;
        this.companions = companions;
        this.labTime = labTime;
        severalChannels =
                sweeps.stream().map(SweepConditions::channelKey).distinct().count() > 1;
    }

    public List<Settled> settle(@Nullable DateOrder dateOrder) {
        List<String> guesses = new ArrayList<>(companions.guessesFor(fileName));
        WrittenConditions named = settings.named(fileName, companions.fields(), guesses)
                .orElse(WrittenConditions.NONE)
                .inOrder(dateOrder);
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Instant> latest = new HashMap<>();
        List<Settled> settled = new ArrayList<>();
        for (Sweep sweep : sweeps) {
            String channel = channelKey(sweep);
            List<String> warnings = new ArrayList<>(sweep.warnings());
            warnings.addAll(guesses);
            Conditions own = plausible(sweep.conditions(), warnings).inChannel(null);
            if (sweep.startedAt() != null) {
                Instant time = sweep.startedAt().toInstant(labTime.zone(), latest.getOrDefault(channel, Instant.MIN));
                latest.put(channel, time.plusSeconds(1));
                own = SweepTimes.atTime(own, time);
            }
            ConditionTable.Place place = new ConditionTable.Place(
                    settled.size(),
                    severalChannels
                            ? Objects.requireNonNullElse(sweep.conditions().channel(), Conditions.WHOLE_STACK)
                            : null,
                    counts.merge(channel, 1, Integer::sum) - 1);
            settled.add(settle(sweep, own, companions.lookUp(fileName, place, dateOrder), named, warnings));
        }
        return settled;
    }

    private Settled settle(
            Sweep sweep,
            Conditions own,
            Optional<ConditionTable.Entry> row,
            WrittenConditions named,
            List<String> warnings) {
        Duration sinceFirst = SweepTimes.between(sweeps.get(0), sweep, labTime);
        WrittenConditions listed = row.map(ConditionTable.Entry::conditions).orElse(WrittenConditions.NONE);
        boolean forWholeFile = row.map(ConditionTable.Entry::forWholeFile).orElse(true);
        Conditions stated = SweepTimes.later(settings.conditions(), sinceFirst)
                .orElse(spread(listed, forWholeFile ? sinceFirst : Duration.ZERO, own))
                .orElse(spread(named, sinceFirst, own));
        if (stated.measuredAt() != null) {
            warnings.removeIf(Stamp::isAmbiguityWarning);
        }
        Stamp written = listed.measuredAt() != null ? listed.measuredAt() : named.measuredAt();
        if (written != null && settings.conditions().measuredAt() == null) {
            written.warning().ifPresent(warnings::add);
        }
        boolean rowNamesChannel = !forWholeFile
                && listed.channel() != null
                && settings.conditions().channel() == null;
        String channel = rowNamesChannel
                ? listed.channel()
                : channel(stated.channel(), sweep.conditions().channel(), severalChannels);
        return new Settled(
                stated.inChannel(channel), own, row.isPresent(), listed.text(ConditionField.CAUSE), warnings);
    }

    private Conditions spread(WrittenConditions written, Duration sinceFirst, Conditions own) {
        return SweepTimes.keepingFinerTime(
                SweepTimes.later(labTime.conditions(written), sinceFirst),
                written.measuredAt(),
                labTime.instant(sweeps.get(0).startedAt()),
                own.measuredAt(),
                labTime.zone());
    }

    /** One name for a file of several cells goes before each cell's own, or they would all be one series. */
    public static @Nullable String channel(@Nullable String given, @Nullable String own, boolean several) {
        if (given == null || given.isBlank()) {
            return own;
        }
        if (!several || own == null || own.equals(Conditions.WHOLE_STACK) || ChannelNames.areSame(given, own)) {
            return given;
        }
        return ChannelNames.areSame(given, Conditions.WHOLE_STACK) ? own : Checks.label(given + " " + own, 100);
    }

    public static String channelKey(Sweep sweep) {
        return ChannelNames.key(Objects.requireNonNullElse(sweep.conditions().channel(), Conditions.WHOLE_STACK));
    }

    /** A logger's −1 for "unknown" is no reason to refuse the spectrum. */
    private Conditions plausible(WrittenConditions logged, List<String> warnings) {
        WrittenConditions kept = logged;
        for (ConditionField field : ConditionField.BUILT_IN) {
            try {
                labTime.conditions(WrittenConditions.NONE.with(
                                field, logged.values().get(field)))
                        .validate();
            } catch (InvalidInputException implausible) {
                warnings.add("The file's " + field.noun() + " column was not used: " + implausible.getMessage());
                kept = kept.with(field, null);
            }
        }
        return labTime.conditions(kept);
    }
}
