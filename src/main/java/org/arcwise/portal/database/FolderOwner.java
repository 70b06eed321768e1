package org.arcwise.portal.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The ordinary user whose data folder root is working in. All that root makes there must end up as theirs. */
record FolderOwner(int uid, int gid) {
    private static final int ROOT = 0;

    /** Empty unless this process is root's and the folder is somebody else's. */
    static Optional<FolderOwner> of(DataDirectory directory) throws IOException {
        if (!System.getProperty("user.name").equals("root")) {
            return Optional.empty();
        }
        // The file comes first: the folder may be root's and merely open to the service's group.
        for (Path path : List.of(directory.credentialsFile(), directory.root())) {
            if (Files.exists(path) && uidOf(path) != ROOT) {
                return Optional.of(new FolderOwner(uidOf(path), (int) Files.getAttribute(path, "unix:gid")));
            }
        }
        return Optional.empty();
    }

    static int uidOf(Path path) throws IOException {
        return (int) Files.getAttribute(path, "unix:uid", LinkOption.NOFOLLOW_LINKS);
    }

    /** With all that is in it. Links are not followed. */
    void receive(Path tree) throws IOException {
        if (uidOf(tree) == uid) {
            return;
        }
        try (var paths = Files.walk(tree)) {
            // The folder itself comes last, so that an interrupted change is taken up again.
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(path, "unix:gid", gid, LinkOption.NOFOLLOW_LINKS);
                Files.setAttribute(path, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
