package org.arcwise.formats.companions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.conditions.ConditionField;
import org.junit.jupiter.api.Test;

class BenchLogTest {
    private static final String LOG = IntStream.range(10, 30)
            .mapToObj(minute -> "2025-03-01 10:" + minute + ":00;30.5;750")
            .collect(Collectors.joining("\n", "Time;Current (A);T (°C)\n", ""));

    private static BenchLog read(String text) {
        return BenchLog.read(text.getBytes(UTF_8), ConditionField.BUILT_IN, null);
    }

    @Test
    void aLineThatIsStillBeingWrittenGivesNoValue() {
        for (int end = LOG.lastIndexOf('\n') + 2; end < LOG.length(); end++) {
            BenchLog log = read(LOG.substring(0, end));

            assertThat(log.lines())
                    .extracting(line -> line.conditions().number(ConditionField.TEMPERATURE))
                    .hasSize(19)
                    .containsOnly(750.0);
            assertThat(log.notes()).singleElement().asString().contains("cut short");
        }
    }

    @Test
    void aWholeLastLineNeedsNoLineEnd() {
        assertThat(read(LOG).lines()).hasSize(20);
        assertThat(read(LOG).notes()).isEmpty();
    }
}
