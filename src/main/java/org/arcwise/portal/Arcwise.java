package org.arcwise.portal;

import io.quarkus.runtime.ApplicationLifecycleManager;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.arcwise.circuit.Fitter;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.backup.BackupFolder;
import org.arcwise.portal.database.Database;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.database.Setting;
import org.arcwise.portal.files.Scratch;
import org.arcwise.portal.jobs.QuietTime;
import org.arcwise.portal.jobs.Workers;
import org.arcwise.portal.mail.MailSettings;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.watch.WatchRoots;

/** The entry point: serves the portal until it is told to stop, or runs one of the {@link Commands}. */
@QuarkusMain
public final class Arcwise {
    private static final int SHUTDOWN_WAIT_SECONDS = 60;

    private Arcwise() {}

    public static void main(String... args) {
        try {
            if (args.length == 0) {
                serve();
            } else {
                System.out.println(Commands.run(List.of(args), System.getenv()));
            }
        } catch (OperatorException | IOException | SQLException e) {
            System.err.println("arcwise: " + (e instanceof OperatorException ? e.getMessage() : e));
            System.exit(1);
        }
    }

    private static void serve() throws IOException {
        // A wrong setting gets a plain message here; inside Quarkus it would get a stack trace.
        AccessSettings.from(System.getenv());
        LabTime.zoneOf(System.getenv());
        Workers.threadsOf(System.getenv());
        QuietTime.from(System.getenv());
        WatchRoots.from(System.getenv());
        BackupFolder.from(System.getenv());
        MailSettings.from(System.getenv()).forEach(Setting::handToQuarkus);
        // Beside the start of the database and of Quarkus, so that the first upload does not wait for the JIT.
        Thread warmUp = new Thread(
                () -> {
                    CurveEstimator.warmUp();
                    Fitter.warmUp();
                },
                "arcwise-warm-up");
        warmUp.setDaemon(true);
        // Tests start dozens of portals that hardly fit.
        if (!Boolean.getBoolean("arcwise.start-cold")) {
            warmUp.start();
        }
        var portalStopped = new CountDownLatch(1);
        // Live reload calls main again, and must keep the database it has.
        if (!Database.isHandedToQuarkus()) {
            Scratch scratch = Scratch.open();
            Database database;
            try {
                database = Database.openAlone(System.getenv());
            } catch (IOException | RuntimeException e) {
                scratch.close();
                throw e;
            }
            database.handToQuarkus();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> closeAfter(portalStopped, database, scratch)));
        }
        Quarkus.run(Serving.class, (exitCode, failure) -> {
            // Quarkus logs nothing of a failure that comes before its logging is set up.
            if (failure != null) {
                System.err.println("arcwise: the portal could not start: "
                        + (ExceptionUtils.getRootCause(failure) instanceof OperatorException plain
                                ? plain.getMessage()
                                : ExceptionUtils.getRootCauseMessage(failure)));
            }
            portalStopped.countDown();
            ApplicationLifecycleManager.getDefaultExitCodeHandler().accept(exitCode, failure);
        });
    }

    /** Running jobs need the database while they wind down. */
    private static void closeAfter(CountDownLatch portalStopped, Database database, Scratch scratch) {
        try {
            if (!portalStopped.await(SHUTDOWN_WAIT_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("arcwise: the portal did not stop in time; stopping the database anyway.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        database.close();
        scratch.close();
    }

    /** Runs once the portal answers requests. */
    public static class Serving implements QuarkusApplication {
        @Override
        public int run(String... args) {
            AccessSettings settings = AccessSettings.from(System.getenv());
            System.out.println(
                    "Arcwise is ready at " + settings.url() + (settings.workerOnly() ? ", as a worker only" : ""));
            Quarkus.waitForExit();
            return 0;
        }
    }
}
