package org.arcwise.portal.fits;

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
import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.model.Circuit;
import org.arcwise.circuit.model.Extra;
import org.arcwise.circuit.model.Model;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.JobStatus;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A fit's row. Whoever changes one holds its measurement's lock. */
@Entity
@DynamicUpdate
public class Fit extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long measurementId;

    @Enumerated(EnumType.STRING)
    public FitRole role;
    /** An automatic fit or check that a later pair has replaced. */
    public boolean superseded;
    /** The one fit that stands for the measurement. */
    public boolean answer;

    @Enumerated(EnumType.STRING)
    public JobStatus status;

    @Column(name = "request")
    @ColumnTransformer(write = "?::json")
    String requestJson;

    public @Nullable String productVersion;

    public @Nullable Integer arcs;

    @Column(name = "extras")
    @ColumnTransformer(write = "?::json")
    @Nullable
    String extrasJson;

    public @Nullable Boolean reliable;

    @Column(name = "parameters")
    @ColumnTransformer(write = "?::json")
    @Nullable
    String parametersJson;

    @Column(name = "diagnostics")
    @ColumnTransformer(write = "?::json")
    @Nullable
    String diagnosticsJson;

    public @Nullable String error;
    /** Counts the starts. Only the latest may store a result, so a fit ends once however many workers took it up. */
    int run;
    /** The runs that ended without a word. */
    int interruptions;

    public String createdBy;

    public Instant createdAt;

    public @Nullable Instant startedAt;

    public @Nullable Instant finishedAt;

    static Fit queued(long measurementId, FitRole role, FitRequest request, String author) {
        Fit fit = new Fit();
        fit.measurementId = measurementId;
        fit.role = role;
        fit.status = JobStatus.QUEUED;
        fit.assign(request);
        fit.createdBy = author;
        fit.createdAt = Instant.now();
        fit.persist();
        return fit;
    }

    public FitRequest request() {
        return StoredJson.read(requestJson, FitRequest.class);
    }

    void assign(FitRequest request) {
        requestJson = StoredJson.write(request);
        arcs = request.arcs();
        extrasJson = request.extras() == null ? null : StoredJson.write(request.extras());
    }

    public List<Extra> extras() {
        return extrasJson == null ? List.of() : StoredJson.read(extrasJson, new TypeReference<List<Extra>>() {});
    }

    /** Of a fit that is done. */
    public Model model() {
        return Model.of(arcs, extras(), request().circuit());
    }

    public @Nullable Map<String, ParameterSummary> parameters() {
        if (parametersJson == null) {
            return null;
        }
        Map<String, ParameterSummary> parameters =
                StoredJson.read(parametersJson, new TypeReference<Map<String, ParameterSummary>>() {});
        // Release 0.1.0 stored no quantities.
        if (parameters.values().stream().anyMatch(summary -> summary.quantity() == null)) {
            Circuit circuit = model().circuit();
            parameters.replaceAll((name, summary) -> summary.of(circuit.quantity(name)));
        }
        return parameters;
    }

    public @Nullable Diagnostics diagnostics() {
        return diagnosticsJson == null ? null : StoredJson.read(diagnosticsJson, Diagnostics.class);
    }
}
