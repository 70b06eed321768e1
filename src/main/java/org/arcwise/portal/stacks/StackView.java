package org.arcwise.portal.stacks;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Prior;
import org.arcwise.health.rules.StackKind;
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
        StackKind kind,
        List<String> compensate,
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
                stack.kind,
                List.of(stack.compensate),
                stack.version,
                stack.createdAt);
    }
}
