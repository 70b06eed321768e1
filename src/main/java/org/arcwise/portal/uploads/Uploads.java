package org.arcwise.portal.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.OwnCondition;
import org.arcwise.formats.workbook.ZipFolder;
import org.arcwise.health.series.NaturalOrder;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.files.Scratch;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.portal.uploads.conditions.Companions;
import org.arcwise.portal.uploads.conditions.ConditionTables;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.portal.uploads.form.MappableException;
import org.arcwise.portal.uploads.form.UploadResult;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.arcwise.portal.uploads.reading.RecordRouting;
import org.arcwise.spectrum.InvalidInputException;

/** Takes in files and zips of files. Each is stored in a transaction of its own, so call this outside any. */
@ApplicationScoped
public class Uploads {

    private final Stacks stacks;
    private final SpectrumUploads spectra;
    private final TimeRecordUploads records;
    private final ConditionTables tables;
    private final RecordRouting routing;
    private final OwnConditions definitions;
    private final BenchLogs logs;
    private final Sql sql;

    private record Batch(long stackId, UploadSettings settings, Companions companions, boolean insideZip) {}

    Uploads(
            Stacks stacks,
            SpectrumUploads spectra,
            TimeRecordUploads records,
            ConditionTables tables,
            RecordRouting routing,
            OwnConditions definitions,
            BenchLogs logs,
            Sql sql) {
        this.definitions = definitions;
        this.logs = logs;
        this.sql = sql;
        this.routing = routing;
        this.tables = tables;
        this.records = records;
        this.stacks = stacks;
        this.spectra = spectra;
    }

    /** One bad file does not stop the rest: it is listed as rejected, and nothing of it is stored. */
    public UploadResult upload(long stackId, List<IncomingFile> files, UploadSettings settings) {
        stacks.get(stackId);
        settings.conditions().validate();
        settings.reading().validate();
        List<ConditionField> fields = definitions.fields(stackId);
        settings.named("", fields, new ArrayList<>());

        Map<IncomingFile, UploadResult> results =
                takeAll(files, new Batch(stackId, settings, new Companions(fields), false));
        UploadResult all = UploadResult.joined(files.stream().map(results::get).toList());
        return all.withWarnings(logs.applyTo(
                stackId, all.measurements().stream().map(StoredMeasurement::id).toList()));
    }

    /** Stores one file that is already in memory; a file that cannot be read is an exception. */
    public List<StoredMeasurement> upload(long stackId, String fileName, byte[] content, UploadSettings settings) {
        return spectra.store(stackId, fileName, content, settings, new Companions(definitions.fields(stackId)))
                .measurements();
    }

    /** Whether the file lists other files and their conditions. */
    public boolean isConditionTable(IncomingFile file) {
        try {
            return tables.recognise(
                            file,
                            Stream.concat(
                                            ConditionField.BUILT_IN.stream(),
                                            OwnCondition.USUAL.stream().map(OwnCondition::field))
                                    .toList())
                    .isPresent();
        } catch (InvalidInputException unreadable) {
            return false;
        }
    }

