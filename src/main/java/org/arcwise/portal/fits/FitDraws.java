package org.arcwise.portal.fits;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "fit_draws")
public class FitDraws extends PanacheEntityBase {
    @Id
    @Column(name = "fit_id")
    Long fitId;

    @ColumnTransformer(write = "?::json")
    String details;

    byte[] draws;
}
