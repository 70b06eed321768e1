package org.arcwise.portal.archive;

import io.agroal.api.AgroalDataSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.portal.database.ForeignKey;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.disk.Disks;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.stacks.StackView;
import org.arcwise.portal.stacks.Stacks;
import org.jspecify.annotations.Nullable;

/** Makes a new stack of an archive: all of it or nothing. */
@ApplicationScoped
class ArchiveImport {
    /** The classes of SQL state for a value of the wrong form, a broken constraint, and a column that is not there. */
    private static final Set<String> FAULTS_OF_THE_ARCHIVE = Set.of("22", "23", "42");

    private final AgroalDataSource database;
    private final Sql sql;
    private final FileStore store;
    private final Stacks stacks;
    private final Disks disks;

    ArchiveImport(AgroalDataSource database, Sql sql, FileStore store, Stacks stacks, Disks disks) {
        this.database = database;
        this.sql = sql;
        this.store = store;
        this.stacks = stacks;
        this.disks = disks;
    }

    /** @param name instead of the archive's */
    @Transactional(rollbackOn = Exception.class)
    StackView read(Path file, @Nullable String name) throws IOException {
        try (ArchiveFile archive = ArchiveFile.open(file);
                Connection connection = database.getConnection()) {
            var loader = new RowLoader(connection, ForeignKey.all(sql));
            loader.requireKnown(archive.manifest());
            disks.requireRoom(archive.unpackedBytes());
            archive.verify();
            var fileIds = new HashMap<Long, Long>();
            for (ArchiveManifest.FileEntry entry : archive.manifest().files()) {
                fileIds.put(entry.id(), store.store(() -> archive.open(entry.path())));
            }
            return stacks.adopt(loader.load(archive, fileIds), name);
        } catch (SQLException e) {
            if (FAULTS_OF_THE_ARCHIVE.contains(StringUtils.left(String.valueOf(e.getSQLState()), 2))) {
                throw ArchiveFile.damaged("its tables do not fit together");
            }
            throw new IllegalStateException("Cannot store an archive", e);
        }
    }
}
