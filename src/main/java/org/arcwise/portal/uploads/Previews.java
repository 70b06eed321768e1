package org.arcwise.portal.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arcwise.formats.ReadOptions;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.workbook.ZipFolder;
import org.arcwise.portal.files.Scratch;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Shows how a file would be read, without storing it. */
@ApplicationScoped
class Previews {
    private final ReadingRoom room;
    private final StackReadings stackReadings;
    private final LabTime labTime;

    Previews(ReadingRoom room, StackReadings stackReadings, LabTime labTime) {
        this.room = room;
        this.stackReadings = stackReadings;
        this.labTime = labTime;
    }

    FilePreview preview(long stackId, IncomingFile file, UploadSettings settings) {
        settings.reading().validate();
        if (RecordFormats.recognises(file.content())) {
            throw new InvalidInputException(
                    "This is a time record, which has no table of impedance to preview. Store it, and its page shows the signals and the spectrum.");
        }
        try (ZipFolder zip = ZipFolder.unpack(file.content(), Scratch.folder()).orElse(null)) {
            return room.read(
                    zip == null ? file : member(file, zip, settings.member()),
                    content -> preview(stackId, SpectrumFiles.open(content), settings.reading()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FilePreview preview(long stackId, SpectrumFile file, ReadOptions given) {
        ReadOptions options = stackReadings.complete(stackId, file, given).options();
        List<Table> tables = file.tables();
        Predicate<Integer> mapped = index -> tables.get(index).layout().equals(options.layout());
        int fallback = IntStream.range(0, tables.size())
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(mapped::test)
                        .thenComparingInt(index -> tables.get(index).rows().size()))
                .orElse(0);
        return FilePreview.of(
                file,
                fallback,
                options,
                sweeps -> sweeps.stream()
                        .filter(sweep -> mapped.test(sweep.source().table()))
                        .findFirst()
                        .orElse(sweeps.get(0)),
                labTime);
    }

    private static IncomingFile member(IncomingFile archive, ZipFolder zip, @Nullable String name) {
        for (ZipFolder.Member member : zip.members()) {
            if (member.content() != null && (archive.name() + "/" + member.name()).equals(name)) {
                return new IncomingFile(member.name(), member.content());
            }
        }
        throw new InvalidInputException("To preview a zip, name one of its readable files as member, in the form \""
                + archive.name() + "/folder/file\".");
    }
}
