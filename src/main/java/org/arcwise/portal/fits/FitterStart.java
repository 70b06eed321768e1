package org.arcwise.portal.fits;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.arcwise.circuit.Fitter;
import org.jboss.logging.Logger;

/** Says which kernel fits will run on. */
@Singleton
class FitterStart {
    private static final Logger LOG = Logger.getLogger(FitterStart.class);

    void start(@Observes StartupEvent started) {
        LOG.info(
                Fitter.isVectorised()
                        ? "Fits run on the vector kernel."
                        : "Fits run on the slower scalar kernel: this Java runtime lacks jdk.incubator.vector, or the processor has no wide vectors.");
    }
}
