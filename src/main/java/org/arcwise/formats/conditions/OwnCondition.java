package org.arcwise.formats.conditions;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A condition that a stack defines for itself, such as the oxygen in its air.
 *
 * @param tolerance how far it may differ within one operating point
 */
public record OwnCondition(String name, String unit, double tolerance) {
    private static final List<ConditionUnit> SHARES = List.of(
            ConditionUnit.of("%", "(vol|mol)?(percent|pct)(vol|rh)?", 1),
            ConditionUnit.of("fractions of 1", "fraction", 100),
            ConditionUnit.of("ppm", "ppmv?", 1e-4));
    private static final List<ConditionUnit> PRESSURES = List.of(
            ConditionUnit.of("bar", "bara?", 1),
            ConditionUnit.of("mbar", "mbar|hpa", 1e-3),
            ConditionUnit.of("kPa", "kpa", 0.01),
            ConditionUnit.of("Pa", "pa", 1e-5),
            ConditionUnit.of("atm", "atm", 1.01325));
    private static final List<ConditionUnit> FLOWS = List.of(
            ConditionUnit.of("l/min", "[ns]?l(per)?min|[ns]?lpm|slm", 1),
            ConditionUnit.of("ml/min", "[ns]?ml(per)?min|sccm", 1e-3),
            ConditionUnit.of("l/h", "[ns]?l(per)?h", 1 / 60.0));
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "oxygen", "[px]?o2|oxygen(content|level|concentration)",
            "hydrogen", "[px]?h2",
            "steam", "[px]?h2o",
            "carbon dioxide", "[px]?co2",
            "methane", "[px]?ch4",
            "humidity", "rh|rel(ative)?humidity",
            "pressure", "(back|cell|stack)pressure",
            "air flow", "airflowrate|flowair",
            "fuel flow", "fuelflowrate|flowfuel",
            "hydrogen flow", "h2flow(rate)?|flowh2");

    /** Those that a table may bring along without being defined first. */
    public static final List<OwnCondition> USUAL = List.of(
            new OwnCondition("oxygen", "%", 1),
            new OwnCondition("hydrogen", "%", 2),
            new OwnCondition("steam", "%", 2),
            new OwnCondition("carbon dioxide", "%", 2),
            new OwnCondition("methane", "%", 2),
            new OwnCondition("humidity", "%", 5),
            new OwnCondition("pressure", "bar", 0.1),
            new OwnCondition("air flow", "l/min", 0.1),
            new OwnCondition("fuel flow", "l/min", 0.02),
            new OwnCondition("hydrogen flow", "l/min", 0.02));

    /** Its key in a measurement's conditions, as in "oxygen (%)". */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Other units of the same kind are converted. */
    public ConditionField field() {
        List<ConditionUnit> units = List.of(ConditionUnit.of(unit, Pattern.quote(ConditionField.key(unit)), 1));
        for (List<ConditionUnit> kind : List.of(SHARES, PRESSURES, FLOWS)) {
            for (ConditionUnit own : kind) {
                if (own.spellings().matcher(ConditionField.key(unit)).matches()) {
                    units = kind.stream()
                            .sorted(Comparator.comparing(other -> !other.equals(own)))
                            .map(other -> new ConditionUnit(
                                    other.symbol(), other.spellings(), other.factor() / own.factor(), 0))
                            .toList();
                }
            }
        }
        String others = OTHER_NAMES.get(name.toLowerCase(Locale.ROOT));
        Pattern names = Pattern.compile(Pattern.quote(ConditionField.key(name)) + (others == null ? "" : "|" + others));
        return new ConditionField(
                name,
                ConditionField.Kind.NUMBER,
                names,
                Pattern.compile(""),
                units,
                unit.equals("%") ? 100 : 1000,
                label());
    }
}
