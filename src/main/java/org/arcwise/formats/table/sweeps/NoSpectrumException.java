package org.arcwise.formats.table.sweeps;

import org.arcwise.spectrum.InvalidInputException;

/** A table holds no spectrum at all, as opposed to a damaged one. Other tables of its file may still be read. */
public final class NoSpectrumException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    public NoSpectrumException(String message) {
        super(message);
    }
}
