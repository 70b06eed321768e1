package org.arcwise.portal.uploads.reading;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.http.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** How a measurement was read from its file, so that it can be found there again and read in another way. */
@Entity
public class MeasurementReading extends PanacheEntityBase {
    @Id
    public long measurementId;

    @Column(name = "options")
    @ColumnTransformer(write = "?::json")
    String optionsJson;

    @Column(name = "source")
    @ColumnTransformer(write = "?::json")
    String sourceJson;

    /** Whether today's readers have seen the file. */
    public boolean checked;

    /** What they make of it, where that is not what was stored. */
    @Nullable
    public String difference;

    public static void record(long measurementId, ReadOptions options, Sweep.Source source) {
        MeasurementReading reading = new MeasurementReading();
        reading.measurementId = measurementId;
        reading.assign(options, source);
        reading.checked = true;
        reading.persistAndFlush();
        getEntityManager().detach(reading);
    }

    public void assign(ReadOptions options, Sweep.Source source) {
        optionsJson = StoredJson.write(options);
        sourceJson = StoredJson.write(source);
    }

    public ReadOptions options() {
        return StoredJson.read(optionsJson, ReadOptions.class);
    }

    public Sweep.Source source() {
        return StoredJson.read(sourceJson, Sweep.Source.class);
    }
}
