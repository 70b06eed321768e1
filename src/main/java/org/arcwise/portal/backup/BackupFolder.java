package org.arcwise.portal.backup;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.DataDirectory;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.database.Setting;
import org.arcwise.portal.disk.Disk;

/**
 * Where automatic backups are kept. Files of other names are never touched.
 *
 * @param keep how many of each kind; none turns them off
 */
public record BackupFolder(DataDirectory data, Path folder, int keep) {
    private static final Pattern NAME = Pattern.compile("arcwise-\\d{8}T\\d{9}Z(-before-upgrade)?\\.zip");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmssSSS'Z'").withZone(ZoneOffset.UTC);

    public record StoredBackup(String name, Instant madeAt, long bytes, boolean beforeUpgrade) {}

    public static BackupFolder from(Map<String, String> environment) {
        DataDirectory data = DataDirectory.from(environment);
        return new BackupFolder(
                data,
                Setting.text(environment, "ARCWISE_BACKUP_DIR")
                        .map(chosen -> Path.of(chosen).toAbsolutePath().normalize())
                        .orElse(data.root().resolve("backups")),
                Setting.number(environment, "ARCWISE_BACKUP_KEEP", 0, 999, 7));
    }

    /** The latest first. */
    public List<StoredBackup> list() {
        File[] files =
                folder.toFile().listFiles((parent, name) -> NAME.matcher(name).matches());
        return Arrays.stream(files == null ? new File[0] : files)
                .map(file -> new StoredBackup(
                        file.getName(),
                        Instant.ofEpochMilli(file.lastModified()),
                        file.length(),
                        file.getName().contains("upgrade")))
                .sorted(Comparator.comparing(StoredBackup::madeAt)
                        .thenComparing(StoredBackup::name)
                        .reversed())
                .toList();
    }

    /** Adds a backup, and only then removes those past the number to keep. One process at a time. */
    void add(Credentials database, boolean beforeUpgrade) throws IOException, SQLException {
        try {
            data.handBack(Files.createDirectories(folder));
        } catch (IOException e) {
            throw new OperatorException("Cannot make the folder " + folder + ". Check ARCWISE_BACKUP_DIR.", e);
        }
        removeDrafts();
        makeRoom();
        String name = "arcwise-" + STAMP.format(Instant.now()) + (beforeUpgrade ? "-before-upgrade" : "") + ".zip";
        Backup.write(database, folder.resolve(name), bytes -> disk().spares(bytes));
        data.handBack(folder.resolve(name));
        for (StoredBackup old : list().stream()
                .filter(backup -> backup.beforeUpgrade == beforeUpgrade && !backup.name.equals(name))
                .skip(keep - 1L)
                .toList()) {
            Files.deleteIfExists(folder.resolve(old.name));
        }
    }

    public Disk disk() {
        return Disk.of("backups", folder);
    }

    /** The oldest give way, if that lets one more of the latest's size in. The latest always stays. */
    private void makeRoom() throws IOException {
        List<StoredBackup> stored = list();
        if (stored.isEmpty()) {
            return;
        }
        long needed = stored.get(0).bytes;
        long older = stored.stream().skip(1).mapToLong(StoredBackup::bytes).sum();
        if (disk().spares(needed - older)) {
            for (int oldest = stored.size() - 1; oldest > 0 && !disk().spares(needed); oldest--) {
                Files.deleteIfExists(folder.resolve(stored.get(oldest).name));
            }
        }
    }

    /** What a process that was killed in mid-backup left. */
    private void removeDrafts() throws IOException {
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(folder, "arcwise-*Z*.zip*" + Backup.DRAFT_SUFFIX)) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
