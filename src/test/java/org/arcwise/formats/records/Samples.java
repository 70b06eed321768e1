package org.arcwise.formats.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a reader delivered, and the simulated record that the tests write in every form. */
record Samples(List<String> channels, List<double[]> rows, List<String> notes) {
    static final int COUNT = 400;

    /** Time in s, a binary current in A, and two voltages in V. */
    static double[] row(int i) {
        double currentA = Integer.bitCount(i / 3 * 7919) % 2 == 0 ? 31 : 33;
        return new double[] {i / 2000.0, currentA, 0.8 + i * 37 % 101 / 1e4, 0.7 - i * 53 % 103 / 1e4};
    }

    static Samples read(Path file, Double samplingRateHz) {
        assertThat(RecordFormats.recognises(file)).isTrue();
        return of(RecordFormats.open(file, "record", samplingRateHz));
    }

    static Samples of(RecordFile record) {
        List<double[]> rows = new ArrayList<>();
        List<String> notes = record.stream((timeS, sample) -> {
            double[] row = new double[sample.length + 1];
            row[0] = timeS;
            System.arraycopy(sample, 0, row, 1, sample.length);
            rows.add(row);
        });
        return new Samples(record.channels(), rows, notes);
    }

    Samples assertComplete() {
        assertThat(rows).hasSize(COUNT);
        for (int i = 0; i < COUNT; i++) {
            double[] row = rows.get(i).clone();
            row[0] -= rows.get(0)[0];
            assertThat(row).containsExactly(row(i), within(1e-6));
        }
        return this;
    }
}
