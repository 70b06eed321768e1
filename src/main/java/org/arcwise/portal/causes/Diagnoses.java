package org.arcwise.portal.causes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arcwise.health.causes.Departures;
import org.arcwise.health.causes.Departures.Departure;
import org.arcwise.health.causes.Diagnosis;
import org.arcwise.health.causes.Diagnostician;
import org.arcwise.health.causes.Example;
import org.arcwise.portal.causes.DiagnosisView.LikelyCause;
import org.arcwise.portal.causes.DiagnosisView.NearestExample;
import org.arcwise.portal.causes.DiagnosisView.SignatureView;
import org.arcwise.portal.causes.Labels.Labelled;
import org.arcwise.portal.curves.StoredCurves;
import org.arcwise.portal.history.Histories;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stack;

/** Nothing is stored, so a diagnosis always follows the labels and the baselines as they stand. */
@ApplicationScoped
@Transactional
public class Diagnoses {
    private final Labels labels;
    private final Measurements measurements;
    private final Histories histories;
    private final StoredCurves curves;

    Diagnoses(Labels labels, Measurements measurements, Histories histories, StoredCurves curves) {
        this.labels = labels;
        this.measurements = measurements;
        this.histories = histories;
        this.curves = curves;
    }

    DiagnosisView of(long measurementId) {
        long stackId = measurements.get(measurementId).stackId;
        return Objects.requireNonNull(of(stackId, List.of(measurementId)).get(measurementId));
    }

    /** By measurement. One that has left the stack's history gets no causes. */
    public Map<Long, DiagnosisView> of(long stackId, Collection<Long> measurementIds) {
        Stack stack = Stack.findById(stackId);
        List<Labelled> labelled = stack.deletedAt == null ? labels.onStacksOf(stack.kind) : List.of();
        Map<Long, Departure> departures = labelled.isEmpty() ? Map.of() : departures(stackId, measurementIds, labelled);
        List<Example> examples = new ArrayList<>();
        for (Labelled one : labelled) {
            Departure departure = departures.get(one.measurementId());
            if (departure != null && departure.shows()) {
                examples.add(departure.asExample(one.cause(), one.stackId()));
            }
        }
        List<String> known =
                labelled.stream().map(Labelled::cause).distinct().sorted().toList();
        Map<Long, Labelled> byId = labelled.stream().collect(Collectors.toMap(Labelled::measurementId, one -> one));
        Map<Long, DiagnosisView> views = new HashMap<>();
        for (long id : measurementIds) {
            String label = labels.of(id).orElse(null);
            Departure departure = departures.get(id);
            if (departure == null) {
                views.put(id, new DiagnosisView(label, List.of(), 1, false, null, null, known));
                continue;
            }
            Diagnosis diagnosis =
                    Diagnostician.diagnose(id, departure.signature(), departure.changeProbability(), examples);
            List<LikelyCause> causes = diagnosis.causes().stream()
                    .map(candidate -> view(candidate, byId))
                    .toList();
            views.put(
                    id,
                    new DiagnosisView(
                            label,
                            causes,
                            diagnosis.unknownProbability(),
                            departure.shows(),
                            SignatureView.of(diagnosis.signature()),
                            departure.shows() ? CauseWords.of(causes, diagnosis.unknownProbability()) : null,
                            known));
        }
        return views;
    }

    private Map<Long, Departure> departures(long stackId, Collection<Long> asked, List<Labelled> labelled) {
        Map<Long, Set<Long>> byStack = new TreeMap<>(Map.of(stackId, new HashSet<>(asked)));
        labelled.forEach(one ->
                byStack.computeIfAbsent(one.stackId(), id -> new HashSet<>()).add(one.measurementId()));
        Map<Long, Departure> departures = new HashMap<>();
        byStack.forEach((id, measurementIds) -> {
            for (HistorySeries series : histories.holding(id, measurementIds)) {
                new Departures(series.points(), series.baselines(), series.indicators(), curves::impedances)
                        .of(measurementIds)
                        .forEach(departure -> departures.put(departure.point().measurementId(), departure));
            }
        });
        return departures;
    }

    private static LikelyCause view(Diagnosis.Candidate candidate, Map<Long, Labelled> labelled) {
        Example nearest = candidate.nearest();
        Labelled source = Objects.requireNonNull(labelled.get(nearest.measurementId()));
        return new LikelyCause(
                candidate.cause(),
                candidate.probability(),
                candidate.occasions(),
                new NearestExample(
                        source.measurementId(),
                        source.name(),
                        source.stackName(),
                        SignatureView.of(nearest.signature())));
    }
}
