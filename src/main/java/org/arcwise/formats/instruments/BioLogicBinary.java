package org.arcwise.formats.instruments;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.arcwise.formats.Limits;
import org.arcwise.formats.Stamp;
import org.arcwise.formats.table.NoSpectrumException;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** BioLogic .mpr: a chain of little-endian modules, one of which holds packed rows whose columns are known by number. */
public final class BioLogicBinary implements BinaryFormat {
    private static final String MAGIC = "BIO-LOGIC MODULAR FILE";
    private static final int FIRST_MODULE = 52;
    private static final int FREQUENCY_ID = 32;
    private static final Set<Integer> FLAG_IDS = Set.of(1, 2, 3, 21, 31, 65);
    private static final Set<Integer> DOUBLE_IDS =
            Set.of(4, 7, 11, 13, 23, 24, 74, 110, 112, 115, 116, 123, 124, 125, 126, 182, 211);
    private static final List<Integer> START_TIME_OFFSETS = List.of(585, 465, 469, 473);
    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(FREQUENCY_ID, "freq/Hz"),
            Map.entry(37, "Re(Z)/Ohm"),
            Map.entry(38, "-Im(Z)/Ohm"),
            Map.entry(36, "|Z|/Ohm"),
            Map.entry(35, "Phase(Z)/deg"),
            Map.entry(4, "time/s"),
            Map.entry(77, "<Ewe>/V"),
            Map.entry(6, "Ewe/V"),
            Map.entry(76, "<I>/mA"),
            Map.entry(8, "I/mA"),
            Map.entry(11, "<I>/mA"),
            Map.entry(24, "cycle number"));

    /** A module. Its body is shorter than its stated length in a file that was cut short. */
    private record Block(ByteBuffer body, long statedLength, boolean longHeader, int version) {}

    private record Field(int id, int offset, int width) {}

    @Override
    public String name() {
        return "BioLogic binary";
    }

    @Override
    public boolean recognises(byte[] bytes) {
        return TextDecoding.startsWith(bytes, MAGIC.chars().toArray());
    }

    @Override
    public List<Table> tables(byte[] bytes) {
        Map<String, Block> modules = modules(bytes);
        Block data = modules.get("VMP data");
        if (data == null || data.body().limit() < firstRow(data)) {
            throw damaged("it has no data module");
        }
        ByteBuffer body = data.body();
        List<Field> fields = fields(data);
        if (fields.stream().noneMatch(field -> field.id() == FREQUENCY_ID)) {
            throw new NoSpectrumException(
                    "This BioLogic file holds no impedance: it seems to be a DC run, such as OCV, CV"
                            + " or cycling. Upload the file of the PEIS or GEIS run.");
        }
        int rowWidth = fields.stream().mapToInt(Field::width).sum();
        long announced = Integer.toUnsignedLong(body.getInt(0));
        if (announced * rowWidth != data.statedLength() - firstRow(data)) {
            throw new InvalidInputException(
                    "This BioLogic file has a column of unknown width or a wrong row count, so its"
                            + " values cannot be trusted. Export it from EC-Lab as text (.mpt).");
        }
        int count = (int) Math.min(announced, (body.limit() - firstRow(data)) / rowWidth);
        Limits.check(count, Limits.MAX_LINES, "rows");
        List<Field> known =
                fields.stream().filter(field -> NAMES.containsKey(field.id())).toList();
        List<Row> rows = Row.lazyList(
                count,
                row -> new Row(row + 1, Row.lazyList(known.size(), column -> {
                    int at = firstRow(data) + row * rowWidth + known.get(column).offset();
                    return Table.cell(known.get(column).width() == 8 ? body.getDouble(at) : body.getFloat(at));
                })));
        RunFacts facts = RunFacts.startedAt(startTime(modules.get("VMP LOG")))
                .warnIf(count < announced, "The file is cut short. Its complete rows were kept.");
        return List.of(Table.ofInstrument(
                known.stream().map(field -> NAMES.get(field.id())).toList(), rows, facts));
    }

    private static Map<String, Block> modules(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, Block> modules = new HashMap<>();
        long next = FIRST_MODULE;
        while (next + 65 <= bytes.length
                && modules.size() < 100
                && text(bytes, (int) next, 6).equals("MODULE")) {
            int at = (int) next;
            boolean longHeader = file.getInt(at + 41) == -1;
            int body = at + (longHeader ? 65 : 57);
            long length = Integer.toUnsignedLong(file.getInt(at + (longHeader ? 45 : 41)));
            ByteBuffer content = file.slice(body, (int) Math.min(length, bytes.length - body))
                    .order(ByteOrder.LITTLE_ENDIAN);
            modules.putIfAbsent(
                    text(bytes, at + 6, 10),
                    new Block(content, length, longHeader, file.getInt(at + (longHeader ? 49 : 45))));
            next = body + length;
        }
        return modules;
    }

    private static int firstRow(Block data) {
        if (data.longHeader()) {
            return 1007;
        }
        return switch (data.version()) {
            case 0 -> 100;
            case 2 -> 405;
            default -> 406;
        };
    }

    private List<Field> fields(Block data) {
        ByteBuffer body = data.body();
        int count = Byte.toUnsignedInt(body.get(4));
        int idsAt = data.longHeader() ? 6 : 5;
        int idWidth = !data.longHeader() && data.version() == 0 ? 1 : 2;
        if (idsAt + count * idWidth > firstRow(data)) {
            throw damaged("it lists more columns than it has room for");
        }
        List<Field> fields = new ArrayList<>();
        boolean flagsPlaced = false;
        int offset = 0;
        for (int i = 0; i < count; i++) {
            int id = idWidth == 1
                    ? Byte.toUnsignedInt(body.get(idsAt + i))
                    : Short.toUnsignedInt(body.getShort(idsAt + 2 * i));
            // All flags share one byte.
            int width = FLAG_IDS.contains(id) ? (flagsPlaced ? 0 : 1) : width(id);
            flagsPlaced |= FLAG_IDS.contains(id);
            fields.add(new Field(id, offset, width));
            offset += width;
        }
        return fields;
    }

    private static int width(int id) {
        if (DOUBLE_IDS.contains(id % 256) || (id >= 498 && id <= 502)) {
            return 8;
        }
        return switch (id % 256) {
            case 39, 131 -> 2;
            case 253 -> 1;
            default -> 4;
        };
    }

    private static @Nullable Stamp startTime(@Nullable Block log) {
        return log == null
                ? null
                : START_TIME_OFFSETS.stream()
                        .filter(offset -> offset + 8 <= log.body().limit())
                        .map(offset -> Dates.ofSerialDays(log.body().getDouble(offset)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private static String text(byte[] bytes, int at, int length) {
        return new String(bytes, at, length, StandardCharsets.ISO_8859_1).trim();
    }
}
