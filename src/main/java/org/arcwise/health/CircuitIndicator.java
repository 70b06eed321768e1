package org.arcwise.health;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.circuit.general.Element;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a typed circuit, told from its name: G1_0 is the first parameter of the Gerischer element G1.
 *
 * @param position among the element's parameters; the first is its size
 */
record CircuitIndicator(Element element, String elementName, int position) {
    private static final Pattern NAME = Pattern.compile("([A-Za-z]+)[\\d_]*");
    private static final Pattern NUMBERED = Pattern.compile("(.+)_(\\d)");

    /** Empty for sums, bands and time constants. An arc's R1 passes for a resistor, which it is. */
    static Optional<CircuitIndicator> of(String name) {
        Matcher symbol = NAME.matcher(name);
        if (!symbol.matches()) {
            return Optional.empty();
        }
        return Arrays.stream(Element.values())
                .filter(element -> element.symbol().equals(symbol.group(1)))
                .findAny()
                .map(element -> {
                    Matcher numbered = NUMBERED.matcher(name);
                    return element.roles().size() > 1 && numbered.matches()
                            ? new CircuitIndicator(element, numbered.group(1), Integer.parseInt(numbered.group(2)))
                            : new CircuitIndicator(element, name, 0);
                });
    }

    /** The indicator that holds the element's own time constant, if it has one. */
    @Nullable
    String timeConstant() {
        return element.roles().stream().anyMatch(role -> role.unit().equals("s")) ? elementName + "_1" : null;
    }

    /** What growth points to, worded to follow "consistent with". Null where growth is no loss. */
    @Nullable
    String consistentWith() {
        if (position > 0) {
            return null;
        }
        return switch (element) {
            case RESISTOR, ZARC -> "a slower electrode reaction or a growing film, whichever this arc stands for";
            case GERISCHER ->
                "slower surface exchange or ion transport in a mixed-conducting electrode, usually the cathode";
            case WARBURG_SHORT -> "hindered diffusion, as when an electrode is short of gas or its pores are blocked";
            case WARBURG, WARBURG_OPEN -> "slower diffusion in an electrode";
            case CAPACITOR, CONSTANT_PHASE, INDUCTOR, MODIFIED_INDUCTOR -> null;
        };
    }

    /** As it stands within a sentence: "the resistance of the Gerischer element G1". */
    String inWords() {
        Element.Role role = element.roles().get(position);
        String quantity = switch (role.unit()) {
            case "Ω" -> "the resistance";
            case "s" -> "the time constant";
            case "" -> "the exponent";
            default -> "the coefficient " + role.symbol();
        };
        return switch (element) {
            case RESISTOR, CAPACITOR, INDUCTOR -> elementName;
            case GERISCHER -> quantity + " of the Gerischer element " + elementName;
            case WARBURG, WARBURG_SHORT, WARBURG_OPEN -> quantity + " of the diffusion element " + elementName;
            case CONSTANT_PHASE, MODIFIED_INDUCTOR, ZARC -> quantity + " of " + elementName;
        };
    }
}
