package org.arcwise.portal.http;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Answers that a browser saves as a file. */
public final class Downloads {
    private Downloads() {}

    public static Response attachment(String fileName, String mediaType, StreamingOutput content) {
        String ascii = fileName.replaceAll("[^A-Za-z0-9 ._()+-]", "_");
        String encoded = URLEncoder.encode(fileName.replaceAll("[\\p{Cntrl}/\\\\]", "_"), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return Response.ok(content, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + encoded)
                .build();
    }
}
