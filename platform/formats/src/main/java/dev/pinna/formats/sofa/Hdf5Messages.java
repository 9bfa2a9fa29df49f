package dev.pinna.formats.sofa;

import java.util.List;

/** The messages that describe an object, by part IV of the HDF5 File Format Specification, in versions that libmysofa reads. */
final class Hdf5Messages {
    private static final int DATASPACE = 1;
    private static final int LINK_INFO = 2;
    private static final int DATATYPE = 3;
    private static final int FILL_VALUE = 5;
    private static final int LAYOUT = 8;
    private static final int GROUP_INFO = 10;
    private static final int ATTRIBUTE = 12;

    private Hdf5Messages() {}

    static Hdf5Bytes objectHeader(Hdf5Bytes messages) {
        int sizeHasFourBytes = 2;
        return Hdf5Bytes.signed("OHDR", 2)
                .u8(sizeHasFourBytes)
                .u32(messages.size())
                .add(messages)
                .checksum();
    }

    /** A group whose links are in a {@link Hdf5Links heap}. */
    static Hdf5Bytes group(long heapAddress, long indexAddress) {
        return message(LINK_INFO, new Hdf5Bytes().u8(0, 0).u64(heapAddress, indexAddress))
                .add(message(GROUP_INFO, new Hdf5Bytes().u8(0, 0)));
    }

    /** An array of doubles that lies in one piece at an address, or {@link Hdf5Bytes#NOWHERE}. */
    static Hdf5Bytes dataset(long[] shape, long address, long sizeBytes) {
        int allocatedLateFilledIfSet = 0x0A;
        int contiguous = 1;
        return message(DATASPACE, dataspace(shape))
                .add(message(DATATYPE, doubleType()))
                .add(message(FILL_VALUE, new Hdf5Bytes().u8(3, allocatedLateFilledIfSet)))
                .add(message(LAYOUT, new Hdf5Bytes().u8(3, contiguous).u64(address, sizeBytes)));
    }

    /** Text attributes, given as a name and its value in turn. */
    static Hdf5Bytes texts(String... namesAndValues) {
        Hdf5Bytes messages = new Hdf5Bytes();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Hdf5Bytes value = new Hdf5Bytes().text(namesAndValues[i + 1]).u8(0);
            boolean ascii = value.size() == namesAndValues[i + 1].length() + 1;
            Hdf5Bytes stringType =
                    new Hdf5Bytes().u8(0x13, ascii ? 0 : 0x10, 0, 0).u32(value.size());
            messages.add(attribute(namesAndValues[i], stringType, dataspace(), value));
        }
        return messages;
    }

    /** The attribute that gives a dataset's dimensions, each as the index of a reference in a global heap. */
    static Hdf5Bytes dimensionList(long heapAddress, List<Integer> indexes) {
        Hdf5Bytes listOfReferences =
                new Hdf5Bytes().u8(0x19, 0, 0, 0).u32(16).u8(0x17, 0, 0, 0).u32(8);
        Hdf5Bytes value = new Hdf5Bytes();
        indexes.forEach(index -> value.u32(1).u64(heapAddress).u32(index));
        return attribute("DIMENSION_LIST", listOfReferences, dataspace(indexes.size()), value);
    }

    /** IEEE 754: the sign's bit, the size, the bits in use, the places of exponent and mantissa, and the bias. */
    private static Hdf5Bytes doubleType() {
        return new Hdf5Bytes()
                .u8(0x11, 0x20, 63, 0)
                .u32(8)
                .u16(0)
                .u16(64)
                .u8(52, 11, 0, 52)
                .u32(1023);
    }

    /** With no dimension, a scalar. */
    private static Hdf5Bytes dataspace(long... shape) {
        return new Hdf5Bytes().u8(2, shape.length, 0, shape.length == 0 ? 0 : 1).u64(shape);
    }

    private static Hdf5Bytes attribute(String name, Hdf5Bytes type, Hdf5Bytes space, Hdf5Bytes value) {
        Hdf5Bytes head = new Hdf5Bytes()
                .u8(3, 0)
                .u16(name.length() + 1)
                .u16(type.size())
                .u16(space.size())
                .u8(0);
        return message(ATTRIBUTE, head.text(name).u8(0).add(type).add(space).add(value));
    }

    private static Hdf5Bytes message(int type, Hdf5Bytes body) {
        return new Hdf5Bytes().u8(type).u16(body.size()).u8(0).add(body);
    }
}
