package org.arcwise.formats.arrays;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;

/** What the segments so far have said of one object of a TDMS file, and where its values lie in the latest. */
final class TdmsChannel {
    static final int STRING = 0x20;
    static final int TIMESTAMP = 0x44;

    private static final int COMPLEX_SINGLE = 0x08000C;
    private static final int COMPLEX_DOUBLE = 0x10000D;
    private static final Map<Integer, NumberType> TYPES = Map.ofEntries(
            Map.entry(1, NumberType.INT8),
            Map.entry(2, NumberType.INT16),
            Map.entry(3, NumberType.INT32),
            Map.entry(4, NumberType.INT64),
            Map.entry(5, NumberType.UINT8),
            Map.entry(6, NumberType.UINT16),
            Map.entry(7, NumberType.UINT32),
            Map.entry(8, NumberType.UINT64),
            Map.entry(9, NumberType.FLOAT32),
            Map.entry(10, NumberType.FLOAT64),
            Map.entry(0x19, NumberType.FLOAT32),
            Map.entry(0x1A, NumberType.FLOAT64),
            Map.entry(0x21, NumberType.UINT8),
            Map.entry(COMPLEX_SINGLE, NumberType.FLOAT32),
            Map.entry(COMPLEX_DOUBLE, NumberType.FLOAT64));

    /** Those that say how to read the values. */
    final Map<String, Object> properties = new HashMap<>();

    boolean hasData;
    int typeCode;
    /** Of a number, or of one part of a complex one; null for anything else. */
    @Nullable
    NumberType type;

    long perChunk;
    long chunkBytes;
    /** Where DAQmx wrote the converter's raw counts: the widths of its buffers, and this channel's place in one. */
    long[] bufferWidths = {};

    int buffer;
    long offsetInRow;
    long firstByte;
    long strideBytes;
    long inSegment;
    long total;

    static @Nullable NumberType typeOf(int code) {
        return TYPES.get(code);
    }

    static int bytesOf(int code) throws IOException {
        NumberType type = typeOf(code);
        if (type == null && code != TIMESTAMP) {
            throw new IOException("A value of unknown size");
        }
        return type == null ? 16 : isComplex(code) ? 2 * type.bytes : type.bytes;
    }

    static boolean isComplex(int code) {
        return code == COMPLEX_SINGLE || code == COMPLEX_DOUBLE;
    }

    double number(String property, double absent) {
        return properties.get(property) instanceof Double value ? value : absent;
    }

    /** From raw values to the channel's unit; empty for a scale that is not a polynomial, such as a thermocouple's. */
    Optional<DoubleUnaryOperator> scaling() {
        DoubleUnaryOperator scaling = DoubleUnaryOperator.identity();
        int scale =
                "scaled".equals(properties.get("NI_Scaling_Status")) ? -1 : (int) number("NI_Number_Of_Scales", 0) - 1;
        while (scale >= 0 && properties.get("NI_Scale[" + scale + "]_Scale_Type") instanceof String kind) {
            String prefix = "NI_Scale[" + scale + "]_" + kind + "_";
            double[] terms = kind.equals("Linear")
                    ? new double[] {number(prefix + "Y_Intercept", 0), number(prefix + "Slope", 1)}
                    : IntStream.range(0, (int) Math.min(20, number(prefix + "Coefficients_Size", 4)))
                            .mapToDouble(power -> number(prefix + "Coefficients[" + power + "]", 0))
                            .toArray();
            if (!kind.matches("Linear|Polynomial") || terms.length == 0) {
                return Optional.empty();
            }
            scaling = scaling.compose(new PolynomialFunction(terms)::value);
            double input = number(prefix + "Input_Source", -1);
            scale = input < scale ? (int) input : -1;
        }
        return Optional.of(scaling);
    }
}
