package org.arcwise.portal.history.series;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.curve.Resistance;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.indicators.SeriesFrequencies;
import org.arcwise.portal.curves.StoredCurves;

/** Reads a series' curves at its frequencies. A curve is kilobytes, so a new upload should not load all the old ones again. */
@ApplicationScoped
class CurveReadings {
    private static final int KEPT = 20_000;
    private static final int LOADED_AT_ONCE = 500;

    private record Key(long measurementId, long checksum, List<Resistance> resistances) {}

    private final StoredCurves curves;
    private final Cache<Key, Map<String, Reading>> recent =
            Caffeine.newBuilder().maximumSize(KEPT).build();

    CurveReadings(StoredCurves curves) {
        this.curves = curves;
    }

    /** By measurement, of the usable ones. */
    Map<Long, Map<String, Reading>> of(SeriesMembers series, SeriesFrequencies frequencies) {
        Map<Long, Map<String, Reading>> readings = new HashMap<>();
        Map<Long, Key> missing = new HashMap<>();
        for (MeasurementState state : series.states()) {
            if (state.span() != null) {
                var key = new Key(
                        state.id(), Objects.requireNonNull(state.curve()).checksum(), frequencies.resistances());
                Map<String, Reading> known = recent.getIfPresent(key);
                if (known != null) {
                    readings.put(state.id(), known);
                } else {
                    missing.put(state.id(), key);
                }
            }
        }
        List<Long> ids = List.copyOf(missing.keySet());
        for (int from = 0; from < ids.size(); from += LOADED_AT_ONCE) {
            curves.impedances(ids.subList(from, Math.min(ids.size(), from + LOADED_AT_ONCE)))
                    .forEach((id, impedance) -> {
                        Map<String, Reading> read = frequencies.read(impedance);
                        readings.put(id, read);
                        recent.put(Objects.requireNonNull(missing.get(id)), read);
                    });
        }
        return readings;
    }
}
