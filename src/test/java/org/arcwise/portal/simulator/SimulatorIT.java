package org.arcwise.portal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import org.arcwise.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatorIT {
    private static Response simulate(String json) {
        return Api.shared()
                .post("/api/simulations", json.replace('\'', '"'))
                .extract()
                .response();
    }

    @Test
    void thePresetsAreThePapersExampleAndItsAppendix() {
        JsonPath presets = Api.shared().read("/api/simulations/presets");
        assertThat(presets.getList("preset")).containsExactly("paper", "appendix-1", "appendix-2", "appendix-3");

        JsonPath result = simulate("{'preset': 'appendix-3'}").jsonPath();
        assertThat(result.getList("estimate.signals")).hasSize(5);
        assertThat(result.getDouble("setup.voltageNoiseV")).isEqualTo(0.05);
        assertThat(result.getDouble("truth.Q3")).isEqualTo(150);
        assertThat(result.getDouble("parameters.Rs.median")).isCloseTo(3, within(0.03));
    }

    @Test
    void aCircuitOfOnesOwnIsRecovered() {
        JsonPath result = simulate("""
                {'circuit': {'rsOhm': 0.01, 'inductanceH': 0, 'arcs': [{'resistanceOhm': 0.02, 'q': 0.5, 'alpha': 0.9}]},
                 'excitation': {'amplitudeA': 1, 'clockRatesHz': [1000], 'bits': 10000},
                 'currentNoiseA': 0.01, 'voltageNoiseV': 0.0005, 'seed': 5}""").jsonPath();
        assertThat(result.getDouble("parameters.R1.median")).isCloseTo(0.02, within(2e-4));
        assertThat(result.getDouble("parameters.alpha1.median")).isCloseTo(0.9, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'excitation': {'amplitudeA': 1, 'clockRatesHz': [100], 'bits': 100000000}} | bits must be between",
                "{'circuit': {'rsOhm': 1, 'inductanceH': 0, 'arcs': []}} | between 1 and 6 arcs",
                "{'currentNoiseA': -1} | currentNoiseA",
                "{'voltageNoiseV': 1000} | too weak"
            })
    void whatCannotBeSimulatedIsNamed(String request, String words) {
        Response response = simulate(request);
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.jsonPath().getString("detail")).contains(words);
    }
}
