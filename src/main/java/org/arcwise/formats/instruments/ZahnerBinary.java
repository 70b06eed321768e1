package org.arcwise.formats.instruments;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.Spectrum;

/** Zahner Thales .ism: big-endian arrays of frequency, modulus, phase and time, then notes and optional DC values. */
public final class ZahnerBinary implements BinaryFormat {
    private static final int HEADER_BYTES = 12;
    private static final int NOTE_COUNT = 12;
    private static final int SETTING_COUNT = 32;
    private static final LocalDateTime EPOCH = LocalDate.of(1980, 1, 1).atStartOfDay();

    @Override
    public String name() {
        return "Zahner binary";
    }

    @Override
    public boolean recognises(byte[] bytes) {
        return TextDecoding.startsWith(bytes, 0, 0, 0xFF, 0xFF, 0xFF, 0xFE)
                || TextDecoding.startsWith(bytes, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF);
    }

    @Override
    public List<Table> tables(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        long announced = bytes.length < HEADER_BYTES ? 1 : (file.getLong(4) & 0xFFFF_FFFF_FFFFL) + 1;
        if (HEADER_BYTES + 24 * announced > bytes.length) {
            throw damaged("it ends before the last of its " + announced + " points");
        }
        Limits.check(announced, 2 * Spectrum.MAX_POINTS, "stored points, lead-in included");
        int count = (int) announced;
        file.position(HEADER_BYTES);
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("Frequency/Hz", doubles(file, count));
        columns.put("|Z|/Ohm", doubles(file, count));
        columns.put("Phase/rad", doubles(file, count));
        RunFacts facts = RunFacts.startedAt(
                file.remaining() < 8 ? null : Dates.after(EPOCH, Math.abs(file.getDouble(file.position()))));

        // The spectrum is complete by now, so a short or odd tail costs only the DC values.
        file.position(Math.min(bytes.length, file.position() + 10 * count));
        List<String> notes = notes(file);
        if (notes.size() == NOTE_COUNT) {
            facts = facts.withDc(ZahnerText.quantity(notes.get(3)), ZahnerText.quantity(notes.get(2)));
            if (file.remaining() >= 2 + 8 * SETTING_COUNT + 16 * count && hasDcValues(file)) {
                double[] pairs = doubles(file, 2 * count);
                columns.put(
                        "Voltage/V",
                        IntStream.range(0, count).mapToDouble(i -> pairs[2 * i]).toArray());
                columns.put(
                        "Current/A",
                        IntStream.range(0, count)
                                .mapToDouble(i -> pairs[2 * i + 1])
                                .toArray());
            }
        }
        return List.of(Table.ofColumns(columns, facts).withOrigin(Table.Origin.INSTRUMENT_WITH_LEAD_IN));
    }

    private static boolean hasDcValues(ByteBuffer file) {
        short flag = file.getShort();
        return ((int) doubles(file, SETTING_COUNT)[27] & 0x8000) != 0 && flag > 256;
    }

    /** Thales stores its notes with upper and lower case swapped. */
    private static List<String> notes(ByteBuffer file) {
        List<String> notes = new ArrayList<>();
        while (notes.size() < NOTE_COUNT && file.remaining() >= 2) {
            int length = file.getShort();
            if (length < 0 || length > file.remaining()) {
                break;
            }
            StringBuilder note = new StringBuilder();
            for (int i = 0; i < length; i++) {
                int c = Byte.toUnsignedInt(file.get());
                note.append((char) (c < 128 && Character.isLetter(c) ? c ^ 0x20 : c));
            }
            notes.add(note.toString());
        }
        return notes;
    }

    private static double[] doubles(ByteBuffer file, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> file.getDouble());
        return values;
    }
}
