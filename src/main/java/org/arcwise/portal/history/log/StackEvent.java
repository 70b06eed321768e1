package org.arcwise.portal.history.log;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
public class StackEvent extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long stackId;

    @Enumerated(EnumType.STRING)
    public StackEventKind kind;

    public String note;
    public @Nullable String channel;

    public @Nullable Instant occurredAt;

    public @Nullable Double operatingHours;

    public boolean renewsBaseline;

    public int version;

    public String createdBy;

    public @Nullable Instant deletedAt;

    public @Nullable String deletedBy;

    StackEventDetails details() {
        return new StackEventDetails(kind, note, channel, occurredAt, operatingHours, renewsBaseline, version);
    }
}
