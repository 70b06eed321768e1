package org.arcwise.portal.measurements;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.spectrum.Spectrum;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
public class Measurement extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long stackId;

    public long fileId;

    public String fileName;
    /** Which of the file's spectra this is, from zero. */
    public int sweep;

    public String format;
    public String name;
    public String channel;

    public @Nullable Instant measuredAt;

    public @Nullable Double operatingHours;

    @Column(name = "current_a")
    public @Nullable Double currentA;

    @Column(name = "voltage_v")
    public @Nullable Double voltageV;

    @Column(name = "temperature_c")
    public @Nullable Double temperatureC;

    public @Nullable Double fuelUtilisationPercent;

    @ColumnTransformer(write = "?::json")
    @Nullable
    String ownConditions;

    double[] frequencyHz;

    @Column(name = "z_real_ohm")
    double[] realOhm;

    @Column(name = "z_imag_ohm")
    double[] imagOhm;

    double @Nullable [] sdOhm;

    @Column(name = "excluded_points")
    int[] excluded;

    @Column(name = "warnings")
    String[] readingWarnings;

    public int version;

    public Instant uploadedAt;

    public String uploadedBy;

    public @Nullable Instant deletedAt;

    public @Nullable String deletedBy;

    public Spectrum spectrum() {
        return new Spectrum(frequencyHz, realOhm, imagOhm, sdOhm);
    }

    public List<Integer> excludedPoints() {
        return Arrays.stream(excluded).boxed().toList();
    }

    public List<String> warnings() {
        return List.of(readingWarnings);
    }

    public Conditions conditions() {
        return new Conditions(
                channel,
                measuredAt,
                operatingHours,
                currentA,
                voltageV,
                temperatureC,
                fuelUtilisationPercent,
                Conditions.ownOf(ownConditions));
    }

    void assign(Spectrum spectrum, List<String> warnings) {
        if (!Arrays.equals(frequencyHz, spectrum.frequencyHz())) {
            excluded = new int[0];
        }
        frequencyHz = spectrum.frequencyHz();
        realOhm = spectrum.zRealOhm();
        imagOhm = spectrum.zImagOhm();
        sdOhm = spectrum.sdOhm();
        readingWarnings =
                warnings.stream().map(warning -> warning.replace("\0", "")).toArray(String[]::new);
    }

    void assign(Conditions conditions) {
        conditions.validate();
        channel = conditions.channelName();
        measuredAt = conditions.measuredAt();
        operatingHours = conditions.operatingHours();
        currentA = conditions.currentA();
        voltageV = conditions.voltageV();
        temperatureC = conditions.temperatureC();
        fuelUtilisationPercent = conditions.fuelUtilisationPercent();
        ownConditions = conditions.own() == null ? null : StoredJson.write(conditions.ownOrNone());
    }
}
