package org.arcwise.portal.uploads.form;

import org.arcwise.spectrum.InvalidInputException;

/** Wraps the refusal of a file whose table could still be read with other columns, units or an area. */
public final class MappableException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    public MappableException(InvalidInputException refusal) {
        super(String.valueOf(refusal.getMessage()), refusal);
    }
}
