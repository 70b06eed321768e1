package org.arcwise.portal.accounts.guard;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.math.NumberUtils;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.sso.OidcResource;
import org.arcwise.portal.http.Problem;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.ProblemMappers;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** What happens to every request before anyone asks who sent it: protective headers, and refusals by its form alone. */
@Singleton
class FrontDoor {
    private static final Logger LOG = Logger.getLogger(FrontDoor.class);
    private static final int BEFORE_AUTHENTICATION = -10_000;
    private static final long MAX_BODY_BYTES = 1 << 20;

    /** Mantine and Plotly write inline styles, and Plotly exports images through data and blob URLs. */
    private static final String CONTENT_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data: blob:; font-src 'self' data:; object-src 'none'; base-uri 'none';"
            + " form-action 'self'; frame-ancestors 'none'";

    private final AccessSettings settings;
    private final long maxUploadBytes;

    FrontDoor(
            AccessSettings settings, @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxUpload) {
        this.settings = settings;
        maxUploadBytes = maxUpload.asLongValue();
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_AUTHENTICATION).handler(this::admit).failureHandler(FrontDoor::refuse);
        // Quarkus's own refusal of a large body has no words, and it would overwrite a limit that was set before it.
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(this::refuseLongBody);
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1).handler(FrontDoor::limitBody);
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        protect(context.response(), path, settings.isHttps(request));
        if (path.contains(";") || path.toLowerCase(Locale.ROOT).matches(".*%(2f|3b|5c|25).*")) {
            // The router and the access rules could read such a path differently.
            context.fail(
                    new ProblemException(400, "The address holds a semicolon or an encoded separator. Remove it."));
        } else if (settings.workerOnly() && !AccessRules.isUnder(path, "/q")) {
            context.fail(new ProblemException(404, "This instance is a worker only. Use the portal's own address."));
        } else if (!AccessRules.reads(request.method().name()) && isCrossSite(request)) {
            context.fail(new ProblemException(
                    403,
                    "This request came from another site, so it was refused."
                            + " If it came from the portal's own page behind a proxy, set ARCWISE_PUBLIC_URL."));
        } else {
            context.next();
        }
    }

    private static void protect(HttpServerResponse response, String path, boolean https) {
        response.putHeader("Content-Security-Policy", CONTENT_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("X-Frame-Options", "DENY")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cross-Origin-Resource-Policy", "same-origin");
        if (AccessRules.needsIdentity(path)) {
            response.putHeader("Cache-Control", "no-store");
        }
        if (https) {
            response.putHeader("Strict-Transport-Security", "max-age=31536000");
        }
    }

    /** A browser says where a request comes from, and no page can change that. Scripts send neither header. */
    private boolean isCrossSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null
                && !origin.equalsIgnoreCase(settings.url(request))
                && !origin.equalsIgnoreCase(AccessSettings.addressedUrl(request));
    }

    private void refuseLongBody(RoutingContext context) {
        long bytes = NumberUtils.toLong(context.request().getHeader("Content-Length"));
        if (!isMultipart(context) && bytes > MAX_BODY_BYTES) {
            context.fail(new ProblemException(413, "The body is over 1 MB. Send files as multipart/form-data."));
        } else if (bytes > maxUploadBytes) {
            // So much is not worth reading to its end.
            context.addBodyEndHandler(sent -> context.request().connection().close());
            context.fail(new ProblemException(
                    413,
                    "The upload is over the limit of 2,000 MB. Send the files one at a time, or split the record."));
        } else {
            context.next();
        }
    }

    /** Files are streamed to disk, but any other body is held in memory, also one that does not state its length. */
    private static void limitBody(RoutingContext context) {
        if (!isMultipart(context)) {
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, MAX_BODY_BYTES);
        }
        context.next();
    }

    private static boolean isMultipart(RoutingContext context) {
        return Strings.CI.startsWith(context.request().getHeader("Content-Type"), "multipart/form-data");
    }

    /** Failures before a resource is reached do not pass the exception mappers. */
    private static void refuse(RoutingContext context) {
        Throwable failure = context.failure();
        HttpServerResponse response = context.response();
        if (failure == null || failure instanceof AuthenticationRedirectException || response.headWritten()) {
            context.next();
        } else if (failure instanceof ProblemException
                || ProblemMappers.diskIsFull(failure)
                || ProblemMappers.databaseIsAway(failure)) {
            Problem problem = ProblemMappers.describe(failure);
            if (problem.status() == 401) {
                response.putHeader("WWW-Authenticate", "Bearer");
            } else if (problem.status() == 503) {
                response.putHeader("Retry-After", "5");
            }
            // Discards the body, or a client that is still sending would never read the answer.
            context.request().resume();
            response.setStatusCode(problem.status())
                    .putHeader("Content-Type", Problem.MEDIA_TYPE)
                    .end(Json.encode(problem));
        } else if (context.normalizedPath().equals(OidcResource.PATH)) {
            LOG.warnf("Single sign-on failed: %s", failure.toString());
            response.setStatusCode(303)
                    .putHeader("Location", "/?sign-in=failed")
                    .end();
        } else {
            context.next();
        }
    }
}
