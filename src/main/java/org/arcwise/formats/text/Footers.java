package org.arcwise.formats.text;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the rows in which a spreadsheet sums up those above. */
public final class Footers {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(average|avg|mean|median|(grand |sub)?totals?|sum|min(imum)?|max(imum)?|count|st(an)?d(ard)?\\.? ?(dev(iation)?|err(or)?)?"
                    + "|stdev|sd|mittel(wert)?|summe|gesamt|durchschnitt|moyenne|media|平均值?|合计)( values?)?[.:]?");

    private Footers() {}

    public static boolean isSummaryWord(String cell) {
        return cell.length() > 1
                && cell.length() < 30
                && Character.isLetter(cell.charAt(0))
                && SUMMARY.matcher(cell).matches();
    }

    /** A word such as "Average" that its neighbours in the column lack: a whole sweep may be labelled "mean". */
    public static boolean isSummary(List<Row> rows, int index, Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.cell(column);
            if (isSummaryWord(cell)
                    && (index == 0 || !rows.get(index - 1).cell(column).equals(cell))
                    && (index + 1 == rows.size()
                            || !rows.get(index + 1).cell(column).equals(cell))) {
                return true;
            }
        }
        return false;
    }
}
