package org.arcwise.portal.history;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.history.log.StackEventDetails;
import org.arcwise.portal.history.log.StackEventView;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.history.settings.HistorySettings;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.history.summary.HistorySummary;
import org.arcwise.portal.history.summary.SeriesStrip;
import org.arcwise.portal.history.summary.Summaries;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/stacks/{id}/history")
@Tag(name = "History")
public class HistoryResource {
    public record BaselineChoice(List<Long> measurementIds) {}

    public record FindingComment(String comment) {}

    private final Histories histories;
    private final Summaries summaries;
    private final StackRules rules;
    private final BaselinePicks picks;
    private final Acknowledgements acknowledgements;
    private final StackEvents events;

    HistoryResource(
            Histories histories,
            Summaries summaries,
            StackRules rules,
            BaselinePicks picks,
            Acknowledgements acknowledgements,
            StackEvents events) {
        this.histories = histories;
        this.summaries = summaries;
        this.rules = rules;
        this.picks = picks;
        this.acknowledgements = acknowledgements;
        this.events = events;
    }

    @GET
    @Operation(
            summary = "A stack's history",
            description = "fromHours and toHours limit the span of the trends, not the points.")
    public History readHistory(long id, @RestQuery @Nullable Double fromHours, @RestQuery @Nullable Double toHours) {
        return histories.read(id, TrendSpan.between(fromHours, toHours));
    }

    @GET
    @Path("/summary")
    @Operation(summary = "A stack's verdicts, findings and ranked cells, without the points")
    public HistorySummary readHistorySummary(long id) {
        return summaries.read(id);
    }

    @GET
    @Path("/series/{measurementId}")
    @Operation(summary = "The one series that holds this measurement")
    public HistorySeries readSeries(
            long id, long measurementId, @RestQuery @Nullable Double fromHours, @RestQuery @Nullable Double toHours) {
        return histories.series(id, measurementId, TrendSpan.between(fromHours, toHours));
    }

    @GET
    @Path("/series/{measurementId}/change-map")
    @Operation(summary = "How the spectra of that series differ from their baseline, by frequency")
    public ChangeMap readChangeMap(long id, long measurementId) {
        return histories.changeMap(id, measurementId);
    }

    @GET
    @Path("/strips")
    @Operation(summary = "Every series' change from its baseline over time, thinned for a heat map")
    public List<SeriesStrip> readStrips(long id) {
        return summaries.strips(id);
    }

    @GET
    @Path("/settings")
    public HistorySettings readHistorySettings(long id) {
        return rules.read(id);
    }

    @PUT
    @Path("/settings")
    public HistorySettings changeHistorySettings(long id, HistorySettings settings) {
        return rules.replace(id, settings);
    }

    @PUT
    @Path("/baseline")
    @Operation(summary = "Make these measurements the baseline of their series", description = "One is enough.")
    public void pickBaseline(long id, BaselineChoice choice) {
        picks.pick(id, choice.measurementIds());
    }

    @DELETE
    @Path("/baseline/{measurementId}")
    @Operation(summary = "Return this measurement's series to its start as its baseline")
    public void resetBaseline(long id, long measurementId) {
        picks.reset(id, measurementId);
    }

    @POST
    @Path("/findings/{measurementId}/acknowledgement")
    public void acknowledgeFinding(long id, long measurementId, FindingComment body) {
        acknowledgements.add(id, measurementId, body.comment());
    }

    @POST
    @Path("/events")
    @ResponseStatus(201)
    public StackEventView addStackEvent(long id, StackEventDetails details) {
        return events.add(id, details);
    }

    @PUT
    @Path("/events/{eventId}")
    public StackEventView changeStackEvent(long id, long eventId, StackEventDetails details) {
        return events.change(id, eventId, details);
    }

    @DELETE
    @Path("/events/{eventId}")
    public void moveStackEventToBin(long id, long eventId) {
        events.delete(id, eventId);
    }

    @POST
    @Path("/events/{eventId}/restore")
    public StackEventView restoreStackEvent(long id, long eventId) {
        return events.restore(id, eventId);
    }
}
