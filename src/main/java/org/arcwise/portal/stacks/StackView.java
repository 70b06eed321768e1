package org.arcwise.portal.stacks;

import java.time.Instant;
import java.util.Map;
import org.arcwise.circuit.Prior;
import org.jspecify.annotations.Nullable;

public record StackView(
        long id,
        String name,
        String notes,
        @Nullable Integer cells,
        @Nullable Double activeAreaCm2,
        @Nullable Instant startedAt,
        @Nullable Integer arcs,
        @Nullable String circuit,
        Map<String, Prior> priors,
        @Nullable Double minFrequencyHz,
        @Nullable Double maxFrequencyHz,
        @Nullable String watchFolder,
        @Nullable String namePattern,
        @Nullable Double maxSilenceHours,
        int version,
        Instant createdAt) {

    static StackView of(Stack stack) {
        return new StackView(
                stack.id,
                stack.name,
                stack.notes,
                stack.cells,
                stack.activeAreaCm2,
                stack.startedAt,
                stack.arcs,
                stack.circuit,
                stack.priors(),
                stack.minFrequencyHz,
                stack.maxFrequencyHz,
                stack.watchFolder,
                stack.namePattern,
                stack.maxSilenceHours,
                stack.version,
                stack.createdAt);
    }
}
