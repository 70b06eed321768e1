package org.arcwise.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.choice.Candidate;
import org.arcwise.circuit.choice.ModelChoice;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.method.Reporter;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Circuits side by side on one spectrum, the highest evidence first.
 *
 * @param points how many were compared on; a dense sweep is thinned
 */
public record CircuitComparison(List<ComparedCircuit> circuits, int points) {
    private static final int MAX_POINTS = 200;

    /**
     * @param arcs its number of arcs, if it is the paper's model with nothing added
     * @param chosen it is what Arcwise picks when nothing is asked
     * @param logEvidence null, as is the misfit, if the spectrum has too few points for it
     */
    public record ComparedCircuit(
            String title,
            String notation,
            @Nullable Integer arcs,
            boolean chosen,
            int parameters,
            @Nullable Double logEvidence,
            @Nullable Double misfitPercent,
            boolean describesData) {}

    /**
     * Compares the series of arcs that Arcwise would weigh, the presets and the given models, all under default priors.
     *
     * @param selection gives the frequency range and the excluded points
     */
    public static CircuitComparison of(Spectrum stored, FitRequest selection, List<Model> others) {
        Map<String, Model> models = new LinkedHashMap<>();
        FitRequest open = FitRequest.builder(FitMethod.VB)
                .frequencyRangeHz(selection.minFrequencyHz(), selection.maxFrequencyHz())
                .excludedPoints(selection.excludedPoints())
                .build();
        Spectrum selected = Task.of(stored, open, Kernel.scalar()).spectrum();
        int points = Math.min(MAX_POINTS, selected.size());
        int[] kept = IntStream.range(0, points)
                .map(i -> (int) ((long) i * (selected.size() - 1) / (points - 1)))
                .toArray();
        Task task =
                Task.of(selected.select(kept), FitRequest.builder(FitMethod.VB).build(), Kernel.fastest());

        Optional<ModelChoice> choice = task.choose(new Reporter(Progress.Listener.NONE));
        Map<Model, Candidate> tried = new LinkedHashMap<>();
        choice.ifPresent(made ->
                made.tried().forEach(candidate -> tried.put(candidate.problem().model(), candidate)));
        Map<String, String> titles =
                Arrays.stream(Preset.values()).collect(Collectors.toMap(Preset::notation, Preset::title));
        Stream.of(
                        tried.keySet().stream(),
                        Arrays.stream(Preset.values()).map(preset -> new Model.Typed(preset.notation())),
                        others.stream())
                .<Model>flatMap(stream -> stream)
                .forEach(model ->
                        models.putIfAbsent(CircuitParser.parse(model.notation()).toString(), model));

        List<ComparedCircuit> circuits = new ArrayList<>();
        models.forEach((notation, model) -> {
            Optional<Candidate> candidate =
                    Optional.ofNullable(tried.get(model)).or(() -> task.onTrial(model, () -> {}));
            candidate.ifPresent(Candidate::courses);
            circuits.add(new ComparedCircuit(
                    model instanceof Model.Arcs ? model.title() : titles.getOrDefault(notation, "Typed circuit"),
                    notation,
                    model instanceof Model.Arcs arcs && arcs.extras().isEmpty() ? arcs.count() : null,
                    choice.isPresent() && candidate.equals(choice.map(ModelChoice::chosen)),
                    model.circuit().size(),
                    candidate.map(Candidate::logEvidence).orElse(null),
                    candidate.map(found -> 100 * found.misfit()).orElse(null),
                    candidate.filter(Candidate::describesData).isPresent()));
        });
        circuits.sort(
                Comparator.comparing(ComparedCircuit::logEvidence, Comparator.nullsLast(Comparator.reverseOrder())));
        return new CircuitComparison(circuits, points);
    }
}
