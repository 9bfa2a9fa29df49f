package dev.pinna.formats.sofa;

import static dev.pinna.formats.sofa.Hdf5Bytes.NOWHERE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * Writes as much of netCDF-4 as a SOFA file needs: dimensions, arrays of doubles, and text attributes. jHDF's own writer
 * will not do. It puts a group's links in its header, where libmysofa refuses them, and it has no references, by which
 * an array names its dimensions.
 */
final class NetCdfWriter {
    private static final int SUPERBLOCK_BYTES = 48;
    private static final int GLOBAL_HEAP_BYTES = 4096;

    private static final int GLOBAL_HEAP_ADDRESS = SUPERBLOCK_BYTES;

    private final Hdf5Bytes file = new Hdf5Bytes().paddedTo(SUPERBLOCK_BYTES + GLOBAL_HEAP_BYTES);
    private final Map<String, Long> addressByName = new LinkedHashMap<>();
    private final Map<String, Integer> sizeByDimension = new HashMap<>();

    /** The global heap's objects, each the address of a dimension. */
    private final List<Long> references = new ArrayList<>();

    /** Dimensions come before the variables that use them. libmysofa reads the size from the end of the NAME. */
    void addDimension(String name, int size) {
        sizeByDimension.put(name, size);
        String mark = String.format(Locale.ROOT, "This is a netCDF dimension but not a netCDF variable.%10d", size);
        addObject(
                name,
                Hdf5Messages.dataset(new long[] {size}, NOWHERE, (long) size * Double.BYTES)
                        .add(Hdf5Messages.texts("CLASS", "DIMENSION_SCALE", "NAME", mark)));
    }

    /**
     * Adds an array, whose last index runs fastest.
     *
     * @param dimensionNames separated by spaces
     * @param attributes a name and its value in turn
     */
    void addVariable(String name, String dimensionNames, double[] values, String... attributes) {
        List<String> names = List.of(dimensionNames.split(" "));
        long[] shape = names.stream().mapToLong(this::sizeOf).toArray();
        if (values.length != LongStream.of(shape).reduce(1, Math::multiplyExact)) {
            throw new IllegalArgumentException(values.length + " values do not fill " + name);
        }
        ByteBuffer data = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        data.asDoubleBuffer().put(values);
        long address = file.size();
        file.add(data.array());
        addObject(
                name,
                Hdf5Messages.dataset(shape, address, data.capacity())
                        .add(Hdf5Messages.dimensionList(
                                GLOBAL_HEAP_ADDRESS,
                                names.stream().map(this::referTo).toList()))
                        .add(Hdf5Messages.texts(attributes)));
    }

    /** The whole file, with these attributes of its own. */
    byte[] finish(String... attributes) {
        Hdf5Bytes root = Hdf5Links.append(file, addressByName).add(Hdf5Messages.texts(attributes));
        long rootAddress = file.size();
        file.add(Hdf5Messages.objectHeader(root));
        byte[] head = superblock(rootAddress).add(globalHeap()).toArray();
        return ByteBuffer.wrap(file.toArray()).put(head).array();
    }

    private void addObject(String name, Hdf5Bytes messages) {
        addressByName.put(name, (long) file.size());
        file.add(Hdf5Messages.objectHeader(messages));
    }

    private int sizeOf(String dimension) {
        return Objects.requireNonNull(sizeByDimension.get(dimension), dimension);
    }

    /** Returns the index in the global heap, which counts from 1. */
    private int referTo(String dimension) {
        references.add(Objects.requireNonNull(addressByName.get(dimension)));
        return references.size();
    }

    private Hdf5Bytes superblock(long rootAddress) {
        return new Hdf5Bytes()
                .u8(0x89)
                .text("HDF\r\n\u001A\n")
                .u8(2, Long.BYTES, Long.BYTES, 0) // version, sizes of an address and a length, flags
                .u64(0, NOWHERE, file.size(), rootAddress)
                .checksum();
    }

    private Hdf5Bytes globalHeap() {
        Hdf5Bytes heap = Hdf5Bytes.signed("GCOL", 1).u8(0, 0, 0).u64(GLOBAL_HEAP_BYTES);
        for (int i = 0; i < references.size(); i++) {
            heap.u16(i + 1).u16(0).u32(0).u64(Long.BYTES, references.get(i));
        }
        // Object 0 is the free space.
        int freeBytes = GLOBAL_HEAP_BYTES - heap.size();
        return heap.u64(0, freeBytes);
    }
}
