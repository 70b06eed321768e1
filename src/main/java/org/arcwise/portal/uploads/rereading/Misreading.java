package org.arcwise.portal.uploads.rereading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.uploads.conditions.Companions;
import org.arcwise.portal.uploads.conditions.ConditionFiller;
import org.arcwise.portal.uploads.conditions.SweepConditions;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.arcwise.portal.uploads.reading.SweepTimes;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * How today's readers differ from what was stored of one file.
 *
 * @param added impedances of the same sweeps that were dropped, as they would be stored
 */
record Misreading(List<Correction> corrections, List<Addition> added) {
    /** What is stored of one measurement. */
    record Stored(long id, int index, Spectrum spectrum, Conditions conditions, Sweep.Source source) {}

    /**
     * @param sweep null if the file gives no such spectrum any more
     * @param changes in words; empty if nothing changes
     */
    record Correction(long id, int index, @Nullable Sweep sweep, Conditions conditions, List<String> changes) {}

    /** @param beside the measurement from the same rows */
    record Addition(long beside, int index, Sweep sweep, Conditions conditions) {}

    static Misreading ofRefusal(List<Stored> stored, String reason) {
        return new Misreading(
                stored.stream()
                        .map(one -> gone(one, "The file is now refused, so this goes to the bin. " + reason))
                        .toList(),
                List.of());
    }

    /** @param resolve gives the stack's own name for a channel */
    static Misreading of(List<Stored> stored, List<Sweep> sweeps, LabTime labTime, UnaryOperator<String> resolve) {
        List<SweepConditions.Settled> settled = new SweepConditions(
                        "",
                        sweeps,
                        UploadSettings.of(Conditions.NONE, false),
                        new Companions(ConditionField.BUILT_IN),
                        labTime)
                .settle(null);
        boolean several =
                sweeps.stream().map(SweepConditions::channelKey).distinct().count() > 1;
        // Where the sweeps have different channels, someone has sorted them out.
        boolean sorted = stored.stream()
                                .map(one -> one.conditions().channel())
                                .distinct()
                                .count()
                        > 1
                && stored.stream().map(Stored::index).distinct().count() > 1;
        List<Correction> corrections = new ArrayList<>();
        Map<Integer, Stored> matched = new HashMap<>();
        for (Stored one : stored) {
            int index = counterpart(one, sweeps);
            if (index < 0) {
                corrections.add(gone(one, "These columns or rows are no measurement, so this goes to the bin."));
                continue;
            }
            matched.put(index, one);
            Sweep sweep = sweeps.get(index);
            Conditions now = corrected(
                            one.conditions(), sweep, settled.get(index).own(), labTime)
                    .inChannel(sorted ? one.conditions().channel() : channel(one, sweep, several, resolve));
            corrections.add(new Correction(one.id(), index, sweep, now, changes(one, sweep.spectrum(), now)));
        }
        List<Addition> added = new ArrayList<>();
        Set<ColumnMapping> read = matched.keySet().stream()
                .map(index -> sweeps.get(index).source().columns())
                .collect(Collectors.toSet());
        for (int index = 0; index < sweeps.size(); index++) {
            Sweep sweep = sweeps.get(index);
            Optional<Correction> beside = read.contains(sweep.source().columns())
                            || sweep.conditions().channel() == null
                    ? Optional.empty()
                    : corrections.stream()
                            .filter(one -> one.sweep() != null
                                    && sharesRows(one.sweep().source(), sweep.source()))
                            .findFirst();
            if (beside.isPresent()) {
                Stored sibling = Objects.requireNonNull(matched.get(beside.get().index()));
                Conditions shared = beside.get().conditions();
                Conditions conditions = new Conditions(
                        channel(sibling, sweep, true, resolve),
                        shared.measuredAt(),
                        shared.operatingHours(),
                        shared.currentA(),
                        sweep.conditions().voltageV(),
                        shared.temperatureC(),
                        shared.fuelUtilisationPercent(),
                        shared.own());
                added.add(new Addition(sibling.id(), index, sweep, conditions));
            }
        }
        return new Misreading(corrections, added);
    }

    /** In words; null if the measurement stays as it is. */
    @Nullable
    String difference(Correction correction) {
        List<String> sentences = new ArrayList<>(correction.changes());
        Row.listing(
                        "The file has further channels",
                        added.stream()
                                .filter(one -> one.beside() == correction.id())
                                .map(one -> one.conditions().channelName())
                                .toList())
                .ifPresent(sentences::add);
        return sentences.isEmpty() ? null : String.join(" ", sentences);
    }

    private static Correction gone(Stored stored, String reason) {
        return new Correction(stored.id(), stored.index(), null, stored.conditions(), List.of(reason));
    }

    /** The sweep at the same place in the file's order, or else the one from the same columns and rows. */
    private static int counterpart(Stored stored, List<Sweep> sweeps) {
        if (stored.index() < sweeps.size()
                && sharesRows(sweeps.get(stored.index()).source(), stored.source())) {
            return stored.index();
        }
        return IntStream.range(0, sweeps.size())
                .filter(index -> sharesRows(sweeps.get(index).source(), stored.source())
                        && sweeps.get(index).source().columns().firstColumn()
                                == stored.source().columns().firstColumn())
                .findFirst()
                .orElse(-1);
    }

    private static boolean sharesRows(Sweep.Source first, Sweep.Source second) {
        return first.table() == second.table() && first.part() == second.part();
    }

    private static String channel(Stored stored, Sweep sweep, boolean several, UnaryOperator<String> resolve) {
        String given = stored.conditions().channelName().equals(Conditions.WHOLE_STACK)
                ? null
                : stored.conditions().channel();
        return resolve.apply(Objects.requireNonNullElse(
                SweepConditions.channel(given, sweep.conditions().channel(), several), Conditions.WHOLE_STACK));
    }

    /** What is empty is filled. A time is replaced only if it is one that the file could be misread as, and so was not typed. */
    private static Conditions corrected(Conditions stored, Sweep sweep, Conditions own, LabTime labTime) {
        Stamp stamp = sweep.startedAt();
        boolean misread = stamp != null
                && stamp.offset() == null
                && stamp.misreadings()
                        .anyMatch(local ->
                                local.atZone(labTime.zone()).toInstant().equals(stored.measuredAt()));
        return (misread ? SweepTimes.atTime(stored, own.measuredAt()) : stored).orElse(own);
    }

    private static List<String> changes(Stored stored, Spectrum now, Conditions conditions) {
        List<String> changes = new ArrayList<>();
        Spectrum before = stored.spectrum();
        if (before.size() != now.size()) {
            changes.add("It has " + now.size() + " points, not " + before.size() + ".");
        } else if (!Arrays.equals(before.frequencyHz(), now.frequencyHz())
                || !areEqual(before.zRealOhm(), now.zRealOhm())
                || !areEqual(before.zImagOhm(), now.zImagOhm())) {
            changes.add("Its values differ: the first Re Z is " + Figures.of(now.zRealOhm()[0], 4)
                    + " Ω, and was stored as " + Figures.of(before.zRealOhm()[0], 4) + " Ω.");
        }
        List<String> differing = new ArrayList<>(ConditionFiller.conflicts(conditions, stored.conditions()));
        differing.addAll(ConditionFiller.additions(stored.conditions(), conditions));
        if (!differing.isEmpty()) {
            changes.add("The file gives " + String.join("; ", differing) + ".");
        }
        return changes;
    }

    private static boolean areEqual(double[] first, double[] second) {
        return IntStream.range(0, first.length).noneMatch(i -> ConditionFiller.differ(first[i], second[i]));
    }
}
