package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.ColumnUnit;
import org.arcwise.formats.text.Row;

/** Finds a spectrum by its values, in a table whose columns have no names or names that are not known. */
public final class UnnamedColumns {
    private static final int MAX_CANDIDATES = 9;
    private static final double CONVINCING_MISFIT = 0.25;

    private final Table table;
    private final List<ColumnName> names;
    private final Map<Integer, double[]> columns = new LinkedHashMap<>();

    private record Guess(int first, int second, ColumnUnit secondUnit, double misfit) {}

    public UnnamedColumns(Table table, Sample sample, List<ColumnName> names) {
        this.table = table;
        this.names = names;
        for (int column = 0; column < Math.min(sample.width(), 64) && columns.size() < MAX_CANDIDATES; column++) {
            double[] values = sample.values(column);
            boolean otherQuantity = column < names.size()
                    && (ColumnName.namesOtherQuantity(table.names().get(column))
                            || ConditionColumns.namesCondition(
                                    ConditionField.BUILT_IN, table.names().get(column))
                            || !(role(column) == Role.OTHER || role(column).isSpectral()));
            if (!otherQuantity
                    && 2 * Arrays.stream(values).filter(Double::isFinite).count() > values.length) {
                columns.put(column, values);
            }
        }
    }

    /** How badly two columns fail as an impedance: near 0 for a real one, near 1 for unrelated numbers. */
    static double misfit(double[] frequency, double[] first, double[] second, ColumnUnit secondUnit) {
        int[] rows = IntStream.range(0, frequency.length)
                .filter(row -> frequency[row] > 0 && Double.isFinite(first[row] + second[row]))
                .toArray();
        boolean polar = secondUnit.quantity == ColumnUnit.Quantity.ANGLE;
        double[] real = Arrays.stream(rows)
                .mapToDouble(row -> first[row] * (polar ? Math.cos(second[row] * secondUnit.factor) : 1))
                .toArray();
        double[] imag = Arrays.stream(rows)
                .mapToDouble(row -> polar ? first[row] * Math.sin(second[row] * secondUnit.factor) : second[row])
                .toArray();
        if (4 * Arrays.stream(real).filter(value -> value < 0).count() > rows.length) {
            return 1;
        }
        return Physics.of(Arrays.stream(rows).mapToDouble(row -> frequency[row]).toArray(), real, imag)
                .misfit();
    }

