package org.arcwise.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside answers and real data, kept beside the checkout. A test that asks for them is skipped where they are absent. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    public static boolean isPresent() {
        return Files.isDirectory(ROOT);
    }

    public static Path path(String relative) {
        assumeTrue(isPresent(), "../shared is absent");
        return ROOT.resolve(relative);
    }
}
