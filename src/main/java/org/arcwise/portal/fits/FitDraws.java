package org.arcwise.portal.fits;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.ColumnTransformer;

@Entity
public class FitDraws extends PanacheEntityBase {
    @Id
    Long fitId;

    @ColumnTransformer(write = "?::json")
    String details;

    byte[] draws;
}
