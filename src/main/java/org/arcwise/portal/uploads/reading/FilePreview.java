package org.arcwise.portal.uploads.reading;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.reading.ColumnMapping;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.reading.StoredSign;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.records.RecordOutline;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.table.sweeps.TableReader;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * A table of a file, and what a reading makes of it.
 *
 * @param layout names this arrangement of columns in {@link ReadOptions}
 * @param columns the mapping in use, whether chosen or found
 * @param chosen the options that were given or remembered
 * @param problem why there is no spectrum
 * @param record where the arrays of a container could be a time record
 */
public record FilePreview(
        String format,
        @Nullable String tableLabel,
        String layout,
        List<String> columnNames,
        List<PreviewRow> rows,
        int rowCount,
        ReadOptions chosen,
        @Nullable ColumnMapping columns,
        @Nullable PreviewSweep sweep,
        @Nullable String problem,
        @Nullable PreviewRecord record) {
    private static final int ROWS = 8;
    private static final int COLUMNS = 200;
    private static final int CELL_CHARS = 60;

    /**
     * @param signals those in use; null while the file is read as a spectrum, or they have yet to be chosen
     * @param only the preview shows the arrays as signals, and no table of a spectrum
     */
    public record PreviewRecord(
            List<String> arrays, @Nullable SignalChoice signals, boolean only) {}

    public record PreviewRow(int line, List<String> cells) {}

    /** @param sweeps how many the file gives in all */
    public record PreviewSweep(
            int sweeps,
            StoredSign sign,
            @Nullable Instant measuredAt,
            double[] frequencyHz,
            double[] zRealOhm,
            double[] zImagOhm,
            List<String> warnings) {}

    /** @param pick chooses the sweep to show; without one, {@code tableIndex} is shown with the reason */
    public static FilePreview of(
            SpectrumFile file,
            int tableIndex,
            ReadOptions options,
            Function<List<Sweep>, Sweep> pick,
            LabTime labTime) {
        try {
            List<Sweep> sweeps = file.read(options);
            Sweep sweep = pick.apply(sweeps);
            Spectrum spectrum = sweep.spectrum();
            PreviewSweep shown = new PreviewSweep(
                    sweeps.size(),
                    sweep.source().sign(),
                    labTime.instant(sweep.startedAt()),
                    spectrum.frequencyHz(),
                    spectrum.zRealOhm(),
                    spectrum.zImagOhm(),
                    sweep.warnings());
            return of(
                    file,
                    file.tables().get(sweep.source().table()),
                    options,
                    sweep.source().columns(),
                    shown,
                    null);
        } catch (InvalidInputException unreadable) {
            if (tableIndex >= file.tables().size()) {
                throw unreadable;
            }
            Table table = file.tables().get(tableIndex);
            return of(
                    file,
                    table,
                    options,
                    new TableReader(table, tableIndex, options, ConditionField.BUILT_IN)
                            .likelyColumns()
                            .orElse(null),
                    null,
                    unreadable.getMessage());
        }
    }

    private static FilePreview of(
            SpectrumFile file,
            Table table,
            ReadOptions options,
            @Nullable ColumnMapping columns,
            @Nullable PreviewSweep sweep,
            @Nullable String problem) {
        int width = Math.min(COLUMNS, table.width());
        // A log may begin with hundreds of DC rows, which would show nothing of the spectrum.
        List<PreviewRow> rows = table.rows().stream()
                .filter(row ->
                        columns == null || sweep == null || Numbers.parse(row.cell(columns.frequencyColumn())) > 0)
                .limit(ROWS)
                .map(row -> new PreviewRow(row.line(), cells(row, width)))
                .toList();
        return new FilePreview(
                file.format(),
                table.label(),
                table.layout(),
                cells(new Row(0, table.names()), width),
                rows,
                table.rows().size(),
                options,
                columns,
                sweep,
                problem,
                null);
    }

    static FilePreview ofRecord(
            RecordOutline outline,
            ReadOptions options,
            @Nullable SignalChoice signals,
            @Nullable PreviewSweep sweep,
            @Nullable String problem) {
        List<PreviewRow> rows = outline.firstRows().stream()
                .map(row -> new PreviewRow(row.line(), row.cells()))
                .toList();
        return new FilePreview(
                outline.format(),
                null,
                outline.layout(),
                outline.arrays().subList(0, rows.get(0).cells().size()),
                rows,
                (int) outline.samples(),
                options,
                null,
                sweep,
                problem,
                new PreviewRecord(outline.arrays(), signals, true));
    }

    FilePreview offering(RecordOutline outline) {
        return new FilePreview(
                format,
                tableLabel,
                layout,
                columnNames,
                rows,
                rowCount,
                chosen,
                columns,
                sweep,
                problem,
                new PreviewRecord(outline.arrays(), null, false));
    }

    private static List<String> cells(Row row, int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> Row.shorten(row.cell(column), CELL_CHARS))
                .toList();
    }
}
