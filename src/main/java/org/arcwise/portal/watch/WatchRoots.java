package org.arcwise.portal.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.database.Setting;
import org.arcwise.spectrum.InvalidInputException;

/** The folders under which a watched folder, and all that is read from it, must lie once links are resolved. */
public record WatchRoots(List<Path> roots) {
    public static WatchRoots from(Map<String, String> environment) {
        List<Path> roots = Setting.text(environment, "ARCWISE_WATCH_ROOTS").stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .filter(root -> !root.isBlank())
                .map(root -> Path.of(root.strip()))
                .toList();
        if (!roots.stream().allMatch(Path::isAbsolute)) {
            throw new OperatorException("ARCWISE_WATCH_ROOTS must list whole paths, such as /mnt/bench1,/mnt/bench2.");
        }
        return new WatchRoots(roots);
    }

    /** The path need not exist, since a share may be away. */
    boolean hold(Path path) {
        Path real = resolved(path);
        return path.isAbsolute() && roots.stream().anyMatch(root -> real.startsWith(resolved(root)));
    }

    void require(String folder) {
        if (roots.isEmpty()) {
            throw new InvalidInputException(
                    "This portal may watch no folder. An administrator allows that by setting ARCWISE_WATCH_ROOTS.");
        }
        Path path = Path.of(folder);
        if (!hold(path)) {
            throw new InvalidInputException("watchFolder must be a whole path on the server, and lie under "
                    + roots.stream().map(Path::toString).collect(Collectors.joining(" or "))
                    + " also when links are followed. An administrator can add others to ARCWISE_WATCH_ROOTS.");
        }
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InvalidInputException("watchFolder names a file. Give the folder that it is in.");
        }
    }

    private static Path resolved(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : resolved(parent).resolve(path.getFileName()).normalize();
        }
    }
}
