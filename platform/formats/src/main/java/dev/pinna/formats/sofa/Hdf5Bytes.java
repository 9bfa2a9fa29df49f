package dev.pinna.formats.sofa;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.checksum.ChecksumUtils;
import java.io.ByteArrayOutputStream;

/** One structure of an HDF5 file, built field by field. Numbers are little-endian. */
final class Hdf5Bytes {
    /** The address of what is not there. */
    static final long NOWHERE = -1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** A structure that starts with a signature, and then its version. */
    static Hdf5Bytes signed(String signature, int version) {
        return new Hdf5Bytes().text(signature).u8(version);
    }

    /** The hash of names and of checksums alike. */
    static int hash(byte[] bytes) {
        return ChecksumUtils.checksum(bytes);
    }

    Hdf5Bytes u8(int... values) {
        for (int value : values) {
            bytes.write(value);
        }
        return this;
    }

    Hdf5Bytes u16(int value) {
        return u8(value, value >> 8);
    }

    Hdf5Bytes u32(int value) {
        return u16(value).u16(value >> 16);
    }

    Hdf5Bytes u64(long... values) {
        for (long value : values) {
            u32((int) value).u32((int) (value >> 32));
        }
        return this;
    }

    Hdf5Bytes text(String text) {
        return add(text.getBytes(UTF_8));
    }

    Hdf5Bytes add(Hdf5Bytes other) {
        return add(other.toArray());
    }

    Hdf5Bytes add(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    Hdf5Bytes paddedTo(int size) {
        return add(new byte[size - size()]);
    }

    /** Appends the checksum of all that it holds. */
    Hdf5Bytes checksum() {
        return u32(hash(toArray()));
    }

    int size() {
        return bytes.size();
    }

    byte[] toArray() {
        return bytes.toByteArray();
    }
}
