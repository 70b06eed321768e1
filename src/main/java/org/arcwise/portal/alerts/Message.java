package org.arcwise.portal.alerts;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an alert says. It is stored as JSON.
 *
 * @param id the same in every delivery of this alert
 * @param path of the page to open
 */
public record Message(
        String id,
        AlertType type,
        String title,
        List<String> sentences,
        String path,
        @Nullable Long stackId,
        Instant raisedAt) {
    public enum AlertType {
        FINDING,
        SILENCE,
        BACKUP_FAILED,
        DISK_LOW,
        TEST
    }

    public static Message of(
            AlertType type, String title, List<String> sentences, String path, @Nullable Long stackId) {
        return new Message(UUID.randomUUID().toString(), type, title, sentences, path, stackId, Instant.now());
    }

    public String text(String portalUrl) {
        return title + "\n" + String.join("\n", sentences) + "\n" + portalUrl + path;
    }
}
