package org.arcwise.portal.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Arrays;
import java.util.UUID;
import javax.transaction.xa.XAException;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.arcwise.spectrum.InvalidInputException;
import org.hibernate.exception.JDBCConnectionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever ends a request into application/problem+json. */
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    // The multipart parser has no exception types for these.
    private static final String TOO_MANY_PARTS = "Param limit of";
    private static final String PARTS_CUT_SHORT = "Connection terminated parsing multipart";

    // The framework has a mapper of its own for this type, which only one as specific replaces.
    @ServerExceptionMapper
    public Response mismatchedJson(MismatchedInputException failure) {
        return JsonProblems.describe(failure).toResponse();
    }

    @ServerExceptionMapper
    public Response any(Throwable failure) {
        Problem problem = describe(failure);
        Response response = problem.toResponse();
        return problem.status() == 503
                ? Response.fromResponse(response).header("Retry-After", 5).build()
                : response;
    }

    public static Problem describe(Throwable failure) {
        if (diskIsFull(failure)) {
            return Problem.of(
                    507,
                    "The server's disk is full, so this could not be stored. Ask an administrator to make room, then try again.");
        }
        if (databaseIsAway(failure)) {
            return Problem.of(
                    503,
                    "The database is too busy or cannot be reached just now. Nothing stored is lost; try again in a moment.");
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof ProblemException problem) {
                return Problem.of(problem.status(), message);
            } else if (cause instanceof InvalidInputException) {
                return Problem.of(422, message);
            } else if (cause instanceof JsonProcessingException json) {
                return JsonProblems.describe(json);
            } else if (message.startsWith(TOO_MANY_PARTS)) {
                return Problem.of(413, "The request has too many files. Send 5,000 at most at a time.");
            } else if (message.startsWith(PARTS_CUT_SHORT)) {
                return Problem.of(
                        400, "The multipart body ends before its last boundary, so nothing was stored. Send it again.");
            } else if (sqlState(cause).startsWith("22")) {
                return Problem.of(422, "A value cannot be stored: it is out of range or holds a NUL character.");
            } else if (sqlState(cause).startsWith("40") || sqlState(cause).equals("23505")) {
                return Problem.of(409, "Another change to the same data came in between. Try again.");
            }
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return refusedByFramework(web.getResponse().getStatus());
        }
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return Problem.of(
                500, "Arcwise failed on this request. The server's log has the cause under " + reference + ".");
    }

    /** As PostgreSQL or the operating system says it. */
    public static boolean diskIsFull(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream()
                .anyMatch(cause -> sqlState(cause).equals("53100")
                        || (cause instanceof IOException
                                && Strings.CS.containsAny(cause.getMessage(), "No space left", "quota exceeded")));
    }

    public static boolean databaseIsAway(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = sqlState(cause);
            // The pool reports a lost or unobtainable connection with no SQL state.
            boolean fromPool = cause instanceof SQLException && state.isEmpty();
            if (fromPool
                    || state.startsWith("08")
                    || state.startsWith("57P")
                    || cause instanceof JDBCConnectionException
                    || cause instanceof SQLTransientConnectionException
                    || cause instanceof XAException) {
                return true;
            }
            if (Arrays.stream(cause.getSuppressed()).anyMatch(ProblemMappers::databaseIsAway)) {
                return true;
            }
        }
        return false;
    }

    private static String sqlState(Throwable cause) {
        return cause instanceof SQLException sql && sql.getSQLState() != null ? sql.getSQLState() : "";
    }

    private static Problem refusedByFramework(int status) {
        return Problem.of(
                status,
                switch (status) {
                    case 404 ->
                        "There is nothing at this address, or one of its parameters is malformed. /q/openapi lists the routes.";
                    case 405 -> "This route does not take that method. /q/openapi lists the routes.";
                    case 406 -> "This route cannot answer in the type that the Accept header asks for.";
                    case 413 -> "The request is larger than this route takes.";
                    case 415 ->
                        "This route does not take that Content-Type. Send application/json, or multipart/form-data for files.";
                    default -> "The request could not be understood. /q/openapi describes what each route takes.";
                });
    }
}
