package org.arcwise.portal.http;

import io.quarkus.arc.Arc;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;

/** Who is acting: the signed-in user, or the portal itself in a job. */
@ApplicationScoped
public class Author {
    public static final String PORTAL = "Arcwise";

    private final SecurityIdentity identity;

    Author(SecurityIdentity identity) {
        this.identity = identity;
    }

    public String name() {
        boolean inRequest = Arc.container().requestContext().isActive();
        return inRequest && !identity.isAnonymous() ? identity.getPrincipal().getName() : PORTAL;
    }
}
