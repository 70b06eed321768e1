package org.arcwise.formats.arrays;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.arcwise.formats.limits.Limits;
import org.arcwise.spectrum.InvalidInputException;

/** The values of an HDF5 dataset, read a chunk or a block at a time. */
final class HdfValues implements NumberArray.Values {
    private static final int MAX_CHUNK_BYTES = 4 * Limits.MEGABYTE;

    private final Dataset dataset;
    private final int[] sides;
    private final int[] chunkSides;
    private final int elementBytes;
    private final int partOffset;
    private final NumberType type;
    private final ByteOrder order;
    private final int[] corner;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private long firstHeld;

    HdfValues(Dataset dataset, boolean imaginary) throws IOException {
        this.dataset = dataset;
        sides = dataset.getDimensions();
        DataType element = dataset.getDataType();
        elementBytes = element.getSize();
        CompoundDataType.CompoundDataMember part = element instanceof CompoundDataType parts
                ? parts.getMembers().stream()
                        .filter(member -> member.getName().startsWith("i") == imaginary)
                        .findFirst()
                        .orElseThrow()
                : null;
        partOffset = part == null ? 0 : part.getOffset();
        DataType number = part == null ? element : part.getDataType();
        String prefix = number instanceof FloatingPoint ? "FLOAT" : ((FixedPoint) number).isSigned() ? "INT" : "UINT";
        type = NumberType.valueOf(prefix + 8 * number.getSize());
        order = ((OrderedDataType) number).getByteOrder();
        chunkSides = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : new int[0];
        corner = new int[sides.length];
        if (elementBytes > 16
                || partOffset < 0
                || partOffset + type.bytes > elementBytes
                || Arrays.stream(chunkSides).anyMatch(side -> side < 1)
                || (chunkSides.length > 0 && chunkSides.length < sides.length)) {
            throw new IOException("An impossible layout");
        }
        Limits.check(
                (long) Arrays.stream(chunkSides).asDoubleStream().reduce(elementBytes, (a, b) -> a * b),
                MAX_CHUNK_BYTES,
                "bytes in one chunk of an array");
    }

    /** The library meets a malformed file with whatever exception it runs into, follows a loop in it, or asks for an array of the size that it claims. */
    static <T> T guarded(Callable<T> work) throws IOException {
        try {
            return work.call();
        } catch (InvalidInputException pastLimit) {
            throw pastLimit;
        } catch (Exception | StackOverflowError | OutOfMemoryError malformed) {
            throw new IOException(malformed);
        }
    }

    @Override
    public double at(long index) throws IOException {
        long place =
                (dataset instanceof ChunkedDataset chunked ? inChunk(chunked, index) : inBlock(index)) * elementBytes;
        if (place + elementBytes > held.limit()) {
            throw new EOFException();
        }
        return type.read(held.order(order).position((int) place + partOffset));
    }

    private long inChunk(ChunkedDataset chunked, long index) throws IOException {
        boolean moved = held.limit() == 0;
        long rest = index;
        long place = 0;
        long stride = 1;
        for (int side = sides.length - 1; side >= 0; side--) {
            int along = (int) (rest % sides[side]);
            rest /= sides[side];
            int start = along - along % chunkSides[side];
            moved |= start != corner[side];
            corner[side] = start;
            place += (along - start) * stride;
            stride *= chunkSides[side];
        }
        if (moved) {
            held = ByteBuffer.wrap(guarded(() -> chunked.getDecompressedChunk(corner.clone())));
        }
        return place;
    }

    private long inBlock(long index) throws IOException {
        if (index >= firstHeld + held.limit() / elementBytes) {
            if (dataset instanceof ContiguousDataset contiguous) {
                int bytes = (int) Math.min(Window.BYTES / elementBytes, dataset.getSize() - index) * elementBytes;
                held = guarded(() -> dataset.getHdfFile()
                        .getHdfBackingStorage()
                        .readBufferFromAddress(contiguous.getDataAddress() + index * elementBytes, bytes));
                firstHeld = index;
            } else {
                held = guarded(() -> ((DatasetBase) dataset).getDataBuffer().slice());
            }
        }
        return index - firstHeld;
    }
}
