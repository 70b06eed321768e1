package org.arcwise.circuit.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;
import org.arcwise.circuit.notation.Role;
import org.arcwise.circuit.notation.TimeConstant;
import org.jspecify.annotations.Nullable;

/** Reads a notation into a {@link Circuit}. A resistor beside a CPE or a capacitor becomes the arc that it is. */
final class CircuitReader {
    private final List<String> unknowns = new ArrayList<>();
    private final List<Alias> aliases = new ArrayList<>();
    private final Map<String, ToDoubleFunction<double[]>> values = new HashMap<>();

    /** By the name of a written element, the name of the time constant of its block. */
    private final Map<String, String> timedBy = new HashMap<>();

    private final List<Column> times = new ArrayList<>();

    private CircuitReader() {}

    static Circuit read(String notation) {
        return new CircuitReader().read(CircuitParser.parse(notation));
    }

    private Circuit read(Block written) {
        Block root = folded(written);
        unknowns.forEach(name -> {
            int at = unknowns.indexOf(name);
            values.put(name, all -> all[at]);
        });
        aliases.forEach(alias -> values.put(alias.name(), alias::value));
        Map<String, Block> parts = new LinkedHashMap<>();
        root.inSeries().stream()
                .filter(block -> !block.isWiring() && !block.isResistive())
                .forEach(block -> parts.put(block.toString(), block));
        parts.values().forEach(this::addTimes);

        List<Column> columns = new ArrayList<>();
        written.inSeries().forEach(block -> block.leaves().forEach(leaf -> columns.addAll(columns(leaf, block))));
        columns.addAll(times);
        columns.addAll(Limits.columns(root));
        return new Circuit(root, unknowns, aliases, columns, parts);
    }

    private Block folded(Block block) {
        int at = unknowns.size();
        if (block instanceof Leaf leaf) {
            unknowns.addAll(leaf.parameterNames());
            return new Leaf(leaf.element(), leaf.name(), at);
        }
        Group group = (Group) block;
        Leaf resistor = only(group, Element.RESISTOR);
        Leaf reactive = only(group, Element.CONSTANT_PHASE, Element.CAPACITOR);
        if (!group.parallel() || group.parts().size() != 2 || resistor == null || reactive == null) {
            return new Group(
                    group.parallel(), group.parts().stream().map(this::folded).toList());
        }
        Leaf arc = new Leaf(
                reactive.element() == Element.CAPACITOR ? Element.IDEAL_ARC : Element.ZARC, group.toString(), at);
        List<String> names = reactive.parameterNames();
        unknowns.add(resistor.name());
        unknowns.add(addTime(reactive, resistor, Part.ARC, all -> all[at + 1]));
        unknowns.addAll(names.subList(1, names.size()));
        aliases.add(new Alias(names.get(0), arc));
        return arc;
    }

    private static @Nullable Leaf only(Group group, Element... wanted) {
        return group.parts().stream()
                .filter(part -> part instanceof Leaf leaf && List.of(wanted).contains(leaf.element()))
                .map(Leaf.class::cast)
                .findFirst()
                .orElse(null);
    }

    private void addTimes(Block block) {
        if (block instanceof Group group) {
            TimeConstant.of(group).ifPresent(tau -> {
                Leaf resistor = tau.resistor();
                Element element = tau.reactive().element();
                boolean tail = !group.parallel() && element.blocksDirectCurrent();
                if (resistor != null && !tail && group.parts().contains(tau.reactive())) {
                    addTime(tau.reactive(), resistor, element.isInductive() ? Part.LOOP : Part.ARC, tau::seconds);
                }
            });
            group.parts().forEach(this::addTimes);
        }
    }

    private String addTime(Leaf reactive, Leaf resistor, Part part, ToDoubleFunction<double[]> seconds) {
        String name = "tau_" + reactive.name();
        String meaning = "Time constant of the block that holds " + reactive.name();
        times.add(new Column(
                name, "s", new Quantity(Kind.TIME_CONSTANT, part, "τ", reactive.name(), meaning, null, name), seconds));
        timedBy.put(reactive.name(), name);
        timedBy.putIfAbsent(resistor.name(), name);
        return name;
    }

    private List<Column> columns(Leaf leaf, Block inSeries) {
        List<Role> roles = leaf.element().roles();
        List<String> names = leaf.parameterNames();
        int own = roles.stream().map(Role::kind).toList().indexOf(Kind.TIME_CONSTANT);
        String time = own >= 0 ? names.get(own) : timedBy.get(leaf.name());
        Part part = partOf(leaf, inSeries, time);
        String symbol = leaf.element().symbol();
        return IntStream.range(0, roles.size())
                .mapToObj(k -> {
                    Role role = roles.get(k);
                    boolean plain = role.symbol().equals(symbol);
                    Quantity quantity = new Quantity(
                            role.kind(),
                            part,
                            plain ? symbol : names.get(k),
                            plain ? leaf.name().substring(symbol.length()) : "",
                            role.meaning() + " of " + leaf.name(),
                            null,
                            time);
                    return new Column(names.get(k), role.unit(), quantity, requireNonNull(values.get(names.get(k))));
                })
                .toList();
    }

    private Part partOf(Leaf leaf, Block inSeries, @Nullable String time) {
        if (inSeries.isWiring() || inSeries.isResistive()) {
            return inSeries.isWiring() ? Part.LEADS : Part.OHMIC;
        }
        return times.stream()
                .filter(column ->
                        leaf.element().part() == Part.OTHER && column.name().equals(time))
                .map(column -> column.quantity().part())
                .findFirst()
                .orElse(leaf.element().part());
    }
}
