package org.arcwise.portal.watch;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.measurements.Measurements;

/** Lets the new version of a file that has grown take the place of the earlier ones. */
@ApplicationScoped
class EarlierVersions {
    private record RecordSpectrum(long measurementId, long fileBytes, String fileSha256) {}

    private final Sql sql;
    private final FileStore files;
    private final Measurements measurements;

    EarlierVersions(Sql sql, FileStore files, Measurements measurements) {
        this.sql = sql;
        this.files = files;
        this.measurements = measurements;
    }

    /** @param sweeps all that the new version holds; none for a time record */
    @Transactional
    void replace(long stackId, Snapshot file, List<Sweep> sweeps) throws IOException {
        if (sweeps.isEmpty()) {
            binSpectraOfShorterRecords(stackId, file);
        } else if (sweeps.size() > 1) {
            moveSweeps(stackId, file, sweeps);
        }
    }

    /** Or a file that grows by a thousand sweeps would be stored a thousand times. */
    private void moveSweeps(long stackId, Snapshot file, List<Sweep> sweeps) {
        List<Long> leftFiles = sql.query(
                """
                update measurement m set file_id = f.id, sweep = s.number - 1
                from stored_file f, measurement old join measurement_reading r on r.measurement_id = old.id,
                     unnest(?::text[], ?::float8[]) with ordinality s (source, first_real, number)
                where old.id = m.id and f.sha256 = ? and m.stack_id = ? and m.file_name = ? and m.file_id <> f.id
                  and r.source::text = s.source and old.z_real_ohm[1] = s.first_real
                returning old.file_id""",
                row -> row.getLong(1),
                sweeps.stream().map(sweep -> StoredJson.write(sweep.source())).toArray(String[]::new),
                sweeps.stream()
                        .mapToDouble(sweep -> sweep.spectrum().zRealOhm()[0])
                        .toArray(),
                file.sha256(),
                stackId,
                file.found().name());
        Set.copyOf(leftFiles).forEach(files::discardIfUnused);
    }

    /** A recording that paused was taken for a whole one. */
    private void binSpectraOfShorterRecords(long stackId, Snapshot file) throws IOException {
        List<RecordSpectrum> spectra = sql.query(
                """
                select m.id, f.size_bytes, f.sha256
                from time_record r join stored_file f on f.id = (r.parts -> 0 ->> 'fileId')::bigint
                join time_record_measurement on record_id = r.id join measurement m on m.id = measurement_id
                where r.stack_id = ? and json_array_length(r.parts) = 1 and r.parts -> 0 ->> 'name' = ?
                  and m.deleted_at is null""",
                row -> new RecordSpectrum(row.getLong(1), row.getLong(2), row.getString(3)),
                stackId,
                file.found().name());
        for (RecordSpectrum spectrum : spectra) {
            if (file.continues(spectrum.fileBytes, spectrum.fileSha256)) {
                measurements.delete(spectrum.measurementId);
            }
        }
    }
}
