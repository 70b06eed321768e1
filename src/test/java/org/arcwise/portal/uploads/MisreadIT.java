package org.arcwise.portal.uploads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.arcwise.testing.Api;
import org.junit.jupiter.api.Test;

/** Rows are put back as release 0.1.0 stored them, and then read again. */
class MisreadIT {
    private static final String STACK_MODE = """
            EC-Lab ASCII FILE
            Acquisition started on : 03.02.2025 09:30:00.000
            freq/Hz\tRe(Zstack)/Ohm\t-Im(Zstack)/Ohm\tRe(Z1)/Ohm\t-Im(Z1)/Ohm
            1000\t3\t0.3\t1\t0.1
            100\t4.2\t1.5\t1.4\t0.5
            10\t6\t0.6\t2\t0.2
            """;

    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);

    @Test
    void whatNowReadsDifferentlyIsListedAndStaysUntilItIsReadAgain() {
        long id = stack.store(Map.of("a.mpt", STACK_MODE, "sound.csv", UploadCalls.CSV), Map.of("operatingHours", 7))
                .get(0);
        String own = "select id from measurement where stack_id = " + stack.stackId();
        api.portal()
                .sql(
                        "update measurement set deleted_at = now(), deleted_by = 'test' where channel = 'cell 1' and id in ("
                                + own + ") returning id");
        api.portal()
                .sql("update measurement set z_real_ohm = '{1,1.4,2}', z_imag_ohm = '{-0.1,-0.5,-0.2}',"
                        + " measured_at = timestamp '2025-02-03 09:30' at time zone '"
                        + api.read("/api/time-zone").getString("timeZone") + "' where id = " + id + " returning id");
        api.portal()
                .sql("update measurement_reading set checked = false where measurement_id in (" + own
                        + ") returning measurement_id");

        assertThat(api.awaitJson(stack.path("misread"), list -> list.getInt("unchecked") == 0)
                        .<String>getList("items.difference"))
                .singleElement()
                .asString()
                .contains("3 Ω, and was stored as 1 Ω", "time 2025-03-0", "channels: cell 1");
        assertThat(stack.<Double>field(id, "zRealOhm[0]")).isEqualTo(1);

        api.post(stack.path("misread/read-again"))
                .statusCode(200)
                .body("changed", is(1), "added", is(1), "binned", is(0), "left", is(0));
        ValidatableResponse again = stack.upload(Map.of("a.mpt", STACK_MODE), Map.of())
                .body("measurements.duplicate", contains(true, true));
        assertThat(stack.values(again, "channel zRealOhm[0] measuredAt operatingHours"))
                .isEqualTo("stack 3 2025-03-02T09:30 7|cell 1 1 2025-03-02T09:30 7");
        api.get(stack.path("misread")).body("total", is(0));
    }
}
