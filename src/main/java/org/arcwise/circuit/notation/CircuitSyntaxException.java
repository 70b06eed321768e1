package org.arcwise.circuit.notation;

import org.arcwise.spectrum.InvalidInputException;

/** A circuit's notation cannot be read. */
public final class CircuitSyntaxException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int position;
    private final String problem;

    CircuitSyntaxException(int position, String problem) {
        super("The circuit cannot be read at character " + (position + 1) + ". " + problem);
        this.position = position;
        this.problem = problem;
    }

    /** Zero-based; the length of the text if something is missing at its end. */
    public int position() {
        return position;
    }

    /** The message without the position. */
    public String problem() {
        return problem;
    }
}
