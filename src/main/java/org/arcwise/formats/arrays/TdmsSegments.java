package org.arcwise.formats.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Stamp;
import org.arcwise.formats.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** Walks the segments of a TDMS file. Each says only what has changed since the one before, and then holds chunks of values. */
final class TdmsSegments {
    private static final int TAG = 0x6D534454;
    private static final int LEAD_IN_BYTES = 28;
    private static final int HAS_METADATA = 1 << 1;
    private static final int NEW_LIST = 1 << 2;
    private static final int HAS_DATA = 1 << 3;
    private static final int INTERLEAVED = 1 << 5;
    private static final int BIG_ENDIAN = 1 << 6;
    private static final int NO_VALUES = -1;
    private static final int DAQMX_ANALOG = 0x1269;
    private static final int DAQMX_DIGITAL = 0x126A;
    private static final int MAX_OBJECTS = 2_000;
    private static final int MAX_PROPERTIES = 100;
    private static final int MAX_TEXT_BYTES = 500;
    private static final LocalDateTime EPOCH = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final Pattern WANTED = Pattern.compile(
            "wf_increment|wf_start_time|wf_xunit_string|unit_string|NI_UnitDescription|NI_Scal.*|NI_Number_Of_Scales");
    private static final List<NumberType> DAQMX_TYPES = List.of(
            NumberType.UINT8,
            NumberType.INT8,
            NumberType.UINT16,
            NumberType.INT16,
            NumberType.UINT32,
            NumberType.INT32,
            NumberType.UINT64,
            NumberType.INT64,
            NumberType.FLOAT32,
            NumberType.FLOAT64);

    final Map<String, TdmsChannel> objects = new LinkedHashMap<>();
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    long chunkBytes;
    boolean cutShort;

    private final Window window;
    private final long size;
    private final boolean withProperties;
    private final Set<TdmsChannel> listed = new LinkedHashSet<>();
    private long position;

    TdmsSegments(SeekableByteChannel file, boolean withProperties) throws IOException {
        window = new Window(file);
        size = file.size();
        this.withProperties = withProperties;
    }

    /** False at the end. A last segment that the writer did not finish counts as far as it goes. */
    boolean next() throws IOException {
        if (size - position < LEAD_IN_BYTES) {
            cutShort |= position < size;
            return false;
        }
        order = ByteOrder.LITTLE_ENDIAN;
        if (integer() != TAG) {
            throw new IOException("No segment where one should begin");
        }
        int contents = integer();
        order = (contents & BIG_ENDIAN) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        integer();
        long length = take(8).getLong();
        long metadataBytes = take(8).getLong();
        cutShort = length < 0 || length > size - position;
        long end = cutShort ? size : position + length;
        if (metadataBytes < 0 || metadataBytes > end - position) {
            cutShort = true;
            return false;
        }
        long dataStart = position + metadataBytes;
        listed.forEach(channel -> channel.inSegment = 0);
        if ((contents & HAS_METADATA) != 0) {
            if ((contents & NEW_LIST) != 0) {
                listed.clear();
            }
            for (long left = unsigned(); left > 0; left--) {
                object();
            }
        }
        if (position > dataStart) {
            throw new IOException("Metadata that run into the values");
        }
        place((contents & INTERLEAVED) != 0, dataStart, (contents & HAS_DATA) != 0 ? end - dataStart : 0);
        position = end;
        return true;
    }

    private void object() throws IOException {
        TdmsChannel channel = objects.computeIfAbsent(text(), path -> new TdmsChannel());
        Limits.check(objects.size(), MAX_OBJECTS, "channels a file");
        listed.add(channel);
        int index = integer();
        channel.hasData = index != NO_VALUES;
        if (index != NO_VALUES && index != 0) {
            channel.typeCode = integer();
            channel.type = TdmsChannel.typeOf(channel.typeCode);
            integer();
            channel.perChunk = bounded(take(8).getLong());
            if (index == DAQMX_ANALOG || index == DAQMX_DIGITAL) {
                rawCounts(channel, index == DAQMX_DIGITAL);
            } else {
                channel.bufferWidths = new long[0];
                channel.chunkBytes = channel.typeCode == TdmsChannel.STRING
                        ? bounded(take(8).getLong())
                        : channel.perChunk * TdmsChannel.bytesOf(channel.typeCode);
            }
        }
        for (long left = unsigned(); left > 0; left--) {
            String name = text();
            Object value = property();
            if (withProperties
                    && value != null
                    && channel.properties.size() < MAX_PROPERTIES
                    && WANTED.matcher(name).matches()) {
                channel.properties.putIfAbsent(name, value);
            }
        }
    }

