package org.arcwise.formats.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/** MATLAB 7.3, which is HDF5: a struct is a group, and cells and arrays of structs refer to nodes kept apart. */
final class Mat73 {
    /** Held, because a logger that nothing refers to forgets its level. The library logs every file that it opens. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("io.jhdf");

    private static final Pattern NUMERIC = Pattern.compile("double|single|u?int\\d+|logical");

    private final ArrayFile into;
    private final Map<Long, Node> referred = new HashMap<>();

    private Mat73(ArrayFile into) {
        this.into = into;
    }

    static void list(SeekableByteChannel file, ArrayFile into) throws IOException {
        LIBRARY_LOG.setLevel(Level.SEVERE);
        HdfValues.guarded(() -> {
            Map<String, Node> top = HdfFile.fromByteBuffer(whole(file)).getChildren();
            Mat73 reader = new Mat73(into);
            if (top.get("#refs#") instanceof Group references) {
                references.getChildren().values().stream()
                        .filter(node -> !node.isLink())
                        .forEach(node -> reader.referred.put(node.getAddress(), node));
            }
            for (Node node : top.values()) {
                if (!node.getName().startsWith("#")) {
                    reader.node(node, "", node.getName(), 0);
                }
            }
            return top;
        });
    }

    /** On a channel the library sets aside as much memory as a damaged header claims. On a buffer it only takes slices. */
    private static ByteBuffer whole(SeekableByteChannel file) throws IOException {
        return file instanceof SeekableInMemoryByteChannel held
                ? ByteBuffer.wrap(held.array(), 0, (int) held.size())
                : ((FileChannel) file).map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    }

    private void node(@Nullable Node node, String group, String written, int depth) throws IOException {
        into.count();
        // A link may lead to another file of the server.
        if (node == null || node.isLink() || depth > Mat5.MAX_DEPTH) {
            throw new IOException("A link, a reference to nothing, or a node nested too deeply");
        }
        String name = Row.shorten(written, 64);
        String kind = kindOf(node);
        if (node instanceof Group struct && (kind.equals("struct") || kind.isEmpty())) {
            for (Node field : struct.getChildren().values()) {
                if (field instanceof Dataset elements
                        && kindOf(field).isEmpty()
                        && elements.getDataType() instanceof Reference) {
                    long[] addresses = addresses(elements);
                    for (int i = 0; i < addresses.length; i++) {
                        node(
                                referred.get(addresses[i]),
                                ArrayFile.path(group, name + "(" + (i + 1) + ")"),
                                field.getName(),
                                depth + 1);
                    }
                } else {
                    node(field, ArrayFile.path(group, name), field.getName(), depth + 1);
                }
            }
        } else if (!(node instanceof Dataset dataset)) {
            into.addUnreadable(group, name, "an object or a sparse matrix");
        } else if (dataset.getAttribute("MATLAB_empty") != null) {
            into.addUnreadable(group, name, "empty");
        } else if (kind.equals("cell")) {
            long[] addresses = addresses(dataset);
            for (int i = 0; i < addresses.length; i++) {
                node(referred.get(addresses[i]), group, name + "{" + (i + 1) + "}", depth + 1);
            }
        } else if (kind.equals("char") && dataset.getSize() <= Mat5.MAX_TEXT) {
            HdfValues values = new HdfValues(dataset, false);
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < dataset.getSize(); i++) {
                text.append((char) values.at(i));
            }
            into.addText(group, name, text.toString());
        } else if (NUMERIC.matcher(kind).matches()) {
            numbers(dataset, group, name);
        } else {
            into.addUnreadable(group, name, kind.equals("char") ? "text" : "a table or an object");
        }
    }

    /** HDF5 lists the sides in the opposite order. */
    private void numbers(Dataset dataset, String group, String name) {
        int[] sides =
                Arrays.stream(dataset.getDimensions()).filter(side -> side != 1).toArray();
        if (sides.length > 2) {
            into.addUnreadable(group, name, "more than two dimensions");
            return;
        }
        Limits.checkRecordSize(Arrays.stream(sides)
                .asDoubleStream()
                .reduce(dataset.getDataType().getSize(), (a, b) -> a * b));
        into.add(new NumberArray(
                group,
                name,
                "",
                sides.length > 0 ? sides[sides.length - 1] : 1,
                sides.length > 1 ? sides[0] : 1,
                dataset.isCompound(),
                Double.NaN,
                imaginary -> HdfValues.guarded(() -> new HdfValues(dataset, imaginary))));
    }

    private static long[] addresses(Dataset references) {
        Limits.check(references.getSize(), Limits.MAX_ARRAYS, "arrays a file");
        return (long[]) references.getDataFlat();
    }

    private static String kindOf(Node node) {
        Attribute kind = node.getAttribute("MATLAB_class");
        return kind != null && kind.getSize() == 1 && kind.getData() instanceof String text ? text : "";
    }
}
