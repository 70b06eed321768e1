package org.arcwise.portal.stacks;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Prior;
import org.arcwise.health.rules.StackKind;
import org.arcwise.portal.http.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
public class Stack extends PanacheEntityBase {
    /** The channel that was measured across all the cells. */
    public static final String WHOLE_CHANNEL = "stack";

    private static final Pattern CELL_RANGE = Pattern.compile("(?i)cells\\W*(\\d{1,4})\\s*(?:-|–|to)\\s*(\\d{1,4})");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String name;
    public String notes;
    public @Nullable Integer cells;

    public @Nullable Double activeAreaCm2;

    public @Nullable Instant startedAt;

    public @Nullable Integer arcs;
    public @Nullable String circuit;

    @Column(name = "priors")
    @ColumnTransformer(write = "?::json")
    String priorsJson;

    public @Nullable Double minFrequencyHz;

    public @Nullable Double maxFrequencyHz;

    /** A path on the server. */
    public @Nullable String watchFolder;

    /** Reads conditions from the names of the watched folder's files. */
    public @Nullable String namePattern;

    public @Nullable Double maxSilenceHours;

    @Enumerated(EnumType.STRING)
    public StackKind kind = StackKind.SOLID_OXIDE_FUEL_CELL;

    /** The conditions whose effect the history learns, in place of starting a series at each of their values. */
    public String[] compensate = {};

    public int version;

    public Instant createdAt;

    public @Nullable Instant deletedAt;

    public @Nullable String deletedBy;

    public Map<String, Prior> priors() {
        return StoredJson.read(priorsJson, new TypeReference<Map<String, Prior>>() {});
    }

    /** What makes a channel's resistance area-specific; null without the area. */
    public @Nullable Double areaPerCellCm2(String channel) {
        return activeAreaCm2 == null ? null : activeAreaCm2 / cellsMeasured(channel);
    }

    /** A channel is the whole stack, one cell, or a group named like "cells 1-3". */
    private int cellsMeasured(String channel) {
        if (channel.equals(WHOLE_CHANNEL)) {
            return cells == null ? 1 : cells;
        }
        Matcher range = CELL_RANGE.matcher(channel);
        return range.matches() ? Math.abs(Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1))) + 1 : 1;
    }

    /** The fit that the stack's settings ask for. */
    public FitRequest fitDefaults() {
        return FitRequest.builder(FitMethod.VB)
                .arcs(arcs)
                .circuit(circuit)
                .priors(priors())
                .frequencyRangeHz(minFrequencyHz, maxFrequencyHz)
                .build();
    }
}
