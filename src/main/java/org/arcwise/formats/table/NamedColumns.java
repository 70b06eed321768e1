package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.ColumnMapping;
import org.arcwise.formats.Limits;
import org.arcwise.formats.StoredSign;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/** Finds a table's spectra by the names of its columns. Several may stand side by side. */
final class NamedColumns {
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

        /** Lower is better: plain names, then plain ohms, then real and imaginary parts. */
        int rank() {
            return (isQualified() ? 4 : 0) + (first.unit().area() != null ? 2 : 0) + (isPolar() ? 1 : 0);
        }
    }

    NamedColumns(Table table, Sample sample, List<ColumnName> names) {
        this.table = table;
        this.sample = sample;
        this.names = names;
    }

    /** Whether the names hold a frequency and both parts of an impedance. */
    static boolean areComplete(List<ColumnName> names) {
        return names.stream().anyMatch(name -> name.role().isFrequency()) && haveImpedance(names);
    }

    static boolean haveImpedance(List<ColumnName> names) {
        Set<Role> roles = names.stream().map(ColumnName::role).collect(Collectors.toSet());
        return roles.containsAll(List.of(Role.REAL, Role.IMAGINARY))
                || roles.containsAll(List.of(Role.MODULUS, Role.PHASE));
    }

    List<ColumnChoice> choose() {
        List<Pair> pairs = new ArrayList<>(pairs(Role.REAL, Role.IMAGINARY));
        pairs.addAll(pairs(Role.MODULUS, Role.PHASE));
        if (pairs.size() > 1 && pairs.stream().anyMatch(this::hasValues)) {
            pairs.removeIf(pair -> !hasValues(pair));
        }
        Pair best = pairs.stream().min(Comparator.comparingInt(Pair::rank)).orElseThrow();
        List<Pair> chosen = pairs.stream()
                .filter(pair -> pair.rank() == best.rank())
                .filter(pair ->
                        pair.first().unit().unit() == best.first().unit().unit()
                                || !frequencyFor(pair).equals(frequencyFor(best)))
                .limit(table.origin() == Table.Origin.PLAIN ? Limits.MAX_SWEEPS + 1 : 1)
                .toList();
        Optional<Pair> passedOver = pairs.stream()
                .filter(pair -> table.origin() == Table.Origin.PLAIN
                        && !chosen.contains(pair)
                        && pair.isQualified()
                        && pair.isPolar() == best.isPolar())
                .findFirst();
        return chosen.stream()
                .map(pair -> choice(pair, chosen.size() > 1, passedOver))
                .toList();
    }

    /** The user's own mapping, with whatever the names still say about the sign. */
    ColumnChoice mapped(ColumnMapping mapping) {
        Optional<ColumnName> second = withRole(mapping.polar() ? Role.PHASE : Role.IMAGINARY).stream()
                .filter(name -> name.column() == mapping.secondColumn())
                .findFirst();
        boolean realNegated =
                withRole(Role.REAL).stream().anyMatch(name -> name.column() == mapping.firstColumn() && name.negated());
        StoredSign claimed = second.map(name -> StoredSign.of(name.negated())).orElse(null);
        return new ColumnChoice(mapping, claimed, realNegated, mapping.polar() ? null : solePhase(), null, List.of());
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

    private ColumnChoice choice(Pair pair, boolean oneOfSeveral, Optional<Pair> passedOver) {
        ColumnName frequency = frequencyFor(pair);
        List<String> warnings = new ArrayList<>();
        ColumnMapping mapping =
                new ColumnUnits(table, sample, warnings).mapping(frequency, pair.first(), pair.second());
        if (pair.isQualified() || passedOver.isPresent()) {
            warnings.add(
                    "The impedance was read from " + table.describe(pair.first().column()) + " and "
                            + table.describe(pair.second().column())
                            + passedOver
                                    .map(other -> ", not from "
                                            + table.describe(other.first().column()))
                                    .orElse("")
                            + ". Change the columns if others were meant.");
        }
        return new ColumnChoice(
                mapping,
                StoredSign.of(pair.second().negated()),
                pair.first().negated(),
                pair.isPolar() || oneOfSeveral ? null : solePhase(),
                oneOfSeveral ? label(pair, frequency) : null,
                warnings);
    }

    private String label(Pair pair, ColumnName frequency) {
        int column = pair.first().column();
        if (pair.isQualified()) {
            return pair.first().qualifier();
        }
        Row above = table.above().isEmpty()
                ? new Row(0, List.of())
                : table.above().get(table.above().size() - 1);
        String heading = above.cell(column).isEmpty() && frequency.column() == column - 1
                ? above.cell(column - 1)
                : above.cell(column);
        return heading.isEmpty()
                ? "columns " + (column + 1) + " and " + (pair.second().column() + 1)
                : heading;
    }
}
