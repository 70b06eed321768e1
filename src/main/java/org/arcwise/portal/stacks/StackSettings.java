package org.arcwise.portal.stacks;

import java.time.Instant;
import java.util.Map;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.Prior;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What a user sets on a stack. The model, priors and frequency range are those of its automatic fits.
 *
 * @param version the version that was read; needed to change a stack, not to create one
 */
public record StackSettings(
        String name,
        @Nullable String notes,
        @Nullable Integer cells,
        @Nullable Double activeAreaCm2,
        @Nullable Instant startedAt,
        @Nullable Integer arcs,
        @Nullable String circuit,
        @Nullable Map<String, Prior> priors,
        @Nullable Double minFrequencyHz,
        @Nullable Double maxFrequencyHz,
        @Nullable Integer version) {

    void applyTo(Stack stack) {
        Checks.between("cells", cells, 1, 10_000);
        Checks.positive("activeAreaCm2", activeAreaCm2);
        Checks.plausibleTime("startedAt", startedAt);
        stack.name = Checks.name("name", name, 200);
        stack.notes = notes == null ? "" : Checks.text("notes", notes, 20_000);
        stack.cells = cells;
        stack.activeAreaCm2 = activeAreaCm2;
        stack.startedAt = startedAt;
        stack.arcs = arcs;
        stack.circuit = circuit == null || circuit.isBlank() ? null : circuit.strip();
        stack.priorsJson = StoredJson.write(priors == null ? Map.of() : priors);
        stack.minFrequencyHz = minFrequencyHz;
        stack.maxFrequencyHz = maxFrequencyHz;
        Fitter.validate(stack.fitDefaults());
    }
}
