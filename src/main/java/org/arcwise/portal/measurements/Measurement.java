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
import org.arcwise.spectrum.Spectrum;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
public class Measurement extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Column(name = "stack_id")
    public long stackId;

    @Column(name = "file_id")
    public long fileId;

    @Column(name = "file_name")
    public String fileName;
    /** Which of the file's spectra this is, from zero. */
    public int sweep;

    public String format;
    public String name;
    public String channel;

    @Column(name = "measured_at")
    public @Nullable Instant measuredAt;

    @Column(name = "operating_hours")
    public @Nullable Double operatingHours;

    @Column(name = "current_a")
    public @Nullable Double currentA;

    @Column(name = "voltage_v")
    public @Nullable Double voltageV;

    @Column(name = "temperature_c")
    public @Nullable Double temperatureC;

    @Column(name = "fuel_utilisation_percent")
    public @Nullable Double fuelUtilisationPercent;

    @Column(name = "frequency_hz")
    double[] frequencyHz;

    @Column(name = "z_real_ohm")
    double[] realOhm;

    @Column(name = "z_imag_ohm")
    double[] imagOhm;

    @Column(name = "sd_ohm")
    double @Nullable [] sdOhm;

    @Column(name = "excluded_points")
    int[] excluded;

    @Column(name = "warnings")
    String[] readingWarnings;

    public int version;

    @Column(name = "uploaded_at")
    public Instant uploadedAt;

    @Column(name = "uploaded_by")
    public String uploadedBy;

    @Column(name = "deleted_at")
    public @Nullable Instant deletedAt;

    @Column(name = "deleted_by")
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
                channel, measuredAt, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent);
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
    }
}
