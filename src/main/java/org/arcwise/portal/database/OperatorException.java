package org.arcwise.portal.database;

/** A problem that whoever runs the portal can put right. Its message is printed alone, with no stack trace. */
public final class OperatorException extends RuntimeException {
    public OperatorException(String message) {
        super(message);
    }

    public OperatorException(String message, Throwable cause) {
        super(message, cause);
    }
}
