package org.arcwise.portal.alerts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.jobs.Chores;
import org.arcwise.portal.jobs.QuietTime;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.spectrum.Figures;

/** Raises one alert for each time that a stack's bench stays silent for longer than the stack allows. */
@ApplicationScoped
class Silences {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    /** After a start, what the benches wrote meanwhile must first come in. */
    private static final int ROUNDS_OF_GRACE = 12;

    private record Silence(long stackId, String name, double allowedHours, long lastId, Instant since) {}

    private final Sql sql;
    private final Alerts alerts;
    private final LabTime labTime;

    Silences(Sql sql, Alerts alerts, LabTime labTime) {
        this.sql = sql;
        this.alerts = alerts;
        this.labTime = labTime;
    }

    void start(@Observes StartupEvent started, Chores chores, AccessSettings access) {
        if (!access.workerOnly()) {
            Duration pause = QuietTime.from(System.getenv());
            chores.repeat("silences", pause.multipliedBy(ROUNDS_OF_GRACE), pause, this::check);
        }
    }

    private void check() {
        List<Silence> silences = sql.query(
                """
                select * from (
                    select s.id, s.name, s.max_silence_hours, coalesce(last.id, 0),
                           coalesce(last.uploaded_at, s.created_at) as since
                    from stack s left join lateral (
                        select id, uploaded_at from measurement where stack_id = s.id order by id desc limit 1
                    ) last on true
                    where s.deleted_at is null and s.max_silence_hours is not null
                ) watched where since + max_silence_hours * interval '1 hour' < now()""",
                row -> new Silence(
                        row.getLong(1),
                        row.getString(2),
                        row.getDouble(3),
                        row.getLong(4),
                        Objects.requireNonNull(Sql.instant(row, "since"))));
        for (Silence silence : silences) {
            String sentence =
                    "No spectrum has arrived since %s (%s), and the stack allows %s h between two. Check the bench and its folder."
                            .formatted(
                                    CLOCK.format(silence.since.atZone(labTime.zone())),
                                    labTime.zone(),
                                    Figures.of(silence.allowedHours, 3));
            alerts.raise(
                    "silence of stack " + silence.stackId + " after " + silence.lastId,
                    Message.of(
                            Message.AlertType.SILENCE,
                            silence.name + ": the bench is silent",
                            List.of(sentence),
                            "/stacks/" + silence.stackId,
                            silence.stackId));
        }
    }
}
