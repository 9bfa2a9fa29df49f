package dev.pinna.formats.sofa;

import static dev.pinna.formats.sofa.Hdf5Bytes.NOWHERE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A group's links in dense storage: a fractal heap of one block, and a B-tree of one leaf that indexes it by name. See
 * parts III.G and III.A.2 of the HDF5 File Format Specification. Both have room for the few names of a SOFA file.
 */
final class Hdf5Links {
    private static final int BLOCK_BYTES = 1024;
    private static final int HEAP_HEADER_BYTES = 146;
    private static final int LEAF_BYTES = 512;
    private static final int HEAP_ID_BYTES = 7;
    private static final int INDEX_OF_LINK_NAMES = 5;

    private Hdf5Links() {}

    /** Appends the links to a file, and returns the group's messages. libmysofa reads them in the map's order. */
    static Hdf5Bytes append(Hdf5Bytes file, Map<String, Long> addressByName) {
        long heapAddress = file.size();
        Hdf5Bytes block = Hdf5Bytes.signed("FHDB", 0).u64(heapAddress).u32(0);
        SortedMap<Integer, Hdf5Bytes> heapIdByHash = new TreeMap<>(Integer::compareUnsigned);
        int order = 0;
        for (Map.Entry<String, Long> target : addressByName.entrySet()) {
            Hdf5Bytes link = link(target.getKey(), order++, target.getValue());
            heapIdByHash.put(
                    Hdf5Bytes.hash(target.getKey().getBytes(UTF_8)),
                    new Hdf5Bytes().u8(0).u32(block.size()).u16(link.size()));
            block.add(link);
        }
        file.add(heapHeader(heapAddress + HEAP_HEADER_BYTES, order, BLOCK_BYTES - block.size()));
        file.add(block.paddedTo(BLOCK_BYTES));

        long leafAddress = file.size();
        Hdf5Bytes leaf = Hdf5Bytes.signed("BTLF", 0).u8(INDEX_OF_LINK_NAMES);
        heapIdByHash.forEach((hash, heapId) -> leaf.u32(hash).add(heapId));
        file.add(leaf.checksum().paddedTo(LEAF_BYTES));

        long indexAddress = file.size();
        file.add(indexHeader(leafAddress, order));
        return Hdf5Messages.group(heapAddress, indexAddress);
    }

    /** libmysofa knows only the form that holds the order of creation. */
    private static Hdf5Bytes link(String name, long order, long address) {
        int hasOrder = 4;
        return new Hdf5Bytes()
                .u8(1, hasOrder)
                .u64(order)
                .u8(name.length())
                .text(name)
                .u64(address);
    }

    private static Hdf5Bytes heapHeader(long blockAddress, int linkCount, int freeBytes) {
        return Hdf5Bytes.signed("FRHP", 0)
                .u16(HEAP_ID_BYTES)
                .u16(0) // no filters
                .u8(0) // no checksum in the block
                .u32(4096) // the largest object
                .u64(0, NOWHERE) // no huge objects
                .u64(freeBytes, NOWHERE) // free space, with no manager
                .u64(BLOCK_BYTES, BLOCK_BYTES, 0, linkCount) // managed and allocated space, the iterator, the objects
                .u64(0, 0, 0, 0) // size and number of huge and of tiny objects
                .u16(4) // the width of the table of blocks
                .u64(BLOCK_BYTES, 1 << 16) // the first block's size, and the largest
                .u16(32) // bits in an offset
                .u16(1) // rows to start with
                .u64(blockAddress)
                .u16(0) // no rows yet: the root is the block itself
                .checksum();
    }

    private static Hdf5Bytes indexHeader(long leafAddress, int linkCount) {
        return Hdf5Bytes.signed("BTHD", 0)
                .u8(INDEX_OF_LINK_NAMES)
                .u32(LEAF_BYTES)
                .u16(Integer.BYTES + HEAP_ID_BYTES)
                .u16(0) // depth
                .u8(100, 40) // how full a node is split or merged, in percent
                .u64(leafAddress)
                .u16(linkCount)
                .u64(linkCount)
                .checksum();
    }
}
