package org.arcwise.portal.dependence;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.health.dependence.ChannelDependence;
import org.arcwise.health.series.ConditionSpread;
import org.arcwise.portal.history.series.ChannelReadings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks/{id}/dependence")
@Tag(name = "History")
public class DependenceResource {
    public record Dependence(List<ChannelDependence> channels) {}

    private final ChannelReadings readings;

    DependenceResource(ChannelReadings readings) {
        this.readings = readings;
    }

    @GET
    @Operation(
            summary = "How each resistance and circuit value depends on the conditions",
            description = "Of every channel, or of the one named.")
    public Dependence readDependence(long id, @RestQuery @Nullable String channel) {
        return new Dependence(readings.of(id, channel).stream()
                .map(one -> ChannelDependence.of(one.name(), one.observed(), one.conditions(), one.ownFrequencies()))
                .toList());
    }

    @GET
    @Path("/conditions")
    @Operation(summary = "The conditions that vary, and which of them are worth compensating")
    public List<ConditionSpread> readConditionSpreads(long id) {
        return readings.spreads(id);
    }
}
