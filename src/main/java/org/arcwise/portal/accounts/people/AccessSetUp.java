package org.arcwise.portal.accounts.people;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.arcwise.portal.accounts.AccessSettings;

@Singleton
class AccessSetUp {
    @Produces
    @Singleton
    AccessSettings settings() {
        return AccessSettings.from(System.getenv());
    }

    void printSetUpLink(@Observes StartupEvent event, AccessSettings settings, Links links) {
        if (!settings.workerOnly()) {
            links.setUpLinkIfNeeded(settings.url())
                    .ifPresent(url -> System.out.println("Create the administrator with this one-time link: " + url));
        }
    }
}
