package org.arcwise.circuit.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a fit describes a spectrum with. */
public sealed interface Model {
    /** From the fields in which requests and stored fits name a model. */
    static Model of(@Nullable Integer arcs, @Nullable List<Extra> extras, @Nullable String circuit) {
        return circuit != null
                ? new Typed(circuit)
                : new Arcs(requireNonNull(arcs), requireNonNullElse(extras, List.of()));
    }

    String notation();

    /** As it stands in a sentence. */
    String title();

    /** @throws org.arcwise.circuit.notation.CircuitSyntaxException if the notation cannot be read */
    Circuit circuit();

    /** The paper's Rs + jωL + arcs, and what was added to it. It is its notation's circuit under the paper's names. */
    record Arcs(int count, List<Extra> extras) implements Model {
        public static final int MOST = 6;

        public Arcs {
            extras = extras.stream().distinct().sorted().toList();
        }

        public Arcs(int count) {
            this(count, List.of());
        }

        @Override
        public String notation() {
            return (extras.contains(Extra.LEADS) ? "p(L0,R9)" : "L0") + "-R0"
                    + IntStream.rangeClosed(1, count)
                            .mapToObj(arc -> "-p(R" + arc + ",CPE" + arc + ")")
                            .collect(Collectors.joining())
                    + (extras.contains(Extra.LOOP) ? "-Loop1" : "")
                    + (extras.contains(Extra.TAIL) ? "-W1" : "");
        }

        @Override
        public String title() {
            String added = extras.stream()
                    .map(extra -> switch (extra) {
                        case LOOP -> " + loop";
                        case LEADS -> " + lossy leads";
                        case TAIL -> " + tail";
                    })
                    .collect(Collectors.joining());
            return count + (count == 1 ? " arc" : " arcs") + added;
        }

        @Override
        public Circuit circuit() {
            return PaperNames.of(this, CircuitReader.read(notation()));
        }
    }

    record Typed(String notation) implements Model {
        @Override
        public String title() {
            return notation;
        }

        @Override
        public Circuit circuit() {
            return CircuitReader.read(notation);
        }
    }
}
