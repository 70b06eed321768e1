package org.arcwise.portal.backup;

import java.io.IOException;
import java.sql.SQLException;
import org.arcwise.portal.database.Catalog;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.OperatorException;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/** Backs up before the first migration of a start. Flyway holds its lock meanwhile, so instances take turns. */
public final class BackupBeforeMigration implements Callback {
    private boolean done;

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        BackupFolder folder = BackupFolder.from(System.getenv());
        if (done || folder.keep() == 0) {
            return;
        }
        done = true;
        try {
            if (new Catalog(context.getConnection()).schemaVersion().isPresent()) {
                System.out.println("Backing up to " + folder.folder() + " before the upgrade.");
                folder.add(Credentials.ofPortal(), true);
            }
        } catch (IOException | SQLException | OperatorException e) {
            // Not chained: the start reports the innermost cause.
            throw new OperatorException("The backup before the upgrade failed, so nothing was changed. "
                    + e.getMessage() + " To upgrade without one, set ARCWISE_BACKUP_KEEP=0.");
        }
    }

    @Override
    public String getCallbackName() {
        return "backup";
    }
}
