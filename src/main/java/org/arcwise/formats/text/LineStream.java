package org.arcwise.formats.text;

import java.io.IOException;
import java.io.Reader;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Lines of text with any line ends. Unlike a BufferedReader it will not grow to hold a line of a gigabyte. */
public final class LineStream {
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private boolean afterReturn;
    private boolean terminated = true;
    private long number;

    public LineStream(Reader reader) {
        this.reader = reader;
    }

    /** Null at the end. */
    public @Nullable String next() throws IOException {
        int position = start;
        while (true) {
            for (; position < end; position++) {
                char c = buffer[position];
                if (c == '\n' && afterReturn && position == start) {
                    afterReturn = false;
                    start++;
                } else if (c == '\n' || c == '\r') {
                    afterReturn = c == '\r';
                    return take(position, position + 1);
                }
            }
            position -= start;
            if (!refill()) {
                terminated = end == 0;
                return end == 0 ? null : take(end, end);
            }
        }
    }

    /** Of the line last returned, from 1. */
    public long number() {
        return number;
    }

    /** Whether the line last returned had a line end. */
    public boolean terminated() {
        return terminated;
    }

    private String take(int lineEnd, int nextStart) {
        String line = new String(buffer, start, lineEnd - start);
        start = nextStart;
        number++;
        return line;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        if (end == buffer.length) {
            throw new InvalidInputException("Line " + (number + 1) + " is over " + buffer.length
                    + " characters long. The file seems damaged; save it again.");
        }
        int read = reader.read(buffer, end, buffer.length - end);
        end += Math.max(read, 0);
        return read >= 0;
    }
}
