package org.arcwise.portal.http;

import jakarta.ws.rs.core.Response;

/** An error as RFC 9457 lays it out. */
public record Problem(String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String otherwise = switch (status) {
            case 422 -> "Unprocessable Content";
            case 507 -> "Insufficient Storage";
            default -> "Error";
        };
        return new Problem(known == null ? otherwise : known.getReasonPhrase(), status, detail);
    }

    public Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }
}
