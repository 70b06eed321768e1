package org.arcwise.portal.uploads;

import org.arcwise.spectrum.InvalidInputException;

/** Wraps the refusal of a file whose table could still be read with other columns, units or an area. */
final class MappableException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    MappableException(InvalidInputException refusal) {
        super(String.valueOf(refusal.getMessage()), refusal);
    }
}
