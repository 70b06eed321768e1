package org.arcwise.portal.uploads.form;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file on disk that is waiting to be read.
 *
 * @param name as the user knows it, with its folders
 */
public record IncomingFile(String name, Path content) {

    public long size() {
        try {
            return Files.size(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
