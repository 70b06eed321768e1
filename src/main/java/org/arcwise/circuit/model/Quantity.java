package org.arcwise.circuit.model;

import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;
import org.jspecify.annotations.Nullable;

/**
 * What a reported number is, so that nobody has to tell it from its name.
 *
 * @param meaning such as "Resistance of arc 2"
 * @param arc its arc's number, in a series of arcs
 * @param timeConstant the name of its block's time constant, if that has one
 */
public record Quantity(
        Kind kind,
        Part part,
        String symbol,
        String subscript,
        String meaning,
        @Nullable Integer arc,
        @Nullable String timeConstant) {
    /** The name of {@link #NOISE}. */
    public static final String SIGMA = "sigma";

    public static final Quantity NOISE =
            new Quantity(Kind.NOISE, Part.NOISE, "σ", "", "Level of the measurement noise", null, null);
}
