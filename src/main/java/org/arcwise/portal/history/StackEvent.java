package org.arcwise.portal.history;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "stack_event")
public class StackEvent extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Column(name = "stack_id")
    public long stackId;

    @Enumerated(EnumType.STRING)
    public StackEventKind kind;

    public String note;
    public @Nullable String channel;

    @Column(name = "occurred_at")
    public @Nullable Instant occurredAt;

    @Column(name = "operating_hours")
    public @Nullable Double operatingHours;

    @Column(name = "renews_baseline")
    public boolean renewsBaseline;

    public int version;

    @Column(name = "created_by")
    public String createdBy;

    StackEventDetails details() {
        return new StackEventDetails(kind, note, channel, occurredAt, operatingHours, renewsBaseline, version);
    }
}
