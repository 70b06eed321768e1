package org.arcwise.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.Spectrum;

/** The measured series of the shared data, each spectrum with its row of the folder's index. */
public final class FieldSeries {
    public static final List<String> FOLDERS = List.of("pem-stack-ageing", "pem-stack-faults", "battery-ageing-long");

    /** @param elapsedHours from the file's first sweep */
    public record Entry(Map<String, String> index, int sweep, double elapsedHours, Spectrum spectrum) {
        public double meanRealOhm(DoublePredicate atHz) {
            return IntStream.range(0, spectrum.size())
                    .filter(i -> atHz.test(spectrum.frequencyHz()[i]))
                    .mapToDouble(i -> spectrum.zRealOhm()[i])
                    .average()
                    .orElseThrow();
        }
    }

    private FieldSeries() {}

    public static List<Entry> read(String name) {
        Path folder = Shared.path("field-series/" + name);
        List<Entry> entries = new ArrayList<>();
        try {
            List<String> lines = Files.readAllLines(folder.resolve("index.csv"));
            String[] header = lines.get(0).split(",", -1);
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                Map<String, String> index = new HashMap<>();
                IntStream.range(0, header.length).forEach(i -> index.put(header[i], cells[i]));
                var sweeps = SpectrumFiles.read(folder.resolve(index.get("file")));
                for (int i = 0; i < sweeps.size(); i++) {
                    double elapsedS = i == 0
                            ? 0
                            : sweeps.get(i).elapsedS() - sweeps.get(0).elapsedS();
                    entries.add(
                            new Entry(index, i, elapsedS / 3600, sweeps.get(i).spectrum()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }
}
