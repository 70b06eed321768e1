package org.arcwise.circuit.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.posterior.Tuning;

/**
 * The rule: take the model with the highest log evidence, less a price for each part and another for how far it misses
 * the curve. The search climbs from one number of arcs to the next, trying each with the extras, until none is better.
 *
 * @param tried by number of arcs
 */
public record ModelChoice(Candidate chosen, List<Candidate> tried) {
    /** The models to choose among. */
    public record Range(int fewestArcs, int mostArcs, List<Extra> required, List<Extra> optional) {}

    /** Empty if the fitter can fit none of them. */
    public static Optional<ModelChoice> of(Range range, Function<Model, Optional<Candidate>> fitter) {
        return new Climb(range, fitter).run();
    }

    /** Among the models tried, by the rule's scores. */
    public double probability(Candidate candidate) {
        return 1
                / tried.stream()
                        .mapToDouble(other -> Math.exp(score(other) - score(candidate)))
                        .sum();
    }

    /** Another model that would also do. */
    public Optional<Candidate> runnerUp() {
        return tried.stream()
                .filter(other ->
                        !other.equals(chosen) && other.describesData() && probability(other) > Tuning.Choice.CLOSE)
                .max(Comparator.comparingDouble(ModelChoice::score));
    }

    private static double score(Candidate candidate) {
        Model.Arcs model = arcs(candidate);
        return candidate.logEvidence()
                - Tuning.Choice.PRICE * (model.count() + model.extras().size())
                - Tuning.Choice.MISS_PRICE * candidate.missSeverity();
    }

    private static Model.Arcs arcs(Candidate candidate) {
        return (Model.Arcs) candidate.problem().model();
    }

    private static final class Climb {
        private final Range range;
        private final Function<Model, Optional<Candidate>> fitter;
        private final Map<Model.Arcs, Optional<Candidate>> tried = new LinkedHashMap<>();

        Climb(Range range, Function<Model, Optional<Candidate>> fitter) {
            this.range = range;
            this.fitter = fitter;
        }

        Optional<ModelChoice> run() {
            for (int count = range.fewestArcs; count <= Math.min(range.mostArcs, reach()); count++) {
                visit(count, range.required);
            }
            for (int before = 0; tried.size() > before; ) {
                before = tried.size();
                best().map(ModelChoice::arcs).ifPresent(this::visitNeighbours);
            }
            return best().map(chosen -> new ModelChoice(
                    chosen,
                    candidates()
                            .sorted(Comparator.comparingInt(
                                    candidate -> arcs(candidate).count()))
                            .toList()));
        }

        /** The evidence can dip before it peaks, so the climb goes two counts beyond the best. */
        private int reach() {
            return best().map(best -> arcs(best).count() + 2).orElse(range.mostArcs);
        }

        private void visitNeighbours(Model.Arcs model) {
            visit(model.count() - 1, model.extras());
            visit(model.count() + 1, model.extras());
            for (int subset = 0; subset < 1 << range.optional.size(); subset++) {
                List<Extra> extras = new ArrayList<>(range.required);
                for (int k = 0; k < range.optional.size(); k++) {
                    if ((subset >> k & 1) == 1) {
                        extras.add(range.optional.get(k));
                    }
                }
                visit(model.count(), extras);
            }
            // A tail takes over from an arc, and a loop can bring out one that it had hidden.
            for (Extra extra : range.optional) {
                if (extra != Extra.LEADS && !model.extras().contains(extra)) {
                    visit(
                            model.count() + (extra == Extra.TAIL ? -1 : 1),
                            Stream.concat(model.extras().stream(), Stream.of(extra))
                                    .toList());
                }
            }
        }

        private void visit(int count, List<Extra> extras) {
            if (count >= range.fewestArcs && count <= range.mostArcs) {
                tried.computeIfAbsent(new Model.Arcs(count, extras), fitter);
            }
        }

        private Stream<Candidate> candidates() {
            return tried.values().stream().flatMap(Optional::stream);
        }

        /** A closer estimate can only lower a candidate's evidence, so only whichever is in the lead needs one. */
        private Optional<Candidate> best() {
            while (true) {
                Optional<Candidate> leader = candidates().max(Comparator.comparingDouble(ModelChoice::score));
                if (leader.isEmpty() || leader.get().isWeighed()) {
                    return leader;
                }
                leader.get().courses();
            }
        }
    }
}
