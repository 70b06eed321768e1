package org.arcwise.formats.instruments;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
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
            Map.entry(24, "cycle number"),
            Map.entry(174, "<Ewe>/V"),
            Map.entry(462, "Temperature/°C"),
            Map.entry(9, "Ece/V"),
            Map.entry(471, "<Ece>/V"),
            Map.entry(98, "Phase(Zce)/deg"),
            Map.entry(99, "|Zce|/Ohm"),
            Map.entry(100, "Re(Zce)/Ohm"),
            Map.entry(101, "-Im(Zce)/Ohm"),
            Map.entry(430, "Phase(Zwe-ce)/deg"),
            Map.entry(431, "|Zwe-ce|/Ohm"),
            Map.entry(432, "Re(Zwe-ce)/Ohm"),
            Map.entry(433, "-Im(Zwe-ce)/Ohm"),
            Map.entry(422, "Phase(Zstack)/deg"),
            Map.entry(423, "|Zstack|/Ohm"),
            Map.entry(424, "Re(Zstack)/Ohm"),
            Map.entry(425, "-Im(Zstack)/Ohm"),
            Map.entry(426, "<Estack>/V"));
    /** In stack mode each of these quantities has a run of ids, one for each cell. */
    private static final List<String> OF_CELLS =
            List.of("Phase(Z%d)/deg", "|Z%d|/Ohm", "Re(Z%d)/Ohm", "-Im(Z%d)/Ohm", "<E%d>/V");

    private static final int FIRST_CELL_ID = 271;
    private static final int CELLS = 30;
    /** Stored choices of columns count these alone, so any others come after them. */
    private static final Set<Integer> LEADING_IDS = Set.of(FREQUENCY_ID, 37, 38, 36, 35, 4, 77, 6, 76, 8, 11, 24);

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
        boolean stackMode = isStackMode(fields.stream().mapToInt(Field::id));
        List<Field> known = fields.stream()
                .filter(field -> NAMES.containsKey(field.id()) || (stackMode && isOfCell(field.id())))
                .sorted(Comparator.comparing(field -> !LEADING_IDS.contains(field.id())))
                .toList();
        List<Row> rows = Row.lazyList(
                count,
                row -> new Row(row + 1, Row.lazyList(known.size(), column -> {
                    int at = firstRow(data) + row * rowWidth + known.get(column).offset();
                    return Table.cell(known.get(column).width() == 8 ? body.getDouble(at) : body.getFloat(at));
                })));
        RunFacts facts = RunFacts.startedAt(startTime(modules.get("VMP LOG")))
                .warnIf(count < announced, "The file is cut short. Its complete rows were kept.");
        return List.of(Table.ofInstrument(
                known.stream().map(field -> columnName(field.id())).toList(), rows, facts));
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
        int[] ids = IntStream.range(0, count)
                .map(i -> idWidth == 1
                        ? Byte.toUnsignedInt(body.get(idsAt + i))
                        : Short.toUnsignedInt(body.getShort(idsAt + 2 * i)))
                .toArray();
        boolean stackMode = isStackMode(Arrays.stream(ids));
        for (int id : ids) {
            // All flags share one byte.
            int width = FLAG_IDS.contains(id) ? (flagsPlaced ? 0 : 1) : width(id, stackMode);
            flagsPlaced |= FLAG_IDS.contains(id);
            fields.add(new Field(id, offset, width));
            offset += width;
        }
        return fields;
    }

    private static boolean isStackMode(IntStream ids) {
        return ids.anyMatch(id -> id >= 422 && id <= 426);
    }

    private static boolean isOfCell(int id) {
        return id >= FIRST_CELL_ID && id < FIRST_CELL_ID + CELLS * OF_CELLS.size();
    }

    private static String columnName(int id) {
        String name = NAMES.get(id);
        return name != null
                ? name
                : String.format(
                        Locale.ROOT, OF_CELLS.get((id - FIRST_CELL_ID) / CELLS), (id - FIRST_CELL_ID) % CELLS + 1);
    }

    /** Outside stack mode, an id above 255 is as wide as the one that shares its low byte. */
    private static int width(int id, boolean stackMode) {
        if (stackMode && id >= FIRST_CELL_ID - CELLS && id <= 426) {
            return 4;
        }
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