    private Map<IncomingFile, UploadResult> takeAll(List<IncomingFile> files, Batch outer) {
        Map<IncomingFile, UploadResult> results = new HashMap<>();
        Map<IncomingFile, ConditionTable> found = new LinkedHashMap<>();

        Map<IncomingFile, List<String>> defined = new HashMap<>();
        // A new condition on later spectra alone would part them from their history.
        if (files.stream().allMatch(this::isConditionTable)
                || sql.query(
                                "select 1 from measurement where stack_id = ? and deleted_at is null limit 1",
                                row -> true,
                                outer.stackId())
                        .isEmpty()) {
            files.stream()
                    .filter(this::isConditionTable)
                    .forEach(file -> defined.put(file, tables.defineUsual(outer.stackId(), file)));
        }
        List<ConditionField> fields = definitions.fields(outer.stackId());
        for (IncomingFile file : files) {
            try {
                tables.recognise(file, fields).ifPresent(table -> {
                    table.validate();
                    found.put(file, table);
                });
            } catch (InvalidInputException unreadable) {
                results.put(file, UploadResult.refused(file.name(), unreadable));
            }
        }
        Batch batch = new Batch(
                outer.stackId(), outer.settings(), outer.companions().and(found.values(), fields), outer.insideZip());
        List<RecordRouting.Route> toJoin = new ArrayList<>();
        for (IncomingFile file : files) {
            if (results.containsKey(file) || found.containsKey(file) || !isWanted(file.name(), batch)) {
                continue;
            }
            try {
                if (logs.recognises(file, fields)) {
                    results.put(
                            file,
                            logs.store(
                                    batch.stackId(),
                                    file,
                                    fields,
                                    batch.settings().reading().dateOrder()));
                    continue;
                }
                RecordRouting.Route route =
                        routing.route(batch.stackId(), file, batch.settings().reading());
                if (!route.isRecord()) {
                    results.put(file, take(route, batch));
                } else if (batch.settings().join()) {
                    toJoin.add(route);
                    results.put(file, UploadResult.NOTHING);
                } else {
                    results.put(file, takeRecord(List.of(route), batch));
                }
            } catch (InvalidInputException unreadable) {
                results.put(file, UploadResult.refused(file.name(), unreadable));
            }
        }
        if (!toJoin.isEmpty()) {
            results.put(toJoin.get(0).file(), takeRecord(toJoin, batch));
        }
        boolean alone = found.size() == files.size();
        found.forEach((file, table) -> results.put(
                file,
                tables.conclude(
                        batch.stackId(),
                        table,
                        batch.companions().usedRows(table),
                        alone,
                        batch.settings().reading().dateOrder(),
                        defined.getOrDefault(file, List.of()))));
        return results;
    }

    private UploadResult takeRecord(List<RecordRouting.Route> parts, Batch batch) {
        try {
            UploadResult stored = records.store(batch.stackId(), parts, batch.settings(), batch.companions());
            if (batch.settings().remember()) {
                routing.remember(batch.stackId(), parts.get(0));
            }
            return stored;
        } catch (InvalidInputException unreadable) {
            return UploadResult.joined(
                    parts.stream().map(part -> refused(part, unreadable)).toList());
        }
    }

    private static UploadResult refused(RecordRouting.Route route, InvalidInputException cause) {
        boolean mappable = route.offersChoice() && !(cause instanceof MappableException);
        return UploadResult.refused(route.file().name(), mappable ? new MappableException(cause) : cause);
    }

    private UploadResult take(RecordRouting.Route route, Batch batch) {
        IncomingFile file = route.file();
        try {
            Optional<ZipFolder> zip =
                    batch.insideZip() ? Optional.empty() : ZipFolder.unpack(file.content(), Scratch.folder());
            if (zip.isPresent()) {
                try (ZipFolder folder = zip.get()) {
                    return takeZip(
                            file, folder, new Batch(batch.stackId(), batch.settings(), batch.companions(), true));
                }
            }
            return spectra.store(batch.stackId(), file, batch.settings(), batch.companions());
        } catch (InvalidInputException unreadable) {
            return refused(route, unreadable);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private UploadResult takeZip(IncomingFile zip, ZipFolder folder, Batch batch) {
        Map<ZipFolder.Member, IncomingFile> files = new HashMap<>();
        for (ZipFolder.Member member : folder.members()) {
            if (member.content() != null) {
                files.put(member, new IncomingFile(zip.name() + "/" + member.name(), member.content()));
            }
        }
        // Lists show undated measurements in the order in which they were stored, so cycle30 goes in before cycle120.
        Map<IncomingFile, UploadResult> results = takeAll(
                files.values().stream()
                        .sorted(Comparator.comparing(IncomingFile::name, NaturalOrder::compare))
                        .toList(),
                batch);
        List<UploadResult> inOrder = new ArrayList<>();
        for (ZipFolder.Member member : folder.members()) {
            String name = zip.name() + "/" + member.name();
            UploadResult result = results.get(files.get(member));
            if (isWanted(name, batch)) {
                inOrder.add(
                        result != null
                                ? result
                                : UploadResult.refused(
                                        name,
                                        new InvalidInputException(
                                                "The file is encrypted, damaged or only a link inside the zip. Pack the file itself again, without a password.")));
            }
        }
        return UploadResult.joined(inOrder);
    }

    private static boolean isWanted(String name, Batch batch) {
        String member = batch.settings().member();
        return member == null || !batch.insideZip() || member.equals(name);
    }
}
