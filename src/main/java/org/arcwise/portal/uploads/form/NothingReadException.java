package org.arcwise.portal.uploads.form;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.arcwise.portal.http.Problem;

/** No file of an upload could be read. The problem lists the files as a successful answer would. */
public class NothingReadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient UploadResult result;

    public record UploadProblem(
            String title, int status, String detail, List<UploadResult.RejectedFile> rejected, List<String> warnings) {}

    public NothingReadException(String detail, UploadResult result) {
        super(detail);
        this.result = result;
    }

    public Response toResponse() {
        Problem problem = Problem.of(422, String.valueOf(getMessage()));
        return Response.fromResponse(problem.toResponse())
                .entity(new UploadProblem(
                        problem.title(), problem.status(), problem.detail(), result.rejected(), result.warnings()))
                .build();
    }
}
