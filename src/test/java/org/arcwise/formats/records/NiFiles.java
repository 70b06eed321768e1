package org.arcwise.formats.records;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The simulated record of {@link Samples} as LabVIEW and DAQmx write it. */
public final class NiFiles {
    public enum Layout {
        BLOCKS,
        INTERLEAVED,
        BIG_ENDIAN,
        DAQMX
    }

    private static final List<String> NAMES = List.of("Current", "Cell 1", "Cell 2");
    private static final int CHUNK = 50;
    /** Of a count of the converter. */
    private static final double[] STEPS = {1e-2, 1e-4, 1e-4};

    private NiFiles() {}

    /** Four segments of two chunks, of which only the first segment describes the channels. */
    public static byte[] tdms(Layout layout) {
        ByteOrder order = layout == Layout.BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer file = ByteBuffer.allocate(20_000);
        for (int first = 0; first < Samples.COUNT; first += 2 * CHUNK) {
            int contents = 8 | (first == 0 ? 6 : 0) | new int[] {0, 32, 64, 128 | 32}[layout.ordinal()];
            file.order(ByteOrder.LITTLE_ENDIAN)
                    .put("TDSm".getBytes(StandardCharsets.US_ASCII))
                    .putInt(contents);
            int body = file.order(order).putInt(4713).putLong(0).putLong(0).position();
            if (first == 0) {
                describe(file, layout);
            }
            file.putLong(body - 8, file.position() - body);
            boolean inRows = layout == Layout.INTERLEAVED || layout == Layout.DAQMX;
            for (int i = 0; i < 2 * CHUNK * 3; i++) {
                int channel = inRows ? i % 3 : i / CHUNK % 3;
                double value = Samples.row(first + (inRows ? i / 3 : i / (3 * CHUNK) * CHUNK + i % CHUNK))[channel + 1];
                if (layout == Layout.DAQMX) {
                    file.putShort((short) Math.round((value - 1) / STEPS[channel]));
                } else {
                    file.putDouble(value);
                }
            }
            file.putLong(body - 16, file.position() - body);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static void describe(ByteBuffer file, Layout layout) {
        file.putInt(3);
        for (int channel = 0; channel < 3; channel++) {
            text(file, "/'Rig'/'" + NAMES.get(channel) + "'");
            if (layout == Layout.DAQMX) {
                file.putInt(0x1269).putInt(-1).putInt(1).putLong(CHUNK);
                file.putInt(1)
                        .putInt(3)
                        .putInt(0)
                        .putInt(2 * channel)
                        .putInt(0)
                        .putInt(0)
                        .putInt(1)
                        .putInt(6)
                        .putInt(6);
                text(file, "NI_Number_Of_Scales").putInt(7).putInt(2);
                text(text(file, "NI_Scale[1]_Scale_Type").putInt(0x20), "Linear");
                text(file, "NI_Scale[1]_Linear_Slope").putInt(10).putDouble(STEPS[channel]);
                text(file, "NI_Scale[1]_Linear_Y_Intercept").putInt(10).putDouble(1);
            } else {
                file.putInt(20).putInt(10).putInt(1).putLong(CHUNK).putInt(2);
            }
            text(file, "wf_increment").putInt(10).putDouble(1 / 2000.0);
            text(text(file, "unit_string").putInt(0x20), channel == 0 ? "Amps" : "Volts");
        }
    }

    private static ByteBuffer text(ByteBuffer file, String text) {
        return file.putInt(text.length()).put(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** With decimal commas, the current in mA, and a header before each half. */
    public static byte[] lvm(boolean timeColumn) {
        StringBuilder text = new StringBuilder(
                "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\n***End_of_Header***\t\n");
        for (int i = 0; i < Samples.COUNT; i++) {
            if (i % (Samples.COUNT / 2) == 0) {
                text.append(
                                "\t\nChannels\t3\nDate\t2025/03/04\nTime\t09:30:00,25\nY_Unit_Label\tmA\tVolts\tVolts\nX_Dimension\tTime\tTime\tTime\n")
                        .append(
                                "Delta_X\t5,0E-4\t5,0E-4\t5,0E-4\n***End_of_Header***\nX_Value\tCurrent\tCell 1\tCell 2\tComment\n");
            }
            double[] row = Samples.row(i);
            text.append(timeColumn ? String.format(Locale.GERMANY, "%f", row[0]) : "")
                    .append(String.format(Locale.GERMANY, "\t%f\t%f\t%f\r\n", 1000 * row[1], row[2], row[3]));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
