package org.arcwise.circuit.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;
import org.arcwise.circuit.notation.Role;

/**
 * A model in the one form that is fitted and drawn. Every array of values holds all unknowns, fixed ones too, in SI units.
 *
 * @param root its arcs are single elements, however they were written
 * @param unknowns the name of each value
 * @param columns what is reported, in the order shown
 * @param parts the blocks in series that can be drawn alone, by name; series resistance and leads are not among them
 */
public record Circuit(
        Block root, List<String> unknowns, List<Alias> aliases, List<Column> columns, Map<String, Block> parts) {
    public int size() {
        return unknowns.size();
    }

    public List<Role> roles() {
        return root.leaves().flatMap(leaf -> leaf.element().roles().stream()).toList();
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Of any number that a stored fit of this circuit holds. Beside the columns, those are sigma and further time constants. */
    public Quantity quantity(String name) {
        Quantity time = new Quantity(Kind.TIME_CONSTANT, Part.OTHER, name, "", "Time constant", null, null);
        return column(name).map(Column::quantity).orElse(name.equals(Quantity.SIGMA) ? Quantity.NOISE : time);
    }

    /** The columns that a prior may be stated for. */
    public List<Column> statable() {
        return columns.stream()
                .filter(column -> unknowns.contains(column.name())
                        || aliases.stream().anyMatch(alias -> alias.name().equals(column.name())))
                .toList();
    }

    /** The unknowns of one draw of the reported columns. */
    public double[] values(Map<String, double[]> draws, int draw) {
        double[] values = unknowns.stream()
                .mapToDouble(name -> draws.containsKey(name) ? draws.get(name)[draw] : Double.NaN)
                .toArray();
        for (Alias alias : aliases) {
            if (Double.isNaN(values[alias.tauAt()])) {
                values[alias.tauAt()] = alias.tauS(values, requireNonNull(draws.get(alias.name()))[draw]);
            }
        }
        return values;
    }
}
