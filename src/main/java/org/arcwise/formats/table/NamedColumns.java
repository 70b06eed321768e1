package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.StoredSign;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/** Finds a table's spectra by the names of its columns. Several may stand side by side. */
public final class NamedColumns {
    private final Table table;
    private final Sample sample;
    private final List<ColumnName> names;

    private record Pair(ColumnName first, ColumnName second) {
        boolean isPolar() {
            return second.role() == Role.PHASE;
        }

        boolean isQualified() {
            return (first.qualifier() + second.qualifier()).chars().anyMatch(Character::isLetter);
        }

        String qualifier() {
            return first.qualifier();
        }

        boolean isWhole() {
            return qualifier().isEmpty() || Places.isWhole(qualifier());
        }

        /** Lower is better: measured values, then plain names, then plain ohms, then real and imaginary parts. */
        int rank() {
            return (Places.isDerived(qualifier()) ? 8 : 0)
                    + (isQualified() ? 4 : 0)
                    + (first.unit().area() != null ? 2 : 0)
                    + (isPolar() ? 1 : 0);
        }
    }

    public NamedColumns(Table table, Sample sample, List<ColumnName> names) {
        this.table = table;
        this.sample = sample;
        this.names = names;
    }

    /** Whether the names hold a frequency and both parts of an impedance. */
    public static boolean areComplete(List<ColumnName> names) {
        return names.stream().anyMatch(name -> name.role().isFrequency()) && haveImpedance(names);
    }

    public static boolean haveImpedance(List<ColumnName> names) {
        Set<Role> roles = names.stream().map(ColumnName::role).collect(Collectors.toSet());
        return roles.containsAll(List.of(Role.REAL, Role.IMAGINARY))
                || roles.containsAll(List.of(Role.MODULUS, Role.PHASE));
    }

    public List<ColumnChoice> choose() {
        List<Pair> pairs = new ArrayList<>(pairs(Role.REAL, Role.IMAGINARY));
        pairs.addAll(pairs(Role.MODULUS, Role.PHASE));
        if (pairs.size() > 1 && pairs.stream().anyMatch(this::hasValues)) {
            pairs.removeIf(pair -> !hasValues(pair) && !Places.isPlace(pair.qualifier()));
        }
        Pair best = pairs.stream()
                .min(Comparator.comparing((Pair pair) -> !hasValues(pair)).thenComparingInt(Pair::rank))
                .orElseThrow();
        boolean plain = table.origin() == Table.Origin.PLAIN;
        List<Pair> chosen = new ArrayList<>(pairs.stream()
                .filter(pair -> pair.rank() == best.rank())
                .filter(pair ->
                        pair.first().unit().unit() == best.first().unit().unit()
                                || !pair.qualifier().equalsIgnoreCase(best.qualifier())
                                || !frequencyFor(pair).equals(frequencyFor(best)))
                .limit(plain ? Limits.MAX_SWEEPS + 1 : 1)
                .toList());
        // Whatever else is named after a cell or an electrode is a measurement too, in the best form that it has.
        boolean numbered = pairs.stream()
                                .map(Pair::qualifier)
                                .filter(words -> words.matches("\\d+"))
                                .distinct()
                                .count()
                        > 1
                || pairs.stream().anyMatch(pair -> Places.isWhole(pair.qualifier()));
        pairs.sort(Comparator.comparingInt(Pair::rank));
        Set<String> taken = chosen.stream()
                .map(pair -> ChannelNames.key(pair.qualifier()))
                .collect(Collectors.toCollection(HashSet::new));
        for (Pair pair : pairs) {
            boolean placed = Places.isPlace(pair.qualifier())
                    || (numbered && pair.qualifier().matches("\\d+"));
            if (placed && taken.add(ChannelNames.key(pair.qualifier()))) {
                chosen.add(pair);
            }
        }
        chosen.sort(Comparator.comparing(pair -> !pair.isWhole()));
        Map<ColumnName, Long> sharers =
                chosen.stream().collect(Collectors.groupingBy(this::frequencyFor, Collectors.counting()));
        return chosen.stream()
                .map(pair -> choice(pair, chosen.size() > 1, sharers.getOrDefault(frequencyFor(pair), 0L) > 1))
                .toList();
    }

    /** The user's own mapping, with whatever the names still say about the sign. */
    public ColumnChoice mapped(ColumnMapping mapping) {
        Optional<ColumnName> second = withRole(mapping.polar() ? Role.PHASE : Role.IMAGINARY).stream()
                .filter(name -> name.column() == mapping.secondColumn())
                .findFirst();
        boolean realNegated =
                withRole(Role.REAL).stream().anyMatch(name -> name.column() == mapping.firstColumn() && name.negated());
        StoredSign claimed = second.map(name -> StoredSign.of(name.negated())).orElse(null);
        String channel =
                second.map(name -> Places.channel(name.qualifier(), false)).orElse(null);
        return new ColumnChoice(
                mapping, claimed, realNegated, mapping.polar() ? null : solePhase(), null, channel, List.of());
    }

