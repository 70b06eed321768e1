package org.arcwise.portal.watch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.health.series.NaturalOrder;

/**
 * Finds the files of a folder, and of those below it, that have changed and come to rest. Asking a share about a file
 * is slow, so a poll looks at what is new, at what changed last, and at a slice of the rest.
 */
final class FolderScan {
    private static final int LATEST = 50;
    private static final int SLICE = 200;
    private static final int MAX_DEPTH = 10;

    /** A share need not change a folder's time when a file is added. */
    private static final int POLLS_BETWEEN_LISTINGS = 8;

    // In quiet times: how long a file waits for its neighbours to rest, and how long for a rest of its own.
    private static final int WAIT_FOR_NEIGHBOURS = 4;
    private static final int WAIT_FOR_REST = 30;

    /** Hidden files, and those that programs rename or remove when they are done. */
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?is)[.~].*|.*(~|\\.(tmp|temp|part|partial|filepart|crdownload|lock|lck))|thumbs\\.db|desktop\\.ini");

    /** @param still for how long it has not changed; less than the quiet time if it is written without a pause */
    record Found(String name, Path path, FileVersion version, Duration still) {}

    private static final class Entry {
        final String name;
        final Path path;
        FileVersion version = new FileVersion(-1, 0);
        Instant changedAt = Instant.MIN;
        Instant waitingSince = Instant.MIN;
        Instant notBefore = Instant.MIN;
        boolean isFolder;
        boolean waiting;
        boolean latest;

        Entry(String name, Path path) {
            this.name = name;
            this.path = path;
        }
    }

    private final Entry top;
    private final WatchRoots roots;
    private final Duration quiet;
    private final Map<String, FileVersion> read;
    private final Map<String, Entry> entries = new HashMap<>();
    private Instant lastChange = Instant.MIN;
    private int polls;
    private int looks;

    /** @param read the files that need no reading as long as they stay so */
    FolderScan(Path folder, WatchRoots roots, Duration quiet, Map<String, FileVersion> read) {
        top = new Entry("", folder);
        this.roots = roots;
        this.quiet = quiet;
        this.read = new HashMap<>(read);
    }

    /** What to read now, oldest first. Fails if the folder itself cannot be read. */
    List<Found> poll(Instant now) throws IOException {
        polls++;
        looks = 0;
        long folders = entries.values().stream().filter(entry -> entry.isFolder).count();
        for (Entry entry : List.copyOf(entries.values())) {
            long slices = 1 + (entry.isFolder ? folders : entries.size() - folders) / SLICE;
            if (entry.waiting || entry.latest || Math.floorMod(entry.name.hashCode() + polls, slices) == 0) {
                look(entry, now);
            }
        }
        lookInto(top, FileVersion.of(Files.readAttributes(top.path, BasicFileAttributes.class)), now);
        if (lastChange.equals(now)) {
            markLatest();
        }
        return entries.values().stream()
                .filter(entry -> isReady(entry, now))
                .map(entry -> new Found(entry.name, entry.path, entry.version, Duration.between(entry.changedAt, now)))
                .sorted(Comparator.comparingLong((Found found) -> found.version.modifiedMs())
                        .thenComparing(Found::name, NaturalOrder::compare))
                .toList();
    }

    /** The file is not offered again until it changes. */
    void done(Found found, Instant now) {
        read.put(found.name, found.version);
        Entry entry = entries.get(found.name);
        if (entry != null) {
            entry.waiting = false;
            entry.waitingSince = now;
        }
    }

    /** The file is offered again at that time, or when it has changed. */
    void postpone(Found found, Instant now, Instant until) {
        Entry entry = entries.get(found.name);
        if (entry != null) {
            entry.waitingSince = now;
            entry.notBefore = until;
        }
    }

    /** As it was last seen. */
    Optional<Found> find(String name) {
        return Optional.ofNullable(entries.get(name)).map(entry -> new Found(name, entry.path, entry.version, quiet));
    }

    int waiting() {
        return (int) entries.values().stream().filter(entry -> entry.waiting).count();
    }

    /** As a mount point looks without its share. */
    boolean hasEmptied() {
        return entries.isEmpty() && !read.isEmpty();
    }

    /** How many files and folders the last poll asked about. */
    int looks() {
        return looks;
    }

    /** Spectra wait for their neighbours, one of which may be the table of their conditions. */
    private boolean isReady(Entry entry, Instant now) {
        if (!entry.waiting || now.isBefore(entry.notBefore)) {
            return false;
        }
        return hasPassed(1, lastChange, now)
                || hasPassed(WAIT_FOR_NEIGHBOURS, entry.changedAt, now)
                || hasPassed(WAIT_FOR_REST, entry.waitingSince, now);
    }

    private boolean hasPassed(int quietTimes, Instant since, Instant now) {
        return !now.isBefore(since.plus(quiet.multipliedBy(quietTimes)));
    }

    private void look(Entry entry, Instant now) {
        looks++;
        try {
            BasicFileAttributes own =
                    Files.readAttributes(entry.path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            entry.isFolder = own.isDirectory();
            if (entry.isFolder) {
                entry.waiting = false;
                lookInto(entry, FileVersion.of(own), now);
            } else if (own.isSymbolicLink() && roots.hold(entry.path) && Files.isRegularFile(entry.path)) {
                note(entry, FileVersion.of(Files.readAttributes(entry.path, BasicFileAttributes.class)), now);
            } else {
                // Any other link is offered as it is, to be refused by name.
                note(entry, FileVersion.of(own), now);
            }
        } catch (IOException goneOrClosed) {
            // The next listing brings it back if it is still there.
            entries.remove(entry.name);
        }
    }

    private void note(Entry file, FileVersion version, Instant now) {
        if (!version.equals(file.version)) {
            file.version = version;
            file.changedAt = now;
            file.notBefore = Instant.MIN;
            lastChange = now;
        }
        if (!file.waiting) {
            file.waitingSince = now;
        }
        file.waiting = version.sizeBytes() > 0 && !version.equals(read.get(file.name));
    }

    private void lookInto(Entry folder, FileVersion version, Instant now) throws IOException {
        boolean changed = !version.equals(folder.version);
        if (changed) {
            folder.changedAt = now;
            lastChange = now;
        }
        // A folder's time is coarse, so a file can come after a listing and leave it as it was.
        boolean settled = hasPassed(1, folder.changedAt, now);
        boolean routine = polls % POLLS_BETWEEN_LISTINGS == 0 || !(folder.latest || folder.name.isEmpty());
        if ((settled && !routine) || StringUtils.countMatches(folder.name, '/') >= MAX_DEPTH) {
            return;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder.path)) {
            for (Path path : children) {
                String own = path.getFileName().toString();
                String name = folder.name.isEmpty() ? own : folder.name + "/" + own;
                if (!entries.containsKey(name) && !NOT_DATA.matcher(own).matches()) {
                    var entry = new Entry(name, path);
                    entries.put(name, entry);
                    look(entry, now);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        folder.version = version;
    }

    private void markLatest() {
        List<Entry> latestFirst = entries.values().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.version.modifiedMs()))
                .toList();
        int files = 0;
        int folders = 0;
        for (Entry entry : latestFirst) {
            entry.latest = (entry.isFolder ? folders++ : files++) < LATEST;
        }
    }
}
