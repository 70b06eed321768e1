package org.arcwise.formats.arrays;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What a container holds. Its arrays can be read for as long as the channel that it was opened on stays open. */
public final class ArrayFile {
    private static final int LISTED = 12;

    /** A short text, such as a date or a cell's name. */
    public record Text(String group, String name, String value) {}

    private final String format;
    private final List<NumberArray> arrays = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<String> unreadable = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Stamp startedAt;
    private int entries;

    private ArrayFile(String format) {
        this.format = format;
    }

    /** The format's name, from the first few hundred bytes. */
    public static Optional<String> formatOf(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 32), StandardCharsets.ISO_8859_1);
        if (Mat5.recognises(head) || Mat4.recognises(head)) {
            return Optional.of("MATLAB");
        }
        return start.startsWith("TDSm")
                ? Optional.of("TDMS")
                : start.contains("LabVIEW Measurement") ? Optional.of("LVM") : Optional.empty();
    }

    /**
     * Empty if the file is no such container.
     *
     * @param keptValues how many values of short arrays may be held, where coming back for them would be slow
     */
    public static Optional<ArrayFile> open(SeekableByteChannel file, int keptValues) throws IOException {
        byte[] head = new Window(file).from(0).readNBytes(256);
        Optional<ArrayFile> opened = formatOf(head).map(ArrayFile::new);
        if (opened.isPresent()) {
            ArrayFile into = opened.get();
            Limits.checkRecordSize((double) file.size());
            try {
                switch (into.format) {
                    case "TDMS" -> Tdms.list(file, into);
                    case "LVM" -> Lvm.list(file, into);
                    default -> {
                        if (!Mat5.recognises(head)) {
                            Mat4.list(file, into);
                        } else if (Mat5.isHdf(head)) {
                            Mat73.list(file, into);
                        } else {
                            Mat5.list(file, into, keptValues);
                        }
                    }
                }
            } catch (IOException malformed) {
                throw into.damaged(malformed);
            }
        }
        return opened;
    }

    public InvalidInputException damaged(IOException cause) {
        return new InvalidInputException(
                "This " + format
                        + " file is cut short or damaged, and cannot be read to its end. Save or copy it again.",
                cause);
    }

    public String format() {
        return format;
    }

    public List<NumberArray> arrays() {
        return arrays;
    }

    public List<Text> texts() {
        return texts;
    }

    public @Nullable Stamp startedAt() {
        return startedAt;
    }

    /** What had to be left out or assumed. */
    public List<String> notes() {
        return Stream.concat(notes.stream(), Row.listing("Not readable as numbers, and not used", unreadable).stream())
                .toList();
    }

    /** A sentence that lists what the file holds, the longest arrays first. */
    public String contents() {
        List<String> all = Stream.of(
                        arrays.stream()
                                .sorted(Comparator.comparingLong(NumberArray::length)
                                        .reversed())
                                .map(NumberArray::describe),
                        unreadable.stream(),
                        texts.stream().map(text -> path(text.group(), text.name()) + " (text)"))
                .flatMap(part -> part)
                .toList();
        return all.isEmpty()
                ? "It holds no arrays."
                : "It holds "
                        + all.stream()
                                .limit(LISTED)
                                .map(entry -> Row.shorten(entry, 70))
                                .collect(Collectors.joining(", "))
                        + (all.size() > LISTED ? " and " + (all.size() - LISTED) + " more." : ".");
    }

    void add(NumberArray array) {
        if (array.width() == 0) {
            addUnreadable(array.group(), array.name(), "empty");
        } else {
            count();
            arrays.add(array);
        }
    }

    void addText(String group, String name, String value) {
        count();
        texts.add(new Text(group, name, Row.shorten(value, 200).strip()));
    }

    void addUnreadable(String group, String name, String kind) {
        count();
        unreadable.add(path(group, name) + " (" + kind + ")");
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void startAt(@Nullable Stamp stamp) {
        startedAt = startedAt == null ? stamp : startedAt;
    }

    /** Also for what only holds other things, so that no file keeps a reader going for ever. */
    void count() {
        Limits.check(++entries, Limits.MAX_ARRAYS, "arrays a file");
    }

    static String path(String group, String name) {
        return group.isEmpty() ? name : group + "." + name;
    }
}
