package org.arcwise.portal.http;

/** Ends a request with a status and a sentence for the user. */
public class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ProblemException(int status, String detail) {
        super(detail);
        this.status = status;
    }

    public static ProblemException notFound(String kind, long id) {
        return new ProblemException(404, "There is no " + kind + " " + id + ". Check the address, or look in the bin.");
    }

    public static ProblemException conflict(String detail) {
        return new ProblemException(409, detail);
    }

    public int status() {
        return status;
    }
}