    private void rawCounts(TdmsChannel channel, boolean digital) throws IOException {
        long scalers = unsigned();
        for (long i = 0; i < scalers; i++) {
            long code = unsigned();
            channel.type = digital || scalers > 1 || code >= DAQMX_TYPES.size() ? null : DAQMX_TYPES.get((int) code);
            channel.buffer = integer();
            channel.offsetInRow = unsigned() / (digital ? 8 : 1);
            position += digital ? 5 : 8;
        }
        long buffers = unsigned();
        if (buffers > 64 || channel.buffer < 0 || channel.buffer >= buffers) {
            throw new IOException("A buffer that does not exist");
        }
        channel.bufferWidths = new long[(int) buffers];
        for (int i = 0; i < buffers; i++) {
            channel.bufferWidths[i] = unsigned() & 0xFFFF;
        }
    }

    /** Works out where each channel's values lie in a chunk, and how many of them the segment holds. */
    private void place(boolean interleaved, long dataStart, long dataBytes) {
        List<TdmsChannel> present = listed.stream()
                .filter(channel -> channel.hasData && channel.perChunk > 0)
                .toList();
        long rowBytes = present.stream()
                .mapToLong(channel -> channel.chunkBytes / channel.perChunk)
                .sum();
        long[] bufferBytes = new long[64];
        present.stream()
                .filter(channel -> channel.bufferWidths.length > 0)
                .forEach(channel ->
                        bufferBytes[channel.buffer] = channel.perChunk * channel.bufferWidths[channel.buffer]);
        chunkBytes = Arrays.stream(bufferBytes).sum();
        long inRow = 0;
        for (TdmsChannel channel : present) {
            long valueBytes = channel.chunkBytes / channel.perChunk;
            if (channel.bufferWidths.length > 0) {
                channel.firstByte =
                        Arrays.stream(bufferBytes, 0, channel.buffer).sum() + channel.offsetInRow;
                channel.strideBytes = channel.bufferWidths[channel.buffer];
            } else {
                channel.firstByte = interleaved ? inRow : chunkBytes;
                channel.strideBytes = interleaved ? rowBytes : valueBytes;
                inRow += valueBytes;
                chunkBytes += channel.chunkBytes;
            }
        }
        for (TdmsChannel channel : chunkBytes > 0 ? present : List.<TdmsChannel>of()) {
            long stride = Math.max(1, channel.strideBytes);
            // Of values in rows, only whole rows count.
            long rest = dataBytes % chunkBytes
                    - (channel.bufferWidths.length > 0
                            ? channel.firstByte - channel.offsetInRow
                            : interleaved ? 0 : channel.firstByte);
            channel.inSegment =
                    dataBytes / chunkBytes * channel.perChunk + Math.max(0, Math.min(channel.perChunk, rest / stride));
            channel.total += channel.inSegment;
            channel.firstByte += dataStart;
        }
    }

    private @Nullable Object property() throws IOException {
        int code = integer();
        if (code == TdmsChannel.STRING) {
            return text();
        }
        ByteBuffer value = take(TdmsChannel.bytesOf(code));
        NumberType type = TdmsChannel.typeOf(code);
        return type != null ? Double.valueOf(type.read(value)) : stampOf(secondsOf(value, 0));
    }

    /** A time stamp, as seconds after {@code origin} seconds since the beginning of 1904. */
    static double secondsOf(ByteBuffer stamp, long origin) {
        long first = stamp.getLong();
        long second = stamp.getLong();
        boolean little = stamp.order() == ByteOrder.LITTLE_ENDIAN;
        return (double) ((little ? second : first) - origin) + NumberType.unsigned(little ? first : second) / 0x1p64;
    }

    static @Nullable Stamp stampOf(double seconds) {
        Stamp utc = Dates.after(EPOCH, seconds);
        return utc == null ? null : new Stamp(utc.written(), ZoneOffset.UTC, null, false, 0);
    }

    private String text() throws IOException {
        long bytes = unsigned();
        byte[] kept = new byte[(int) Math.min(bytes, MAX_TEXT_BYTES)];
        take(kept.length).get(kept);
        position += bytes - kept.length;
        return TextDecoding.decode(kept);
    }

    private static long bounded(long count) throws IOException {
        if (count < 0 || count > Limits.MAX_RECORD_BYTES) {
            throw new IOException("More values than a file can hold");
        }
        return count;
    }

    private long unsigned() throws IOException {
        return Integer.toUnsignedLong(integer());
    }

    private int integer() throws IOException {
        return take(4).getInt();
    }

    private ByteBuffer take(int bytes) throws IOException {
        position += bytes;
        return window.at(position - bytes, bytes, order);
    }
}
