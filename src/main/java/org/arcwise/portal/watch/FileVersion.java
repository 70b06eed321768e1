package org.arcwise.portal.watch;

import java.nio.file.attribute.BasicFileAttributes;

/** What a look at a file tells without opening it. Only equality counts, since a share has a clock of its own. */
record FileVersion(long sizeBytes, long modifiedMs) {
    static FileVersion of(BasicFileAttributes attributes) {
        return new FileVersion(attributes.size(), attributes.lastModifiedTime().toMillis());
    }
}
