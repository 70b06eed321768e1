package org.arcwise.circuit.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;

/**
 * Reads impedance.py's notation by recursive descent. Spaces may stand between tokens.
 *
 * <pre>
 * series   = block { "-" block }
 * block    = element | "p(" series "," series { "," series } ")"
 * element  = symbol { digit | "_" }
 * </pre>
 */
public final class CircuitParser {
    public static final int MAX_DEPTH = 6;
    public static final int MAX_PARAMETERS = 30;
    public static final int MAX_LENGTH = 500;

    private static final int MAX_NAME_LENGTH = 16;
    private static final int END = -1;

    private final String text;
    private final Set<String> names = new HashSet<>();
    private int position;
    private int parameters;

    private CircuitParser(String text) {
        this.text = text;
    }

    /** @throws CircuitSyntaxException at the first character that is wrong */
    public static Block parse(String notation) {
        if (notation.length() > MAX_LENGTH) {
            throw new CircuitSyntaxException(MAX_LENGTH, "A circuit may have at most " + MAX_LENGTH + " characters.");
        }
        var parser = new CircuitParser(notation);
        Block circuit = parser.series(0);
        if (parser.peek() != END) {
            throw parser.error(
                    switch (parser.peek()) {
                        case ')' -> "This bracket closes nothing. Remove it, or open it with p(.";
                        case ',' -> "A comma belongs inside p(…). Join blocks in series with a hyphen.";
                        default -> "Expected a hyphen before the next block, but found " + parser.found() + ".";
                    });
        }
        return circuit;
    }

    private Block series(int depth) {
        List<Block> parts = new ArrayList<>();
        do {
            parts.add(block(depth));
        } while (accept('-'));
        return parts.size() == 1 ? parts.get(0) : new Group(false, List.copyOf(parts));
    }

    private Block block(int depth) {
        peek();
        int start = position;
        String symbol = take(c -> (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'));
        if (symbol.isEmpty()) {
            throw error("Expected an element such as R1, or p(…), but found " + found() + ".");
        }
        if (symbol.equals("p")) {
            return parallel(start, depth + 1);
        }
        Element element = Element.withSymbol(symbol).orElseThrow(() -> unknown(start, symbol));
        String name = symbol + take(c -> (c >= '0' && c <= '9') || c == '_');
        if (name.length() > MAX_NAME_LENGTH) {
            throw new CircuitSyntaxException(start, "A name may have at most " + MAX_NAME_LENGTH + " characters.");
        }
        if (!names.add(name)) {
            throw new CircuitSyntaxException(start, name + " is used twice. Give each element its own number.");
        }
        Leaf leaf = new Leaf(element, name, parameters);
        parameters += element.roles().size();
        if (parameters > MAX_PARAMETERS) {
            throw new CircuitSyntaxException(
                    start, "A circuit may have at most " + MAX_PARAMETERS + " parameters. Remove some elements.");
        }
        return leaf;
    }

    private Block parallel(int start, int depth) {
        if (depth > MAX_DEPTH) {
            throw new CircuitSyntaxException(start, "p(…) may be nested at most " + MAX_DEPTH + " deep.");
        }
        if (!accept('(')) {
            throw error("Expected an opening bracket after p, but found " + found() + ".");
        }
        List<Block> branches = new ArrayList<>();
        do {
            branches.add(series(depth));
        } while (accept(','));
        if (peek() != ')') {
            throw error(
                    peek() == END
                            ? "The p( at character " + (start + 1) + " is not closed. Add a closing bracket."
                            : "Expected a hyphen, a comma or a closing bracket, but found " + found() + ".");
        }
        if (branches.size() < 2) {
            throw error("p(…) needs at least two branches, separated by a comma.");
        }
        position++;
        return new Group(true, List.copyOf(branches));
    }

    private static CircuitSyntaxException unknown(int start, String symbol) {
        List<String> symbols =
                Arrays.stream(Element.values()).map(Element::symbol).toList();
        String remedy = symbol.equals("P")
                ? "Write p(…) with a small p."
                : symbols.stream()
                        .filter(known -> known.equalsIgnoreCase(symbol) || (known.equals("CPE") && symbol.equals("Q")))
                        .findFirst()
                        .map(known -> "Write " + known + ".")
                        .orElse(symbols.stream().collect(Collectors.joining(", ", "Use one of ", ", and a number.")));
        String shown = symbol.substring(0, Math.min(symbol.length(), MAX_NAME_LENGTH));
        return new CircuitSyntaxException(start, "There is no element " + shown + ". " + remedy);
    }

    private String take(IntPredicate wanted) {
        int start = position;
        while (position < text.length() && wanted.test(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    /** The next character that is no space. */
    private int peek() {
        take(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
        return position < text.length() ? text.codePointAt(position) : END;
    }

    private boolean accept(char expected) {
        boolean present = peek() == expected;
        position += present ? 1 : 0;
        return present;
    }

    private String found() {
        int next = peek();
        if (next == END) {
            return "nothing";
        }
        return next > ' ' && next < 127 ? "“" + (char) next + "”" : "the character U+%04X".formatted(next);
    }

    private CircuitSyntaxException error(String problem) {
        return new CircuitSyntaxException(position, problem);
    }
}
