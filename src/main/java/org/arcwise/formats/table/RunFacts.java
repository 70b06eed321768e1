package org.arcwise.formats.table;

import java.util.List;
import java.util.stream.Stream;
import org.arcwise.formats.text.Stamp;
import org.jspecify.annotations.Nullable;

/** What a file's header says of the run. DC columns in the table take precedence over these values. */
public record RunFacts(
        @Nullable Stamp startedAt,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        List<String> warnings) {
    public static final RunFacts NONE = startedAt(null);

    public static RunFacts startedAt(@Nullable Stamp startedAt) {
        return new RunFacts(startedAt, null, null, List.of());
    }

    public RunFacts withDc(@Nullable Double newCurrentA, @Nullable Double newVoltageV) {
        return new RunFacts(startedAt, newCurrentA, newVoltageV, warnings);
    }

    public RunFacts warnIf(boolean condition, String warning) {
        return condition
                ? new RunFacts(
                        startedAt,
                        currentA,
                        voltageV,
                        Stream.concat(warnings.stream(), Stream.of(warning)).toList())
                : this;
    }

    public RunFacts stoppedEarlyIf(boolean stopped) {
        return warnIf(stopped, "The run was stopped early. The points measured until then were kept.");
    }
}
