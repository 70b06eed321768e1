package org.arcwise.portal.http;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Serves the single-page application at each of its own addresses. */
@ApplicationScoped
public class DeepLinks {
    void route(@Observes Router router) {
        // Static files are cached for a day, but the page that names them must be fresh after an upgrade.
        router.get("/").order(-1).handler(context -> {
            context.addHeadersEndHandler(ignored -> context.response().putHeader("Cache-Control", "no-cache"));
            context.next();
        });
        router.getWithRegex("/(?!api/|q/|assets/)[^.]+").handler(context -> context.reroute("/"));
    }
}
