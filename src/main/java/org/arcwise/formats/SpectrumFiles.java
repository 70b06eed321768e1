package org.arcwise.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.arcwise.formats.arrays.ArrayFile;
import org.arcwise.formats.instruments.BinaryFormat;
import org.arcwise.formats.instruments.BioLogicBinary;
import org.arcwise.formats.instruments.BioLogicText;
import org.arcwise.formats.instruments.ChInstruments;
import org.arcwise.formats.instruments.EcoChemie;
import org.arcwise.formats.instruments.Gamry;
import org.arcwise.formats.instruments.Ivium;
import org.arcwise.formats.instruments.LabOne;
import org.arcwise.formats.instruments.Novocontrol;
import org.arcwise.formats.instruments.PalmSens;
import org.arcwise.formats.instruments.Relaxis;
import org.arcwise.formats.instruments.Scribner;
import org.arcwise.formats.instruments.TextFormat;
import org.arcwise.formats.instruments.VersaStudio;
import org.arcwise.formats.instruments.ZView;
import org.arcwise.formats.instruments.ZahnerBinary;
import org.arcwise.formats.instruments.ZahnerText;
import org.arcwise.formats.instruments.ZahnerXml;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.table.ArrayTables;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.formats.workbook.Ods;
import org.arcwise.formats.workbook.Xls;
import org.arcwise.formats.workbook.Xlsx;

/** The way in: recognises a file by its content, never by its name, and reads its spectra. */
public final class SpectrumFiles {
    private static final List<BinaryFormat> BINARY_FORMATS =
            List.of(new BioLogicBinary(), new ZahnerBinary(), new PalmSens(), new Xlsx(), new Ods(), new Xls());
    private static final List<TextFormat> TEXT_FORMATS = List.of(
            new Gamry(),
            new ZView(),
            new BioLogicText(),
            new ZahnerText(),
            new ZahnerXml(),
            new LabOne(),
            new ChInstruments(),
            new VersaStudio(),
            new EcoChemie(),
            new Scribner(),
            new Relaxis(),
            new Novocontrol(),
            new Ivium());
    /** A header cell that a spreadsheet wrapped, such as a name with its unit on a second line. */
    private static final Pattern WRAPPED_NAME =
            Pattern.compile("(?<![^,;\\t\\n])(\"[^\"\\r\\n,;\\t]{1,60})\\r?\\n([^\"\\r\\n]{1,60}\")");

    private SpectrumFiles() {}

    public static List<Sweep> read(Path file) {
        return open(file).read(ReadOptions.NONE);
    }

    public static List<Sweep> read(byte[] bytes, ReadOptions options) {
        return open(bytes).read(options);
    }

    public static SpectrumFile open(Path file) {
        try {
            Limits.checkFileSize(Files.size(file));
            return open(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static SpectrumFile open(byte[] bytes) {
        Limits.checkFileSize(bytes.length);
        for (BinaryFormat format : BINARY_FORMATS) {
            if (format.recognises(bytes)) {
                return new SpectrumFile(format.name(), format.tables(bytes), null);
            }
        }
        try {
            Optional<ArrayFile> arrays = ArrayFile.open(new SeekableInMemoryByteChannel(bytes), ArrayTables.MAX_VALUES);
            if (arrays.isPresent()) {
                return new SpectrumFile(
                        arrays.get().format(),
                        ArrayTables.of(arrays.get()),
                        arrays.get().contents());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ForeignFiles.refuseBySignature(bytes);
        String text = TextDecoding.decode(bytes).replace("\0", "");
        Lines lines = new Lines(text);
        if (lines.isEmpty()) {
            throw new NoSpectrumException("The file is empty: it has no line of data. Export it again.");
        }
        for (TextFormat format : TEXT_FORMATS) {
            if (format.recognises(lines)) {
                return new SpectrumFile(format.name(), format.tables(lines), null);
            }
        }
        ForeignFiles.refuseByText(text);
        boolean wrapped = WRAPPED_NAME
                .matcher(text)
                .region(0, Math.min(text.length(), 4096))
                .find();
        return new SpectrumFile(
                "plain table",
                PlainTables.in(wrapped ? new Lines(WRAPPED_NAME.matcher(text).replaceAll("$1 $2")) : lines),
                null);
    }
}
