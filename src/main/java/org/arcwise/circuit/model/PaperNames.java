package org.arcwise.circuit.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;
import org.jspecify.annotations.Nullable;

/** Gives the circuit of a series of arcs the names that the paper uses: Rs, L, R1, Q1, alpha1, tau1. */
final class PaperNames {
    private final Circuit typed;
    private final Map<String, String> names = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();

    private PaperNames(Circuit typed) {
        this.typed = typed;
    }

    static Circuit of(Model.Arcs model, Circuit typed) {
        return new PaperNames(typed).renamed(model);
    }

    private Circuit renamed(Model.Arcs model) {
        names.put("R0", "Rs");
        columns.add(typed.column("Rs").orElseThrow());
        add("L0", "L", "L", "", "the leads", null);
        add("R9", "Rleads", "R", "leads", "the leads' losses, beside L", null);
        List<String> titles = new ArrayList<>();
        for (int arc = 1; arc <= model.count(); arc++) {
            String number = Integer.toString(arc);
            names.put("tau_CPE" + arc, "tau" + arc);
            add("R" + arc, "R" + arc, "R", number, "arc " + arc, arc);
            add("CPE" + arc + "_0", "Q" + arc, "Q", number, "arc " + arc, arc);
            add("CPE" + arc + "_1", "alpha" + arc, "α", number, "arc " + arc, arc);
            add("tau_CPE" + arc, "tau" + arc, "τ", number, "arc " + arc, arc);
            titles.add("Arc " + arc);
        }
        names.put("Loop1_1", "tauLoop");
        add("Loop1_0", "Rloop", "R", "loop", "the inductive loop", null);
        add("Loop1_2", "alphaLoop", "α", "loop", "the inductive loop", null);
        add("Loop1_1", "tauLoop", "τ", "loop", "the inductive loop", null);
        add("W1", "W", "W", "", "the diffusion tail", null);
        columns.add(typed.column("Rp").orElseThrow());
        columns.add(Limits.totalBeforeTheTail(typed.root()));

        Map<String, Block> parts = new LinkedHashMap<>();
        for (Block part : typed.parts().values()) {
            boolean loop = part instanceof Leaf leaf && leaf.element() == Element.LOOP;
            parts.put(parts.size() < titles.size() ? titles.get(parts.size()) : loop ? "Loop" : "Tail", part);
        }
        return new Circuit(
                typed.root(),
                typed.unknowns().stream().map(this::renamed).toList(),
                typed.aliases().stream()
                        .map(alias -> new Alias(renamed(alias.name()), alias.arc()))
                        .toList(),
                columns,
                parts);
    }

    private String renamed(String written) {
        return requireNonNull(names.get(written));
    }

    /** Passes over a column that this circuit does not have. */
    private void add(
            String written, String name, String symbol, String subscript, String owner, @Nullable Integer arc) {
        names.put(written, name);
        typed.column(written).ifPresent(column -> {
            Quantity was = column.quantity();
            String noun = switch (was.kind()) {
                case INDUCTANCE -> "Inductance";
                case COEFFICIENT -> arc == null ? "Warburg coefficient" : "Constant-phase coefficient";
                case EXPONENT -> "Exponent";
                case TIME_CONSTANT -> "Time constant";
                default -> "Resistance";
            };
            String time = was.timeConstant() == null ? null : renamed(was.timeConstant());
            Quantity quantity =
                    new Quantity(was.kind(), was.part(), symbol, subscript, noun + " of " + owner, arc, time);
            columns.add(new Column(name, column.unit(), quantity, column.value()));
        });
    }
}