    private boolean hasValues(Pair pair) {
        return Stream.of(pair.first(), pair.second()).allMatch(name -> sample.hasNumbers(name.column()));
    }

    private List<ColumnName> withRole(Role role) {
        return names.stream().filter(name -> name.role() == role).toList();
    }

    /** Each first column goes with the earliest free second column, one with the same qualifier if there is any. */
    private List<Pair> pairs(Role firstRole, Role secondRole) {
        List<ColumnName> free = new ArrayList<>(withRole(secondRole));
        List<Pair> pairs = new ArrayList<>();
        List<ColumnName> unmatched = new ArrayList<>();
        for (ColumnName first : withRole(firstRole)) {
            Optional<ColumnName> second = free.stream()
                    .filter(name -> name.qualifier().equalsIgnoreCase(first.qualifier()))
                    .findFirst();
            second.ifPresentOrElse(
                    name -> pairs.add(new Pair(first, free.remove(free.indexOf(name)))), () -> unmatched.add(first));
        }
        for (int i = 0; i < Math.min(unmatched.size(), free.size()); i++) {
            pairs.add(new Pair(unmatched.get(i), free.get(i)));
        }
        return pairs;
    }

    /** Among the best-named frequency columns, the nearest on the side where the table keeps them. */
    private ColumnName frequencyFor(Pair pair) {
        List<ColumnName> candidates =
                names.stream().filter(name -> name.role().isFrequency()).toList();
        boolean leading = names.stream()
                .filter(name -> name.role().isSpectral())
                .findFirst()
                .orElseThrow()
                .role()
                .isFrequency();
        int column = pair.first().column();
        return candidates.stream()
                .min(Comparator.comparing((ColumnName name) ->
                                !name.qualifier().equalsIgnoreCase(pair.first().qualifier()))
                        .thenComparing(name -> (name.column() < column) != leading)
                        .thenComparing(name -> name.role() == Role.ANGULAR_FREQUENCY)
                        .thenComparingInt(name -> Math.abs(name.column() - column)))
                .orElseThrow();
    }

    private @Nullable ColumnName solePhase() {
        List<ColumnName> phases = withRole(Role.PHASE).stream()
                .filter(name -> name.qualifier().isEmpty())
                .toList();
        return phases.size() == 1 ? phases.get(0) : null;
    }

    private ColumnChoice choice(Pair pair, boolean oneOfSeveral, boolean simultaneous) {
        ColumnName frequency = frequencyFor(pair);
        List<String> warnings = new ArrayList<>();
        ColumnMapping mapping =
                new ColumnUnits(table, sample, warnings).mapping(frequency, pair.first(), pair.second());
        String words = pair.qualifier().isEmpty() && oneOfSeveral ? heading(pair, frequency) : pair.qualifier();
        String channel = Places.channel(words, simultaneous);
        if (pair.isQualified() && channel == null) {
            warnings.add(
                    "The impedance was read from " + table.describe(pair.first().column()) + " and "
                            + table.describe(pair.second().column()) + ". Change the columns if others were meant.");
        } else if (channel != null && !Places.isPlace(words) && table.origin() == Table.Origin.PLAIN) {
            warnings.add(
                    "The impedances share one frequency column, so each was taken as a channel of its own. Merge the channels if they are sweeps of one cell.");
        }
        String label = channel != null
                ? channel
                : pair.isQualified() || !words.matches("\\d*")
                        ? words
                        : "columns " + (pair.first().column() + 1) + " and "
                                + (pair.second().column() + 1);
        return new ColumnChoice(
                mapping,
                StoredSign.of(pair.second().negated()),
                pair.first().negated(),
                pair.isPolar() || oneOfSeveral ? null : solePhase(),
                oneOfSeveral && !(words.isEmpty() && table.origin() != Table.Origin.PLAIN) ? label : null,
                channel,
                warnings);
    }

    /** What stands above the names of the pair. */
    private String heading(Pair pair, ColumnName frequency) {
        int column = pair.first().column();
        Row above = table.above().isEmpty()
                ? new Row(0, List.of())
                : table.above().get(table.above().size() - 1);
        return above.cell(column).isEmpty() && frequency.column() == column - 1
                ? above.cell(column - 1)
                : above.cell(column);
    }
}
