package org.arcwise.formats;

import static org.arcwise.formats.Tables.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The simulated spectrum in the formats and variants of which there is no real example. */
public final class SimulatedFiles {
    static final LocalDateTime START = LocalDateTime.parse("2024-03-25T09:05:00");

    private SimulatedFiles() {}

    static byte[] novocontrol(String real, String imaginary) {
        return utf8("Cell 7, 25.3.2024, 9:5\nFixed value(s) :  AC Volt  [Vrms]=1.0000e-02\n Freq. [Hz]\t Temp. [C]\t "
                + imaginary + "\t " + real + "\n" + rows(v -> " " + join("   ", v.f(), 25.5, v.im(), v.re())));
    }

    static byte[] calculatedZView() {
        return utf8(
                "ZView Calculated Data File: Version 1.1\nRaw Data\nDate: 03-25-2024  Time: 09:05:00\nFreq(Hz),Ampl,Bias,Time(Sec),Zprime,Zbis,GD,Err,Range\n"
                        + rows(v -> join(",", v.f(), 0, 0, 0, v.re(), v.im(), 0, 0, 0)));
    }

    static byte[] gamry(String date) {
        return utf8("EXPLAIN\nTAG\tEISPOT\nDATE\tLABEL\t" + date
                + "\tDate\nTIME\tLABEL\t9:05:00\tTime\nZCURVE\tTABLE\n\tPt\tFreq\tZreal\tZimag\n\t#\tHz\tohm\tohm\n"
                + rows(v -> "\t" + join("\t", v.index(), v.f(), v.re(), v.im())));
    }

    static byte[] palmSens(int subScans) {
        String dataSet = "\"DataSet\":{\"Values\":[" + array("Frequency", Values::f) + "," + array("ZRe", Values::re)
                + "," + array("ZIm", v -> -v.im()) + "]}";
        long ticks =
                Duration.between(LocalDate.of(1, 1, 1).atStartOfDay(), START).toSeconds() * 10_000_000;
        return ("\uFEFF{\"Type\":\"PalmSens.DataFiles.SessionFile\",\"Measurements\":[{\"EISDataList\":[{" + dataSet
                        + ",\"SubScans\":[" + String.join(",", Collections.nCopies(subScans, "{" + dataSet + "}"))
                        + "]}],\"TimeStamp\":" + ticks + "}]}\uFEFF")
                .getBytes(StandardCharsets.UTF_16LE);
    }

    private static String array(String description, ToDoubleFunction<Values> value) {
        return values(CLEAN).stream()
                .map(v -> "{\"V\":" + value.applyAsDouble(v) + "}")
                .collect(Collectors.joining(",", "{\"Description\":\"" + description + "\",\"DataValues\":[", "]}"));
    }

    /** Short module headers, with the start time at an offset of old files. */
    static byte[] bioLogic(int version) {
        ByteBuffer file = ByteBuffer.allocate(4000).order(ByteOrder.LITTLE_ENDIAN);
        file.put(utf8(String.format("%-48s", "BIO-LOGIC MODULAR FILE\u001A"))).putInt(0);
        int firstRow = version == 0 ? 100 : 405;
        int body = module(file, "VMP data", firstRow + CLEAN.size() * 13, version);
        file.putInt(CLEAN.size()).put((byte) 5);
        for (int id : new int[] {1, 32, 2, 37, 38}) {
            file.put((byte) id).position(file.position() + (version == 0 ? 0 : 1));
        }
        file.position(body + firstRow);
        values(CLEAN)
                .forEach(v -> file.put((byte) 3)
                        .putFloat((float) v.f())
                        .putFloat((float) v.re())
                        .putFloat((float) -v.im()));
        int log = module(file, "VMP LOG", 600, 0);
        file.putDouble(
                log + 469,
                Duration.between(LocalDate.of(1899, 12, 30).atStartOfDay(), START)
                                .toSeconds()
                        / 86_400.0);
        return Arrays.copyOf(file.array(), log + 600);
    }

