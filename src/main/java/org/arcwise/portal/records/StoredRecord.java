package org.arcwise.portal.records;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "time_record")
public class StoredRecord extends PanacheEntityBase {
    /** A record leaves the lists when its last spectrum goes to the bin, and returns with it. */
    static final String HAS_SPECTRUM = "exists (select 1 from StoredRecord own join own.measurementIds link,"
            + " Measurement m where own.id = r.id and m.id = link and m.deletedAt is null)";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long stackId;

    @Column(name = "parts")
    @ColumnTransformer(write = "?::json")
    String partsJson;

    @Column(name = "conditions")
    @ColumnTransformer(write = "?::json")
    String conditionsJson;

    @Column(name = "settings")
    @ColumnTransformer(write = "?::json")
    String settingsJson;

    boolean fit;

    @Enumerated(EnumType.STRING)
    JobStatus status;

    @Nullable
    String error;

    /** Counts attempts, so that one that was overtaken cannot store its result. */
    int run;

    int interruptions;
    int version;

    Instant uploadedAt;

    String uploadedBy;

    @ElementCollection
    @CollectionTable(name = "time_record_measurement", joinColumns = @JoinColumn(name = "record_id"))
    @MapKeyColumn(name = "voltage")
    @Column(name = "measurement_id")
    Map<String, Long> measurementIds = new HashMap<>();

    List<RecordPart> parts() {
        return StoredJson.read(partsJson, new TypeReference<List<RecordPart>>() {});
    }

    Conditions conditions() {
        return StoredJson.read(conditionsJson, Conditions.class);
    }

    WaveletSettings settings() {
        return StoredJson.read(settingsJson, WaveletSettings.class);
    }

    String name() {
        List<RecordPart> parts = parts();
        return parts.get(0).name() + (parts.size() > 1 ? " + " + (parts.size() - 1) + " more" : "");
    }

    boolean holds(RecordPart part) {
        return parts().stream().anyMatch(own -> own.fileId() == part.fileId());
    }

    /** Those that are not in the bin. */
    List<Measurement> measurements() {
        return Measurement.list("id in ?1 and deletedAt is null order by id", List.copyOf(measurementIds.values()));
    }
}
