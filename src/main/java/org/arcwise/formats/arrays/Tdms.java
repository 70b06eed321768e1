package org.arcwise.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;

/** National Instruments TDMS, with DAQmx's raw counts and their linear and polynomial scales. */
final class Tdms {
    private static final Pattern CHANNEL_PATH = Pattern.compile("/'(.*?)'/'(.*)'", Pattern.DOTALL);

    private Tdms() {}

    static void list(SeekableByteChannel file, ArrayFile into) throws IOException {
        TdmsSegments segments = new TdmsSegments(file, true);
        while (segments.next()) {
            // Each adds to the channels' totals.
        }
        if (segments.cutShort) {
            into.note("The file is cut short. Its complete values were kept.");
        }
        for (Map.Entry<String, TdmsChannel> object : segments.objects.entrySet()) {
            Matcher path = CHANNEL_PATH.matcher(object.getKey());
            if (path.matches()) {
                add(file, into, object.getKey(), object.getValue(), name(path.group(1)), name(path.group(2)));
            }
        }
    }

    private static String name(String quoted) {
        return Row.shorten(quoted.replace("''", "'"), 80);
    }

    private static void add(
            SeekableByteChannel file, ArrayFile into, String path, TdmsChannel channel, String group, String name)
            throws IOException {
        Optional<DoubleUnaryOperator> scaling = channel.scaling();
        boolean clock = channel.typeCode == TdmsChannel.TIMESTAMP;
        if (channel.total > 0 && (scaling.isEmpty() || (channel.type == null && !clock))) {
            into.addUnreadable(group, name, scaling.isEmpty() ? "a scale that is not known" : "text or digital lines");
            return;
        }
        if (channel.properties.get("wf_start_time") instanceof Stamp start) {
            into.startAt(start);
        }
        Object unit = channel.properties.getOrDefault(
                "unit_string", channel.properties.getOrDefault("NI_UnitDescription", ""));
        boolean againstTime = channel.properties
                .getOrDefault("wf_xunit_string", "s")
                .toString()
                .matches("|s");
        double stepS = againstTime ? channel.number("wf_increment", Double.NaN) : Double.NaN;
        into.add(new NumberArray(
                group,
                name,
                clock ? "s" : Row.shorten(unit.toString(), 30),
                channel.total,
                1,
                TdmsChannel.isComplex(channel.typeCode),
                stepS,
                imaginary -> new Cursor(file, path, imaginary, scaling.orElseThrow())));
    }

    /** Walks the segments for itself: a list of them would grow with the file. */
    private static final class Cursor implements NumberArray.Values {
        private final TdmsSegments segments;
        private final Window window;
        private final String path;
        private final boolean imaginary;
        private final DoubleUnaryOperator scaling;
        private TdmsChannel channel = new TdmsChannel();
        private long originS = Long.MIN_VALUE;

        Cursor(SeekableByteChannel file, String path, boolean imaginary, DoubleUnaryOperator scaling)
                throws IOException {
            segments = new TdmsSegments(file, false);
            window = new Window(file);
            this.path = path;
            this.imaginary = imaginary;
            this.scaling = scaling;
        }

        @Override
        public double at(long index) throws IOException {
            while (index >= channel.total) {
                if (!segments.next()) {
                    throw new EOFException();
                }
                channel = segments.objects.getOrDefault(path, channel);
            }
            long place = index - (channel.total - channel.inSegment);
            long offset = channel.firstByte
                    + place / channel.perChunk * segments.chunkBytes
                    + place % channel.perChunk * channel.strideBytes;
            NumberType type = channel.type;
            if (type != null) {
                return scaling.applyAsDouble(
                        type.read(window.at(offset + (imaginary ? type.bytes : 0), type.bytes, segments.order)));
            }
            // Counted from the first, since a double has too few digits for microseconds since 1904.
            if (originS == Long.MIN_VALUE) {
                originS = (long) TdmsSegments.secondsOf(window.at(offset, 16, segments.order), 0);
            }
            return TdmsSegments.secondsOf(window.at(offset, 16, segments.order), originS);
        }
    }
}
