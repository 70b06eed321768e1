package org.arcwise.portal.uploads.reading;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.reading.StoredSign;
import org.arcwise.formats.records.RecordFile;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.formats.records.RecordOutline;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.workbook.ZipFolder;
import org.arcwise.portal.files.Scratch;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.arcwise.signal.ChannelEstimate;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Shows how a file would be read, without storing it. */
@ApplicationScoped
class Previews {
    private final ReadingRoom room;
    private final StackReadings stackReadings;
    private final RecordRouting routing;
    private final LabTime labTime;

    Previews(ReadingRoom room, StackReadings stackReadings, RecordRouting routing, LabTime labTime) {
        this.routing = routing;
        this.room = room;
        this.stackReadings = stackReadings;
        this.labTime = labTime;
    }

    FilePreview preview(long stackId, IncomingFile file, UploadSettings settings) {
        settings.reading().validate();
        RecordRouting.Route whole = routing.route(stackId, file, settings.reading());
        try (ZipFolder zip = whole.isRecord()
                ? null
                : ZipFolder.unpack(file.content(), Scratch.folder()).orElse(null)) {
            return preview(
                    stackId,
                    zip == null
                            ? whole
                            : routing.route(stackId, member(file, zip, settings.member()), settings.reading()),
                    settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FilePreview preview(long stackId, RecordRouting.Route route, UploadSettings settings) {
        RecordOutline outline = route.offersChoice() ? route.outline() : null;
        if (route.isRecord()) {
            if (outline == null) {
                throw new InvalidInputException(
                        "This is a time record, which has no table of impedance to preview. Store it, and its page shows the signals and the spectrum.");
            }
            return previewRecord(route, outline, settings);
        }
        return room.read(route.file(), content -> {
            SpectrumFile file = SpectrumFiles.open(content);
            if (outline == null) {
                return preview(stackId, file, settings.reading());
            }
            return file.hasColumnsToChoose()
                    ? preview(stackId, file, settings.reading()).offering(outline)
                    : previewRecord(route, outline, settings);
        });
    }

    /** A long record is only opened: its estimate would keep the user waiting at each choice. */
    private FilePreview previewRecord(RecordRouting.Route route, RecordOutline outline, UploadSettings settings) {
        SignalChoice signals = route.signals() != null ? route.signals() : outline.found();
        try {
            RecordFile record = RecordFormats.open(
                    route.file().content(), route.file().name(), settings.samplingRateHz(), route.signals());
            FilePreview.PreviewSweep sweep = null;
            if (record.bytes() <= Limits.MAX_FILE_BYTES) {
                RecordEstimate estimate = RecordEstimator.estimate(List.of(record), WaveletSettings.DEFAULT);
                ChannelEstimate first = estimate.channels().get(0);
                Spectrum spectrum = first.spectrum();
                sweep = new FilePreview.PreviewSweep(
                        estimate.channels().size(),
                        StoredSign.TRUE_SIGN,
                        labTime.instant(record.startedAt()),
                        spectrum.frequencyHz(),
                        spectrum.zRealOhm(),
                        spectrum.zImagOhm(),
                        Stream.concat(estimate.warnings().stream(), first.warnings().stream())
                                .toList());
            }
            return FilePreview.ofRecord(outline, settings.reading(), signals, sweep, null);
        } catch (InvalidInputException unreadable) {
            return FilePreview.ofRecord(outline, settings.reading(), signals, null, unreadable.getMessage());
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
