package org.arcwise.formats.instruments;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.RunFacts;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.TextDecoding;

/** PalmSens .pssession: UTF-16 JSON. It is streamed, since a tree of a large session would not fit in memory. */
public final class PalmSens implements BinaryFormat {
    private static final LocalDateTime TICK_EPOCH = LocalDate.of(1, 1, 1).atStartOfDay();
    private static final long TICKS_A_SECOND = 10_000_000;
    /** The imaginary part is stored negated, and the current in microamperes whatever its unit says. */
    private static final List<Map.Entry<String, String>> NAMES = List.of(
            Map.entry("frequency", "Frequency (Hz)"),
            Map.entry("zre", "Z' (Ohm)"),
            Map.entry("zim", "-Z'' (Ohm)"),
            Map.entry("potential", "Potential (V)"),
            Map.entry("idc", "Idc (uA)"),
            Map.entry("time", "Time (s)"));

    private interface Visitor {
        /** Reads the value at which the parser stands, or leaves it to be skipped. */
        void visit(String key) throws IOException;
    }

    /** One entry of "Measurements", filled as its keys come. */
    private static final class Run {
        final List<Map<String, double[]>> dataSets = new ArrayList<>();
        String title = "";
        long ticks;
    }

    @Override
    public String name() {
        return "PalmSens";
    }

    @Override
    public boolean recognises(byte[] bytes) {
        String head = TextDecoding.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)));
        return head.stripLeading().startsWith("{") && head.contains("PalmSens.");
    }

    @Override
    public List<Table> tables(byte[] bytes) {
        List<Table> tables = new ArrayList<>();
        Set<String> titles = new LinkedHashSet<>();
        try (JsonParser json = new JsonFactory().createParser(TextDecoding.decode(bytes))) {
            json.nextToken();
            eachKey(json, key -> {
                if (key.equals("measurements")) {
                    eachItem(json, item -> {
                        Run run = run(json);
                        if (titles.size() < 3) {
                            titles.add(Row.shorten(run.title, 60));
                        }
                        RunFacts facts = RunFacts.startedAt(
                                Dates.after(TICK_EPOCH, (double) Math.floorDiv(run.ticks, TICKS_A_SECOND)));
                        run.dataSets.forEach(columns -> tables.add(Table.ofColumns(columns, facts)));
                        Limits.check(tables.size(), Limits.MAX_SWEEPS, "sweeps a file");
                    });
                }
            });
        } catch (IOException malformed) {
            throw damaged("its JSON breaks off or is malformed");
        }
        if (tables.isEmpty()) {
            throw new NoSpectrumException("This PalmSens session holds no impedance: it seems to have only DC runs ("
                    + String.join(", ", titles) + "). Upload the session with the impedance run.");
        }
        return Table.numbered(tables, "scan");
    }

    private static Run run(JsonParser json) throws IOException {
        Run run = new Run();
        List<Map<String, double[]>> own = new ArrayList<>();
        eachKey(json, key -> {
            switch (key) {
                case "title" -> run.title = json.getValueAsString("");
                case "timestamp" -> run.ticks = json.getValueAsLong();
                case "dataset" -> dataSet(json).ifPresent(own::add);
                case "eisdatalist" -> eachItem(json, item -> run.dataSets.addAll(scans(json)));
                default -> {}
            }
        });
        if (run.dataSets.isEmpty()) {
            run.dataSets.addAll(own);
        }
        return run;
    }

    /** The sub-scans of an entry if it has any, else its own data set. */
    private static List<Map<String, double[]>> scans(JsonParser json) throws IOException {
        List<Map<String, double[]>> own = new ArrayList<>();
        List<Map<String, double[]>> subScans = new ArrayList<>();
        eachKey(json, key -> {
            if (key.equals("dataset")) {
                dataSet(json).ifPresent(own::add);
            } else if (key.equals("subscans")) {
                eachItem(json, item -> subScans.addAll(scans(json)));
            }
        });
        return subScans.isEmpty() ? own : subScans;
    }

    private static Optional<Map<String, double[]>> dataSet(JsonParser json) throws IOException {
        Map<String, double[]> arrays = new HashMap<>();
        eachKey(json, key -> {
            if (key.equals("values")) {
                eachItem(json, item -> readArray(json, arrays));
            }
        });
        if (!arrays.keySet().containsAll(List.of("frequency", "zre", "zim"))) {
            return Optional.empty();
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        NAMES.forEach(name -> columns.put(name.getValue(), arrays.getOrDefault(name.getKey(), new double[0])));
        return Optional.of(columns);
    }

    private static void readArray(JsonParser json, Map<String, double[]> arrays) throws IOException {
        StringBuilder description = new StringBuilder();
        DoubleStream.Builder values = DoubleStream.builder();
        eachKey(json, key -> {
            if (key.equals("description")) {
                description.append(json.getValueAsString("").toLowerCase(Locale.ROOT));
            } else if (key.equals("datavalues")) {
                eachItem(json, item -> values.add(value(json)));
            }
        });
        double[] array = values.build().toArray();
        if (array.length > 0) {
            arrays.putIfAbsent(description.toString(), array);
        }
    }

    private static double value(JsonParser json) throws IOException {
        double[] value = {Double.NaN};
        eachKey(json, key -> {
            if (key.equals("v")) {
                value[0] = json.getValueAsDouble(Double.NaN);
            }
        });
        return value[0];
    }

    /** Keys are given in lower case, because older versions write them so. */
    private static void eachKey(JsonParser json, Visitor visitor) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName().toLowerCase(Locale.ROOT);
                json.nextToken();
                visitor.visit(key);
                json.skipChildren();
            }
        }
    }

    private static void eachItem(JsonParser json, Visitor visitor) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            for (int items = 1; json.nextToken() != JsonToken.END_ARRAY; items++) {
                Limits.check(items, Limits.MAX_FILE_POINTS, "points a file");
                visitor.visit("");
                json.skipChildren();
            }
        }
    }
}
