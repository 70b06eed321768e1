package org.arcwise.portal.stacks;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.Prior;
import org.arcwise.formats.conditions.NamePattern;
import org.arcwise.health.rules.StackKind;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What a user sets on a stack. The model, priors and frequency range are those of its automatic fits.
 *
 * <p>The kind, the conditions to compensate and the settings for an unattended bench stay as they are when left out, since older scripts do not know them.
 *
 * @param watchFolder a folder on the server, under ARCWISE_WATCH_ROOTS, whose files are uploaded; empty for none
 * @param namePattern reads conditions from the names of those files; empty for none
 * @param maxSilenceHours after so long without a spectrum, the stack's followers are told; 0 for never
 * @param kind sets the default bands and the wording of causes; a new stack is a solid-oxide fuel cell without it
 * @param compensate conditions, such as temperatureC, whose effect the history learns; empty for none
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
        @Nullable String watchFolder,
        @Nullable String namePattern,
        @Nullable Double maxSilenceHours,
        @Nullable StackKind kind,
        @Nullable List<String> compensate,
        @Nullable Integer version) {

    static final int MAX_NAME_LENGTH = 200;

    void applyTo(Stack stack) {
        Checks.between("cells", cells, 1, 10_000);
        Checks.positive("activeAreaCm2", activeAreaCm2);
        Checks.plausibleTime("startedAt", startedAt);
        stack.name = Checks.name("name", name, MAX_NAME_LENGTH);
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
        applyBenchSettings(stack);
        if (kind != null) {
            stack.kind = kind;
        }
        if (compensate != null) {
            Checks.between("The number of conditions to compensate", compensate.size(), 0, 20);
            stack.compensate = compensate.stream()
                    .map(condition -> Checks.name("compensate", condition, 100))
                    .distinct()
                    .toArray(String[]::new);
        }
    }

    private static String checked(String pattern) {
        var unused = new NamePattern(Checks.text("namePattern", pattern, 1000));
        return pattern;
    }

    private void applyBenchSettings(Stack stack) {
        if (watchFolder != null) {
            stack.watchFolder = watchFolder.isBlank() ? null : Checks.name("watchFolder", watchFolder, 1000);
        }
        if (namePattern != null) {
            stack.namePattern = namePattern.isBlank() ? null : checked(namePattern);
        }
        if (maxSilenceHours != null) {
            Checks.between("maxSilenceHours", maxSilenceHours, 0, 100_000);
            stack.maxSilenceHours = maxSilenceHours == 0 ? null : maxSilenceHours;
        }
    }
}
