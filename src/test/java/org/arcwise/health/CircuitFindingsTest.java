package org.arcwise.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated summaries of the circuit R0-p(R1,CPE1)-G1-Ws1, whose Gerischer element lies in the low band. */
class CircuitFindingsTest {
    private static final Map<String, Double> HEALTHY_OHM = Map.of("R0", 2e-3, "R1", 1e-3, "G1_0", 3e-3, "Ws1_0", 2e-3);

    private final SimulatedSeries series = new SimulatedSeries(1);

    /** @param factors by which resistances differ from the healthy ones */
    private void add(int count, Map<String, Double> factors, double elementError) {
        Map<String, Double> ohm = new LinkedHashMap<>();
        HEALTHY_OHM.keySet().stream()
                .sorted()
                .forEach(name -> ohm.put(name, HEALTHY_OHM.get(name) * factors.getOrDefault(name, 1.0)));
        for (int i = 0; i < count; i++) {
            Map<String, Reading> readings = new LinkedHashMap<>();
            readings.put("Rs", series.reading(ohm.get("R0"), 0.002, Reading.OHM));
            readings.put("band:low", series.reading(ohm.get("G1_0") + ohm.get("Ws1_0"), 0.005, Reading.OHM));
            readings.put("band:high", series.reading(ohm.get("R1"), 0.005, Reading.OHM));
            ohm.forEach((name, value) -> readings.put(name, series.reading(value, elementError, Reading.OHM)));
            readings.put("R0", readings.get("Rs"));
            readings.put("G1_1", series.reading(0.1, 0.05, "s"));
            series.add(new Observation(Observation.FitState.RELIABLE, readings, null, false, null));
        }
    }

    private List<Finding> findingsAfter(Map<String, Double> factors, double elementError) {
        add(8, Map.of(), elementError);
        add(5, factors, elementError);
        return series.assess().findings();
    }

    @ParameterizedTest
    @CsvSource({
        "G1_0, The resistance of the Gerischer element G1 rose, surface exchange",
        "Ws1_0, The resistance of the diffusion element Ws1 rose, diffusion",
        "R1, R1 rose, electrode reaction",
        "R0, The series resistance Rs rose, contact loss"
    })
    void aGrowthIsReadByItsElement(String grown, String headline, String cause) {
        assertThat(findingsAfter(Map.of(grown, 1.4), 0.01)).singleElement().satisfies(finding -> {
            assertThat(finding.headline()).startsWith(headline);
            assertThat(finding.consistentWith()).contains(cause);
        });
    }

    @Test
    void aBandThatNoElementAccountsForIsGivenNoCause() {
        assertThat(findingsAfter(Map.of("G1_0", 1.2), 0.3)).singleElement().satisfies(finding -> {
            assertThat(finding.headline()).contains("low band");
            assertThat(finding.consistentWith()).isNull();
        });
    }

    @Test
    void resistanceThatPassesFromOneElementToAnotherIsNoChange() {
        assertThat(findingsAfter(Map.of("G1_0", 4 / 3.0, "Ws1_0", 0.5), 0.01)).isEmpty();
    }
}
