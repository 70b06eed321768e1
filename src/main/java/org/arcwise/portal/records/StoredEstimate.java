package org.arcwise.portal.records;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/** The latest estimate of a record that succeeded, with the settings that gave it. */
@Entity
@Table(name = "time_record_estimate")
public class StoredEstimate extends PanacheEntityBase {
    @Id
    long recordId;

    @ColumnTransformer(write = "?::json")
    String settings;

    @ColumnTransformer(write = "?::json")
    String estimate;
}
