package org.arcwise.portal.uploads.conditions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/** Gives a stored measurement the conditions that it lacks, and never replaces one that it has. */
@ApplicationScoped
@Transactional
public class ConditionFiller {
    private static final Map<String, Function<Conditions, @Nullable Object>> VALUES = new LinkedHashMap<>();

    static {
        VALUES.put("channel", Conditions::channel);
        VALUES.put("time", Conditions::measuredAt);
        VALUES.put("operating hours", Conditions::operatingHours);
        VALUES.put("current (A)", Conditions::currentA);
        VALUES.put("voltage (V)", Conditions::voltageV);
        VALUES.put("temperature (°C)", Conditions::temperatureC);
        VALUES.put("fuel utilisation (%)", Conditions::fuelUtilisationPercent);
    }

    private final Measurements measurements;
    private final Channels channels;

    ConditionFiller(Measurements measurements, Channels channels) {
        this.measurements = measurements;
        this.channels = channels;
    }

    /** The whole stack is what a measurement belongs to when nobody said, so that channel counts as empty. */
    static Conditions filled(Conditions stored, Conditions stated) {
        boolean unsaid = stored.channelName().equals(Conditions.WHOLE_STACK) && stated.channel() != null;
        return (unsaid ? stored.inChannel(null) : stored).orElse(stated);
    }

    /** Each value that both have and that differs, as in "operating hours 10, not 12". */
    public static List<String> conflicts(Conditions kept, Conditions other) {
        return values(kept).entrySet().stream()
                .filter(value ->
                        differ(value.getValue().apply(kept), value.getValue().apply(other)))
                .map(value -> value.getKey() + " " + shown(value.getValue().apply(kept)) + ", not "
                        + shown(value.getValue().apply(other)))
                .toList();
    }

    /** Each value that only the second has, as in "operating hours 12". */
    public static List<String> additions(Conditions before, Conditions after) {
        return values(after).entrySet().stream()
                .filter(value -> value.getValue().apply(before) == null
                        && value.getValue().apply(after) != null)
                .map(value -> value.getKey() + " " + shown(value.getValue().apply(after)))
                .toList();
    }

    /** Returns whether anything was filled in. */
    public boolean fill(long id, Conditions written, List<String> warnings) {
        Measurement measurement = measurements.lock(id);
        Conditions stated = written.channel() == null ? written : channels.resolve(measurement.stackId, written);
        Conditions filled = filled(measurement.conditions(), stated);
        List<String> conflicts = conflicts(filled, stated);
        if (!conflicts.isEmpty()) {
            warnings.add("It is stored with other conditions, which were kept in this conflict: "
                    + String.join("; ", conflicts) + ". Edit the conditions to replace them.");
        }
        if (filled.equals(measurement.conditions())) {
            return false;
        }
        measurements.edit(id, measurement.version, measurement.name, filled);
        return true;
    }

    private static Map<String, Function<Conditions, @Nullable Object>> values(Conditions some) {
        Map<String, Function<Conditions, @Nullable Object>> values = new LinkedHashMap<>(VALUES);
        some.ownOrNone()
                .keySet()
                .forEach(label ->
                        values.put(label, conditions -> conditions.ownOrNone().get(label)));
        return values;
    }

    public static boolean differ(@Nullable Object first, @Nullable Object second) {
        if (first instanceof Double a && second instanceof Double b) {
            return Math.abs(a - b) > 1e-6 * Math.abs(a);
        }
        return first != null && second != null && !first.equals(second);
    }

    private static String shown(@Nullable Object value) {
        return value instanceof Double number ? Figures.of(number, 7) : String.valueOf(value);
    }
}
