package org.arcwise.portal.analysis;

import static org.arcwise.testing.SimulatedSpectra.STACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hamcrest.Matchers.containsString;

import io.restassured.path.json.JsonPath;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwise.analysis.SimulatedSweeps;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

class AnalysisIT {
    private static final double[] SWEEP_HZ = SimulatedSpectra.sweepHz(1e4, 0.1, 51);
    private static final Spectrum STEADY = SimulatedSpectra.withNoise(STACK, SWEEP_HZ, 0.001, 1);

    private final Api api = Api.shared();
    private long stack;

    @BeforeEach
    void createStack(TestInfo test) {
        stack = api.createStack(Map.of("name", test.getDisplayName()));
    }

    @Test
    void anUploadGetsItsVerdictAndExcludingTheFaultRevisesIt() throws SQLException {
        long id = store(SimulatedSweeps.drifting(
                STACK, SWEEP_HZ, 0.3, SimulatedSweeps.Timing.EQUAL_PERIODS, true, new Random(1)));
        String path = "/api/measurements/" + id;

        JsonPath validity = api.read(path + "/validity");
        assertThat(validity.getString("verdict")).isEqualTo("invalid");
        assertThat(validity.getString("faults[0].kind")).isEqualTo("drift");
        assertThat(validity.getList("residualRealPercent")).hasSize(51);
        assertThat(storedVerdict(id)).isEqualTo("INVALID");

        List<Integer> lowest = IntStream.range(31, 51).boxed().toList();
        api.put(path + "/excluded-points", Map.of("version", 0, "points", lowest))
                .statusCode(200);

        assertThat(api.read(path + "/validity").getString("verdict")).isEqualTo("valid");
        assertThat(storedVerdict(id)).isEqualTo("VALID");
    }

    @Test
    void aShortSpectrumIsStoredAndSaysWhyItCannotBeAnalysed() {
        long id = store(SimulatedSpectra.withNoise(STACK, SimulatedSpectra.sweepHz(1e3, 1, 8), 0.001, 1));

        assertThat(api.read("/api/measurements/" + id + "/validity").getString("verdict"))
                .isEqualTo("doubtful");
        api.get("/api/measurements/" + id + "/drt").statusCode(422).body("detail", containsString("10 frequencies"));
        assertThat(api.read("/api/stacks/" + stack + "/drt?measurement=" + id).getList("measurementIds"))
                .isEmpty();
    }

    @Test
    void servesTheDistributionAloneAndOnAMap() {
        long id = store(STEADY);

        JsonPath drt = api.read("/api/measurements/" + id + "/drt");
        assertThat(drt.getList("q025")).hasSameSizeAs(drt.getList("tauS"));
        assertThat(drt.getList("peaks")).hasSize(3);
        assertThat(drt.getDouble("peaks[2].tauS")).isCloseTo(0.15, withinPercentage(10));
        assertThat(drt.getDouble("peaks[2].resistanceOhm")).isCloseTo(4e-3, withinPercentage(10));

        JsonPath map = api.read("/api/stacks/" + stack + "/drt?measurement=" + id);
        int top = map.getList("gammaOhm[0]").indexOf(map.getDouble("gammaOhm[0].max()"));
        assertThat(map.getDouble("tauS[" + top + "]")).isCloseTo(0.15, withinPercentage(25));
        api.get("/api/stacks/" + (stack + 1) + "/drt?measurement=" + id).statusCode(404);
        api.get("/api/stacks/" + stack + "/drt").statusCode(422);
    }

    @Test
    void fitsACircuitAndGivesItsDistribution() {
        long id = store(STEADY);

        long fitId = api.requestFit(id, Map.of("method", "vb", "circuit", "L0-R0-p(R1,CPE1)-p(R2,CPE2)-p(R3,CPE3)"));

        JsonPath fit = api.awaitFit(fitId);
        assertThat(fit.getDouble("parameters.R3.median")).isCloseTo(4e-3, withinPercentage(3));
        assertThat(fit.getDouble("parameters.CPE1_1.median")).isCloseTo(0.8, withinPercentage(5));
        assertThat(fit.getDouble("parameters.Rp.median")).isCloseTo(STACK.rpOhm(), withinPercentage(1));
        JsonPath drt = api.read("/api/fits/" + fitId + "/drt");
        double step = Math.log(drt.getDouble("tauS[1]") / drt.getDouble("tauS[0]"));
        assertThat(step * drt.getDouble("median.sum()")).isCloseTo(STACK.rpOhm(), withinPercentage(3));
    }

    @Test
    void readsANotationForTheFormAndRefusesToFitABadOne() {
        JsonPath good = api.read("/api/circuits/reading?notation=R0-p(R1,CPE1)");
        assertThat(good.getString("structure.parts[1].kind")).isEqualTo("parallel");
        assertThat(good.getList("parameters.name")).containsExactly("R0", "R1", "CPE1_0", "CPE1_1");
        assertThat(api.read("/api/circuits/reading?notation=R0-X1").getInt("error.position"))
                .isEqualTo(3);
        assertThat(api.read("/api/circuits/reading").getInt("error.position")).isZero();

        api.post("/api/measurements/" + store(STEADY) + "/fits", Map.of("method", "vb", "circuit", "R0-X1"))
                .statusCode(422)
                .body("detail", containsString("character 4"));
    }

    private long store(Spectrum spectrum) {
        return api.upload(stack, spectrum, Map.of("fit", false)).id();
    }

    private String storedVerdict(long id) throws SQLException {
        try (var connection = api.portal().connect();
                var query = connection.prepareStatement(
                        "select verdict from measurement_validity where measurement_id = ?")) {
            query.setLong(1, id);
            var row = query.executeQuery();
            assertThat(row.next()).isTrue();
            return row.getString(1);
        }
    }
}
