package org.arcwise.portal.bin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;

class PurgeIT {
    private final Api api = Api.shared();

    @Test
    void emptyingTheBinRemovesWhatIsInItAndTheFilesThatNothingElseUses() {
        byte[] inBoth = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 8_100_001));
        byte[] inOne = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 8_100_002));
        byte[] deletedAlone = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 8_100_003));
        long kept = api.createStack(Map.of("name", "kept"));
        long doomed = api.createStack(Map.of("name", "doomed", "arcs", 3));
        long survivor = api.upload(kept, "a.csv", inBoth, Map.of("fit", false)).id();
        long single =
                api.upload(kept, "c.csv", deletedAlone, Map.of("fit", false)).id();
        api.upload(doomed, "a.csv", inBoth, Map.of("fit", false));
        api.awaitFit(api.upload(doomed, "b.csv", inOne, Map.of()).fitId());
        api.delete("/api/stacks/" + doomed).statusCode(204);
        api.delete("/api/measurements/" + single).statusCode(204);

        api.delete("/api/admin/bin").statusCode(200);

        api.get("/api/bin").body("total", equalTo(0));
        api.post("/api/stacks/" + doomed + "/restore").statusCode(404);
        api.post("/api/measurements/" + single + "/restore").statusCode(404);
        assertThat(api.get("/api/measurements/" + survivor + "/file").extract().asByteArray())
                .isEqualTo(inBoth);
        assertThat(api.portal().sql("select sha256 from stored_file"))
                .doesNotContain(DigestUtils.sha256Hex(inOne), DigestUtils.sha256Hex(deletedAlone));
        api.get("/api/admin/audit?search=emptied").body("items[0].author", equalTo("admin-token"));
    }
}
