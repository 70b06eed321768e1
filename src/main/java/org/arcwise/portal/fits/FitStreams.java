package org.arcwise.portal.fits;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.ServerSentEvents;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.spectrum.Progress;

/** One fit's server-sent events: its progress, and then how it ended. */
@ApplicationScoped
class FitStreams {
    private static final Duration RECHECK = Duration.ofSeconds(10);

    private final Fits fits;
    private final LiveEvents live;
    private final ServerSentEvents encoder;

    FitStreams(Fits fits, LiveEvents live, ServerSentEvents encoder) {
        this.fits = fits;
        this.live = live;
        this.encoder = encoder;
    }

    Multi<OutboundSseEvent> follow(long fitId) {
        AtomicReference<Progress> latest =
                new AtomicReference<>(opening(fits.view(fitId).status()));
        Multi<LiveEvent> own =
                live.stream().filter(event -> Objects.equals(event.fitId(), fitId) || event.equals(LiveEvent.RESYNC));
        // The first tick comes after the subscription, so an end just before it is not missed. Later ones keep proxies
        // awake.
        Multi<LiveEvent> ticks =
                Multi.createFrom().ticks().every(RECHECK).onOverflow().drop().map(tick -> LiveEvent.PING);
        OutboundSseEvent first = encoder.named("progress", Objects.requireNonNull(latest.get()));
        Multi<OutboundSseEvent> rest = Multi.createBy()
                .merging()
                .streams(own, ticks)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .onItem()
                .transformToIterable(event -> next(fitId, event, latest))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow);
        return Multi.createBy()
                .concatenating()
                .streams(Multi.createFrom().item(first), rest)
                .onFailure()
                .recoverWithCompletion();
    }

    /** The events to send; an empty one closes the stream. */
    private List<Optional<OutboundSseEvent>> next(long fitId, LiveEvent event, AtomicReference<Progress> latest) {
        if (event.progress() != null) {
            latest.set(event.progress());
        } else {
            FitView fit = QuarkusTransaction.requiringNew().call(() -> fits.view(fitId));
            if (fit.status().ended()) {
                return List.of(Optional.of(encoder.named(ApiNames.of(fit.status()), fit)), Optional.empty());
            }
        }
        return List.of(Optional.of(encoder.named("progress", Objects.requireNonNull(latest.get()))));
    }

    private static Progress opening(JobStatus status) {
        return new Progress(ApiNames.of(status), status == JobStatus.DONE ? 1 : 0);
    }
}
