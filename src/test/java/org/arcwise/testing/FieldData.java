package org.arcwise.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.spectrum.Spectrum;

/** The measured spectra of the shared field data, by file name; of a file with several sweeps, the first. */
public final class FieldData {
    private FieldData() {}

    public static Map<String, Spectrum> solidOxide() {
        return read("solid-oxide-single-spectra", "sofc-durability-4-days", "sofc-cathode-temperature-oxygen");
    }

    public static Map<String, Spectrum> batteries() {
        return read("battery-ageing-4-checkpoints", "battery-10-repeat-sweeps");
    }

    /** The solid-oxide spectrum whose file name ends so. */
    public static Spectrum named(String ending) {
        return solidOxide().entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(ending))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private static Map<String, Spectrum> read(String... folders) {
        Map<String, Spectrum> spectra = new TreeMap<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(Shared.path("field-data/" + folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String name = file.getFileName().toString();
                    if (!name.equals("LICENSE.txt") && !name.equals("index.csv")) {
                        spectra.put(
                                name,
                                SpectrumFiles.read(Files.readAllBytes(file), ReadOptions.NONE.withAreaCm2(1.0))
                                        .get(0)
                                        .spectrum());
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return spectra;
    }
}