    private static int module(ByteBuffer file, String name, int length, int version) {
        return file.put(utf8(String.format("MODULE%-35s", name)))
                .putInt(length)
                .putInt(version)
                .put(utf8("03/25/24"))
                .position();
    }

    /** Ends right after the times, without its notes. */
    static byte[] zahner() {
        ByteBuffer file = ByteBuffer.allocate(12 + 32 * CLEAN.size())
                .putShort((short) 0)
                .putInt(-2)
                .putShort((short) 0)
                .putInt(CLEAN.size() - 1);
        double seconds =
                Duration.between(LocalDate.of(1980, 1, 1).atStartOfDay(), START).toSeconds();
        Stream.<ToDoubleFunction<Values>>of(Values::f, Values::modulus, Values::radians, v -> -seconds)
                .forEach(column -> values(CLEAN).forEach(v -> file.putDouble(column.applyAsDouble(v))));
        return file.array();
    }

    /** A sheet of notes, then the spectrum as numbers, as text with decimal commas, and pasted into one column. */
    static byte[] xlsx() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Arcwise", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Simulated data");
            Worksheet numbers = workbook.newWorksheet("Numbers");
            Worksheet text = workbook.newWorksheet("Text");
            Worksheet pasted = workbook.newWorksheet("Pasted");
            List<String> lines = csv().lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",", -1);
                pasted.value(row, 0, lines.get(row));
                for (int column = 0; column < 3; column++) {
                    text.value(row + 2, column + 1, cells[column].replace('.', ','));
                    if (row == 0) {
                        numbers.value(0, column, cells[column]);
                    } else {
                        numbers.value(row, column, Double.parseDouble(cells[column]));
                    }
                }
            }
            numbers.value(0, 3, "Date");
            numbers.value(1, 3, START);
            numbers.style(1, 3).format("yyyy-mm-dd hh:mm").set();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The least that makes a workbook: no styles and no shared strings. */
    public static byte[] xlsx(String rowsXml) {
        String relationship = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        return zip(Map.of(
                "[Content_Types].xml",
                        utf8(
                                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"),
                "xl/workbook.xml",
                        utf8("<workbook xmlns:r='" + relationship
                                + "'><sheets><sheet name='One' sheetId='1' r:id='s'/></sheets></workbook>"),
                "xl/_rels/workbook.xml.rels",
                        utf8("<Relationships><Relationship Id='s' Type='" + relationship
                                + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"),
                "xl/worksheets/sheet1.xml", utf8("<worksheet><sheetData>" + rowsXml + "</sheetData></worksheet>")));
    }

    static byte[] ods(String rowsXml) {
        return zip(Map.of(
                "mimetype",
                utf8("application/vnd.oasis.opendocument.spreadsheet"),
                "content.xml",
                utf8("<doc xmlns:table='t' xmlns:office='o' xmlns:text='x'><table:table table:name='One'>" + rowsXml
                        + "</table:table></doc>")));
    }

    /** With the run of empty rows and cells to the sheet's edge that office programs write. */
    static byte[] ods() {
        String cell = "<table:table-cell><text:p>$0</text:p></table:table-cell>";
        String padding = "<table:table-cell table:number-columns-repeated='16000'/>";
        return ods(csv().lines()
                        .map(line -> "<table:table-row>"
                                + line.replaceAll("[^,]+", cell).replace(",", "") + padding + "</table:table-row>")
                        .collect(Collectors.joining())
                + "<table:table-row table:number-rows-repeated='1048000'>" + padding + "</table:table-row>");
    }

    public static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(START);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static List<byte[]> all() {
        return List.of(
                novocontrol("Zs' [Ohms]", "Zs'' [Ohms]"),
                calculatedZView(),
                gamry("25.3.2024"),
                palmSens(0),
                bioLogic(0),
                bioLogic(2),
                zahner(),
                xlsx(),
                ods(),
                utf8(csv()),
                utf8(rows(CLEAN)));
    }
}