    public Optional<ColumnChoice> choose() {
        if (columns.size() < 3) {
            return Optional.empty();
        }
        List<Integer> frequencies = columns.keySet().stream()
                .filter(column -> role(column).isFrequency())
                .toList();
        if (frequencies.isEmpty()) {
            frequencies = columns.keySet().stream()
                    .filter(column -> role(column) == Role.OTHER && isLogSpaced(values(column)))
                    .toList();
        }
        // The usual order is believed unless the values clearly speak for another.
        int leftmost = columns.keySet().iterator().next();
        Guess usual = usual(leftmost);
        boolean usualPossible =
                names.isEmpty() && (frequencies.contains(leftmost) || usual.misfit() < CONVINCING_MISFIT / 2);
        int bestFrequency = leftmost;
        Guess best = usualPossible ? usual : null;
        for (int frequency : frequencies) {
            Guess next = usual(frequency);
            for (Guess guess :
                    Stream.concat(Stream.of(next), guesses(frequency).stream()).toList()) {
                boolean better = best == null || (best.misfit() > 0.15 && guess.misfit() < best.misfit() / 2);
                if (better && guess.misfit() < CONVINCING_MISFIT && agreesWithNames(guess)) {
                    best = guess;
                    bestFrequency = frequency;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(choice(bestFrequency, best));
    }

    private Guess usual(int frequency) {
        List<Integer> rest = columns.keySet().stream()
                .filter(column -> column != frequency)
                .sorted(Comparator.comparing(column -> column < frequency))
                .toList();
        return guess(frequency, rest.get(0), rest.get(1), ColumnUnit.OHM);
    }

    private List<Guess> guesses(int frequency) {
        List<Guess> guesses = new ArrayList<>();
        for (ColumnUnit unit : List.of(ColumnUnit.OHM, ColumnUnit.DEGREE, ColumnUnit.RADIAN)) {
            for (int first : columns.keySet()) {
                for (int second : columns.keySet()) {
                    if (first != second && first != frequency && second != frequency) {
                        guesses.add(guess(frequency, first, second, unit));
                    }
                }
            }
        }
        return guesses;
    }

    private Guess guess(int frequency, int first, int second, ColumnUnit unit) {
        return new Guess(first, second, unit, misfit(values(frequency), values(first), values(second), unit));
    }

    private boolean agreesWithNames(Guess guess) {
        boolean polar = guess.secondUnit() != ColumnUnit.OHM;
        return List.of(Role.OTHER, polar ? Role.MODULUS : Role.REAL).contains(role(guess.first()))
                && List.of(Role.OTHER, polar ? Role.PHASE : Role.IMAGINARY).contains(role(guess.second()));
    }

    private ColumnChoice choice(int frequency, Guess guess) {
        boolean polar = guess.secondUnit() != ColumnUnit.OHM;
        UnitText impedance = unitInName(guess.first(), Role.REAL);
        ColumnUnit firstUnit = Objects.requireNonNullElse(impedance.unit(), ColumnUnit.OHM);
        ColumnUnit usualFrequency =
                role(frequency) == Role.ANGULAR_FREQUENCY ? ColumnUnit.RADIANS_PER_SECOND : ColumnUnit.HERTZ;
        ColumnMapping mapping = new ColumnMapping(
                frequency,
                Objects.requireNonNullElse(unitInName(frequency, Role.FREQUENCY).unit(), usualFrequency),
                guess.first(),
                firstUnit,
                guess.second(),
                polar
                        ? guess.secondUnit()
                        : Objects.requireNonNullElse(
                                unitInName(guess.second(), Role.REAL).unit(), firstUnit),
                impedance.area());
        String warning = (names.isEmpty() ? "The table has no header" : "The column names are not all known") + ", so "
                + table.describe(frequency) + " was read as the frequency in " + mapping.frequencyUnit().symbol + ", "
                + table.describe(guess.first()) + (polar ? " as the modulus in " : " as the real part in ")
                + firstUnit.symbol + " and "
                + table.describe(guess.second()) + (polar ? " as the phase in " : " as the imaginary part in ")
                + mapping.secondUnit().symbol + ".";
        return ColumnChoice.unnamed(mapping, List.of(warning));
    }

    private UnitText unitInName(int column, Role role) {
        return UnitText.find(
                column < names.size()
                        ? ColumnName.normalise(Row.shorten(table.names().get(column), 100))
                        : "",
                role);
    }

    private Role role(int column) {
        return column < names.size() ? names.get(column).role() : Role.OTHER;
    }

    private double[] values(int column) {
        return Objects.requireNonNull(columns.get(column));
    }

    /** Frequencies come in even steps of their logarithm; times and row numbers in even steps of themselves. */
    private static boolean isLogSpaced(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1] * 1.0005)
                .mapToDouble(i -> sorted[i])
                .toArray();
        if (distinct.length < 3
                || distinct[distinct.length - 1] < 3 * distinct[0]
                || 10 * Arrays.stream(values).filter(value -> value < 0).count() > values.length) {
            return false;
        }
        double unevenness = unevenness(Arrays.stream(distinct).map(Math::log).toArray());
        return unevenness < 0.55 && unevenness < unevenness(distinct);
    }

    private static double unevenness(double[] rising) {
        double[] steps = IntStream.range(1, rising.length)
                .mapToDouble(i -> rising[i] - rising[i - 1])
                .sorted()
                .toArray();
        double median = steps[steps.length / 2];
        return Arrays.stream(steps).map(step -> Math.abs(step - median)).sum()
                / (rising[rising.length - 1] - rising[0]);
    }
}
