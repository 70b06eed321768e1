package org.arcwise.portal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.arcwise.circuit.FitMethod;
import org.junit.jupiter.api.Test;

class ApiJsonTest {
    record Sample(double plain, Double boxed, double[] array, FitMethod method) {}

    @Test
    void writesNonFiniteNumbersAsNullAndEnumsByTheirApiNames() throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        new ApiJson().customize(mapper);
        var sample = new Sample(
                Double.NaN, Double.POSITIVE_INFINITY, new double[] {1.5, Double.NaN}, FitMethod.VB_MEAN_FIELD);

        assertThat(mapper.writeValueAsString(sample))
                .isEqualTo("{\"plain\":null,\"boxed\":null,\"array\":[1.5,null],\"method\":\"vb-mean-field\"}");
        assertThat(StoredJson.read(StoredJson.write(sample), Sample.class).plain())
                .isNaN();
    }
}
