package org.arcwise.portal.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arcwise.spectrum.Figures;

/** The room on the disk that holds a folder, at one moment. */
public record Disk(String holds, String folder, long totalBytes, long freeBytes, DiskState state) {
    // Shares of a small disk, and fixed amounts of a large one.
    private static final long MEGABYTE = 1_000_000;
    private static final long[] LOW_BYTES = {80 * MEGABYTE, 10_000 * MEGABYTE};
    private static final long[] FULL_BYTES = {40 * MEGABYTE, 1_000 * MEGABYTE};

    public enum DiskState {
        OK,
        /** People are warned. */
        LOW,
        /** What is left is kept for the database's own needs. */
        FULL
    }

    public static Disk of(String holds, Path folder) {
        File existing = nearestExisting(folder).toFile();
        long total = existing.getTotalSpace();
        long free = existing.getUsableSpace();
        // Some network file systems state no size.
        DiskState state = total == 0 || free >= share(total / 10, LOW_BYTES)
                ? DiskState.OK
                : free >= share(total / 20, FULL_BYTES) ? DiskState.LOW : DiskState.FULL;
        return new Disk(holds, folder.toString(), total, free, state);
    }

    public static boolean areSame(Path one, Path other) {
        try {
            return Files.getAttribute(nearestExisting(one), "unix:dev")
                    .equals(Files.getAttribute(nearestExisting(other), "unix:dev"));
        } catch (IOException unreachable) {
            return false;
        }
    }

    /** Whether so much can be written before the disk counts as full. */
    public boolean takes(long bytes) {
        return totalBytes == 0 || freeBytes - bytes >= share(totalBytes / 20, FULL_BYTES);
    }

    /** As {@link #takes}, leaving as much again for uploads. */
    public boolean spares(long bytes) {
        return takes(bytes + share(totalBytes / 20, FULL_BYTES));
    }

    public static String size(long bytes) {
        return bytes < 1_000 * MEGABYTE ? Math.round(bytes / 1e6) + " MB" : Figures.of(bytes / 1e9, 3) + " GB";
    }

    private static long share(long bytes, long[] limits) {
        return Math.max(limits[0], Math.min(limits[1], bytes));
    }

    private static Path nearestExisting(Path folder) {
        Path path = folder.toAbsolutePath();
        return Files.exists(path) || path.getParent() == null ? path : nearestExisting(path.getParent());
    }
}
