package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.formats.text.ComplexNumbers;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;

/** Makes two columns of each column of complex numbers, so that the rest of the reading need not know of them. */
final class ComplexColumns {
    private static final int ROWS_LOOKED_AT = 40;

    /** By column, whether it has imaginary parts. NumPy writes the frequencies as complex too, with none. */
    private final Map<Integer, Boolean> complex = new HashMap<>();

    private ComplexColumns() {}

    static List<Row> split(List<Row> rows) {
        ComplexColumns columns = new ComplexColumns();
        int count = Math.min(rows.size(), ROWS_LOOKED_AT);
        for (int i = 0; i < count; i++) {
            List<String> cells =
                    rows.get((int) ((long) i * rows.size() / count)).cells();
            for (int column = 0; column < cells.size(); column++) {
                List<String> parts = ComplexNumbers.parts(cells.get(column));
                if (!parts.isEmpty()) {
                    columns.complex.merge(column, Numbers.parse(parts.get(1)) != 0, Boolean::logicalOr);
                }
            }
        }
        return columns.complex.isEmpty() ? rows : Row.lazyList(rows.size(), index -> columns.split(rows.get(index)));
    }

    private Row split(Row row) {
        boolean heading = row.countNumbers() == 0
                && row.cells().stream()
                        .allMatch(cell -> ComplexNumbers.parts(cell).isEmpty());
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.cell(column);
            Boolean imaginary = complex.get(column);
            cells.addAll(
                    imaginary == null
                            ? List.of(cell)
                            : parts(cell, heading, imaginary).subList(0, imaginary ? 2 : 1));
        }
        return new Row(row.line(), cells);
    }

    private static List<String> parts(String cell, boolean heading, boolean imaginary) {
        List<String> parts = ComplexNumbers.parts(cell);
        if (!parts.isEmpty()) {
            return parts;
        }
        if (heading && imaginary && !cell.isEmpty() && !UnitText.isUnit(cell)) {
            String name =
                    cell.replaceAll("(?i)[ _]?(complex|cplx)[ _]?|\\*", " ").strip();
            return List.of("Re " + name, "Im " + name);
        }
        return List.of(cell, Numbers.isNumber(cell) ? "0" : cell);
    }
}
