package org.arcwise.bench;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.arcwise.testing.Api;
import org.arcwise.testing.FieldSeries;
import org.arcwise.testing.Shared;

/** Names the induced faults of a measured PEM stack, through the portal, with some of the labels taken away. */
public final class CausesBench {
    private record Run(long id, String day, String cause) {}

    /** @param named the likeliest of the labelled causes */
    private record Answer(Run run, boolean changed, String named, double probability, double unknown) {
        boolean right() {
            return named.equals(run.cause);
        }

        boolean sure() {
            return probability > 0.9;
        }
    }

    private final Api api = Api.shared();

    private CausesBench() {}

    public static void main(String[] arguments) throws IOException {
        var bench = new CausesBench();
        List<Run> runs = bench.upload();
        List<Answer> all = bench.leavingOut(runs, Run::day);
        List<Answer> changed = those(all, Answer::changed);
        List<Answer> wet = those(all, answer -> answer.run.cause.matches("drying|flooding"));
        List<Answer> sure = those(all, Answer::sure);
        List<Answer> strange = those(bench.leavingOut(runs, Run::cause), Answer::changed);
        var targets = new Targets();
        targets.atLeast(
                "Named right, of " + changed.size() + " changed spectra", percent(changed, Answer::right), 60, "%");
        targets.atLeast(
                "Named right, of " + wet.size() + " drying and flooding spectra", percent(wet, Answer::right), 90, "%");
        targets.atLeast("Right, of " + sure.size() + " answers over 90 %", percent(sure, Answer::right), 85, "%");
        targets.atMost(
                "Given another cause with over 90 %, its own being unlabelled",
                percent(strange, Answer::sure), 10, "%");
        System.out.printf(
                "Drying and flooding, where changed: %.0f %%. Right and likelier than none of these: %.0f %%.%n",
                percent(those(wet, Answer::changed), Answer::right),
                percent(changed, answer -> answer.right() && answer.probability > answer.unknown));
        targets.exit();
    }

    private List<Run> upload() throws IOException {
        long stack = api.createStack(Map.of("name", "Induced faults", "kind", "pem-fuel-cell"));
        List<Run> runs = new ArrayList<>();
        for (FieldSeries.Entry entry : FieldSeries.read("pem-stack-faults")) {
            Map<String, String> row = entry.index();
            String file = row.get("file");
            Map<String, Object> fields = new HashMap<>(Map.of("fit", false));
            Map.of("channel", "channel", "currentA", "current_A", "measuredAt", "measured_at")
                    .forEach((field, column) -> fields.put(field, row.get(column)));
            byte[] content = Files.readAllBytes(Shared.path("field-series/pem-stack-faults/" + file));
            long id = api.upload(stack, file, content, fields).id();
            if (!row.get("cause").isEmpty()) {
                runs.add(new Run(id, row.get("measured_at").substring(0, 10), row.get("cause")));
            }
        }
        label(runs);
        return runs;
    }

    private List<Answer> leavingOut(List<Run> runs, Function<Run, String> group) {
        List<Answer> answers = new ArrayList<>();
        for (List<Run> hidden : runs.stream()
                .collect(Collectors.groupingBy(group, TreeMap::new, Collectors.toList()))
                .values()) {
            hidden.forEach(
                    run -> api.delete("/api/measurements/" + run.id + "/cause").statusCode(204));
            hidden.forEach(run -> answers.add(ask(run)));
            label(hidden);
        }
        return answers;
    }

    private Answer ask(Run run) {
        JsonPath diagnosis = api.read("/api/measurements/" + run.id + "/diagnosis");
        return diagnosis.getList("causes").isEmpty()
                ? new Answer(run, diagnosis.getBoolean("changed"), "", 0, 1)
                : new Answer(
                        run,
                        diagnosis.getBoolean("changed"),
                        diagnosis.getString("causes[0].cause"),
                        diagnosis.getDouble("causes[0].probability"),
                        diagnosis.getDouble("unknownProbability"));
    }

    private void label(Collection<Run> runs) {
        runs.forEach(run -> api.put("/api/measurements/" + run.id + "/cause", Map.of("cause", run.cause))
                .statusCode(200));
    }

    private static List<Answer> those(List<Answer> answers, Predicate<Answer> kept) {
        return answers.stream().filter(kept).toList();
    }

    private static double percent(List<Answer> answers, Predicate<Answer> counted) {
        return 100.0 * those(answers, counted).size() / answers.size();
    }
}
