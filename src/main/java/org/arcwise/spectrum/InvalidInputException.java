package org.arcwise.spectrum;

/** The user's data or request cannot be used. The message is shown to them, so it names the cause and the remedy. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
