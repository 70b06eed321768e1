package org.arcwise.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.Numbers;

/** OpenDocument spreadsheets, streamed from content.xml. */
public final class Ods implements Workbook {
    @Override
    public String name() {
        return "OpenDocument workbook";
    }

    @Override
    public boolean recognises(byte[] bytes) {
        return Zips.has(bytes, Zips.ODS_PART);
    }

    @Override
    public Sheets sheets(byte[] bytes) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        Sheets sheets = new Sheets();
        try (ZipFile zip = Zips.open(bytes)) {
            Zips.checkExpansion(zip);
            try (InputStream content = zip.getInputStream(zip.getEntry(Zips.ODS_PART))) {
                readSheets(factory.createXMLStreamReader(content), sheets);
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException malformed) {
            throw damaged("its content cannot be unpacked or parsed");
        }
        return sheets;
    }

    private static void readSheets(XMLStreamReader xml, Sheets sheets) throws XMLStreamException {
        int rowNumber = 1;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (xml.getLocalName().equals("table")) {
                sheets.startSheet(Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "Sheet"));
                rowNumber = 1;
            } else if (xml.getLocalName().equals("table-row")) {
                int repeats = repeats(xml, "number-rows-repeated");
                List<String> cells = readRow(xml);
                for (int i = 0; i < repeats && !cells.isEmpty(); i++) {
                    sheets.addRow(rowNumber + i, cells);
                }
                rowNumber += repeats;
            }
        }
    }

    /** Empty cells are stored with a repeat count that can reach the edge of the sheet, so they are added only when needed. */
    private static List<String> readRow(XMLStreamReader xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long empty = 0;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            int repeats = repeats(xml, "number-columns-repeated");
            String value = readCell(xml);
            if (value.isEmpty()) {
                empty += repeats;
            } else {
                Limits.check(cells.size() + empty + repeats, Limits.MAX_COLUMNS, "columns");
                cells.addAll(Collections.nCopies((int) empty, ""));
                cells.addAll(Collections.nCopies(repeats, value));
                empty = 0;
            }
        }
        return cells;
    }

    private static String readCell(XMLStreamReader xml) throws XMLStreamException {
        String number = xml.getAttributeValue(null, "value");
        String date = xml.getAttributeValue(null, "date-value");
        boolean percentage = "percentage".equals(xml.getAttributeValue(null, "value-type"));
        StringBuilder text = new StringBuilder();
        int commentDepth = Integer.MAX_VALUE;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                switch (xml.getLocalName()) {
                    case "annotation" -> commentDepth = depth;
                    case "tab" -> text.append('\t');
                    case "s", "p", "line-break" -> text.append(' ');
                    default -> {}
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                commentDepth = depth-- == commentDepth ? Integer.MAX_VALUE : commentDepth;
            } else if (xml.isCharacters() && depth < commentDepth) {
                text.append(xml.getText());
            }
            Limits.check(text.length(), Limits.MAX_LINE_CHARS, "characters a cell");
        }
        String shown = Sheets.text(text.toString());
        // A formula that failed keeps the value 0 and shows its error.
        boolean failed = shown.startsWith("#") || shown.startsWith("Err:");
        if (number != null && !failed && percentage) {
            return Sheets.number(number, Double.parseDouble(number), "0%", false);
        }
        return number != null && !failed ? Numbers.withSurePoint(number) : date != null ? date : shown;
    }

    private static int repeats(XMLStreamReader xml, String attribute) {
        String count = xml.getAttributeValue(null, attribute);
        return count == null ? 1 : Math.max(1, Integer.parseInt(count));
    }
}
