package org.arcwise.portal.alerts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.causes.Diagnoses;
import org.arcwise.portal.causes.DiagnosisView;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.Chores;
import org.arcwise.portal.jobs.QuietTime;
import org.arcwise.portal.stacks.StackAssessed;
import org.jspecify.annotations.Nullable;

/**
 * Tells followers of findings that new spectra have brought. It waits until the uploads pause, so that an old test gives
 * one summary. What appears without a new spectrum, as after an upgrade or a change of settings, is noted and not told.
 */
@ApplicationScoped
class FindingNews {
    private static final int SENTENCES_IN_A_MESSAGE = 10;

    /** A running bench that never pauses is reported on all the same, after ten minutes. */
    private static final String DUE = """
            select stack_id from finding_news n left join lateral (
                select uploaded_at, measured_at from measurement where stack_id = n.stack_id order by id desc limit 1
            ) last on true
            where assessment is not null and (
                (not (assessment ->> 'curvesOutstanding')::boolean
                 and coalesce(uploaded_at < now() - ? * interval '1 second', true))
                or (waiting_since < now() - interval '10 minutes' and uploaded_at > waiting_since
                    and coalesce(measured_at, now()) > now() - interval '1 day'))""";

    /** @param known null for a stack from before alerts, whose earlier findings are not listed */
    record Told(@Nullable List<String> known, long throughMeasurementId) {
        List<StackAssessed.Found> news(StackAssessed assessment) {
            if (assessment.latestMeasurementId() <= throughMeasurementId) {
                return List.of();
            }
            return assessment.findings().stream()
                    .filter(found ->
                            known == null ? found.measurementId() > throughMeasurementId : !known.contains(found.key()))
                    .toList();
        }

        /** Keys are never forgotten, so a finding that comes and goes is told once. */
        Told after(StackAssessed assessment) {
            return new Told(
                    Stream.concat(
                                    Stream.ofNullable(known).flatMap(List::stream),
                                    assessment.findings().stream().map(StackAssessed.Found::key))
                            .distinct()
                            .toList(),
                    Math.max(throughMeasurementId, assessment.latestMeasurementId()));
        }
    }

    private record Waiting(String stackName, Told told, StackAssessed assessment) {}

    private final Duration quiet = QuietTime.from(System.getenv());
    private final Sql sql;
    private final Alerts alerts;
    private final Diagnoses diagnoses;

    FindingNews(Sql sql, Alerts alerts, Diagnoses diagnoses) {
        this.sql = sql;
        this.alerts = alerts;
        this.diagnoses = diagnoses;
    }

    void start(@Observes StartupEvent started, Chores chores, AccessSettings access) {
        if (!access.workerOnly()) {
            Duration pause = quiet.dividedBy(4);
            chores.repeat(
                    "findings",
                    pause,
                    pause,
                    () -> sql.query(DUE, row -> row.getLong(1), quiet.toSeconds())
                            .forEach(this::tell));
        }
    }

    void note(@Observes StackAssessed assessment) {
        sql.update("""
                insert into finding_news as n (stack_id, known, known_through, assessment, waiting_since)
                values (?, '[]', 0, ?::json, now())
                on conflict (stack_id) do update
                set assessment = excluded.assessment, waiting_since = coalesce(n.waiting_since, now())""", assessment.stackId(), StoredJson.write(assessment));
    }

    @Transactional
    void tell(long stackId) {
        List<Waiting> locked = sql.query(
                """
                select name, known, known_through, assessment from finding_news join stack on id = stack_id
                where id = ? and assessment is not null for update of finding_news""",
                row -> new Waiting(
                        row.getString(1),
                        new Told(
                                row.getString(2) == null
                                        ? null
                                        : List.of(StoredJson.read(row.getString(2), String[].class)),
                                row.getLong(3)),
                        StoredJson.read(row.getString(4), StackAssessed.class)),
                stackId);
        for (Waiting waiting : locked) {
            List<StackAssessed.Found> news = waiting.told.news(waiting.assessment);
            if (!news.isEmpty()) {
                Message message = message(stackId, waiting.stackName, news);
                alerts.raise(message.id(), message);
            }
            Told told = waiting.told.after(waiting.assessment);
            sql.update(
                    "update finding_news set known = ?::json, known_through = ?, assessment = null, waiting_since = null where stack_id = ?",
                    StoredJson.write(Objects.requireNonNull(told.known)),
                    told.throughMeasurementId,
                    stackId);
        }
    }

    private Message message(long stackId, String stackName, List<StackAssessed.Found> news) {
        List<StackAssessed.Found> named =
                news.stream().limit(SENTENCES_IN_A_MESSAGE).toList();
        Map<Long, DiagnosisView> causes = diagnoses.of(
                stackId, named.stream().map(StackAssessed.Found::measurementId).toList());
        List<String> sentences = named.stream()
                .map(found -> withCause(found.sentence(), Objects.requireNonNull(causes.get(found.measurementId()))))
                .collect(Collectors.toCollection(ArrayList::new));
        if (news.size() > sentences.size()) {
            sentences.add("The stack's page has " + (news.size() - sentences.size()) + " more.");
        }
        return Message.of(
                Message.AlertType.FINDING,
                stackName + (news.size() == 1 ? ": a new finding" : ": " + news.size() + " new findings"),
                sentences,
                "/stacks/" + stackId + "?tab=history&series=" + news.get(0).measurementId(),
                stackId);
    }

    private static String withCause(String sentence, DiagnosisView diagnosis) {
        if (diagnosis.label() != null) {
            return sentence + " It is labelled “" + diagnosis.label() + "”.";
        }
        return diagnosis.sentence() == null ? sentence : sentence + " " + diagnosis.sentence();
    }
}
