package org.arcwise.circuit.notation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A circuit or a part of one. Its text is its notation without spaces. */
public sealed interface Block {
    /** The elements from left to right. */
    Stream<Leaf> leaves();

    /** Equal for blocks that differ only in their names and in the order in which their parts are written. */
    String structure();

    /** Where the parameters stand among the circuit's, in an order that matches between blocks of one structure. */
    IntStream positions();

    /** @param at where its parameters begin among the circuit's */
    record Leaf(Element element, String name, int at) implements Block {
        public List<String> parameterNames() {
            int count = element.roles().size();
            return IntStream.range(0, count)
                    .mapToObj(k -> count == 1 ? name : name + "_" + k)
                    .toList();
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }

        @Override
        public String structure() {
            return element.symbol();
        }

        @Override
        public IntStream positions() {
            return IntStream.range(at, at + element.roles().size());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Two or more blocks, in parallel or in series. */
    record Group(boolean parallel, List<Block> parts) implements Block {
        @Override
        public Stream<Leaf> leaves() {
            return parts.stream().flatMap(Block::leaves);
        }

        @Override
        public String structure() {
            return sortedParts().map(Block::structure).collect(Collectors.joining(",", parallel ? "p(" : "s(", ")"));
        }

        @Override
        public IntStream positions() {
            return sortedParts().flatMapToInt(Block::positions);
        }

        Stream<Block> sortedParts() {
            return parts.stream().sorted(Comparator.comparing(Block::structure));
        }

        @Override
        public String toString() {
            Stream<String> texts = parts.stream().map(Block::toString);
            return parallel
                    ? texts.collect(Collectors.joining(",", "p(", ")"))
                    : texts.collect(Collectors.joining("-"));
        }
    }

    /** The blocks that stand in series in this one; itself if it is no series. */
    default List<Block> inSeries() {
        return this instanceof Group group && !group.parallel() ? group.parts() : List.of(this);
    }

    default List<String> allParameterNames() {
        return leaves().flatMap(leaf -> leaf.parameterNames().stream()).toList();
    }

    /** Made of inductors, and perhaps resistors: the leads, not the cell. */
    default boolean isWiring() {
        return leaves().anyMatch(leaf -> leaf.element().isInductive())
                && leaves().allMatch(leaf -> leaf.element().isInductive() || leaf.element() == Element.RESISTOR);
    }

    default boolean isResistive() {
        return leaves().allMatch(leaf -> leaf.element() == Element.RESISTOR);
    }
}
