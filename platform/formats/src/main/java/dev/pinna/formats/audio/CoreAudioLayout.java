package dev.pinna.formats.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;

/**
 * The layout of uncompressed sound in Apple's formats: AIFF, CAF and QuickTime. They can state any order of channels, and
 * ffmpeg 5 names the speakers without sorting them, so only a statement that is in WAV order counts.
 */
final class CoreAudioLayout {
    private static final int DESCRIPTIONS = 0;
    private static final int BITMAP = 1;
    private static final int HEAD_BYTES = 12;
    private static final int DESCRIPTION_BYTES = 20;
    private static final int MAX_BYTES = HEAD_BYTES + DESCRIPTION_BYTES * Channel.values().length;
    private static final int MAX_CHUNKS = 1000;
    private static final int MAX_MOVIE_HEADER_BYTES = 32 << 20;

    /** The masks of the named layouts that are in WAV order: quadraphonic, and MPEG's "A" forms of 3.0 to 7.1. */
    private static final Map<Integer, Integer> NAMED =
            Map.of(108, 0x33, 113, 0x7, 115, 0x107, 117, 0x607, 121, 0x60F, 125, 0x13F, 126, 0xFF);

    private CoreAudioLayout() {}

    /** From an AudioChannelLayout structure at a position. */
    static Optional<ChannelLayout> at(InputFile file, long position, int channels) {
        return ChannelLayout.ofMask(
                mask(ByteBuffer.wrap(file.text(position, MAX_BYTES).getBytes(ISO_8859_1))), channels);
    }

    /** CAF is a row of chunks: four letters, a 64-bit length, the content. */
    static Optional<ChannelLayout> ofCaf(InputFile file, int channels) {
        long position = 8;
        for (int i = 0; i < MAX_CHUNKS && position > 0 && position < file.size() - 12; i++) {
            if (file.text(position, 4).equals("chan")) {
                return at(file, position + 12, channels);
            }
            position += 12 + file.bytes(position + 4, 8).getLong();
        }
        return ChannelLayout.ofMask(0, channels);
    }

    /** Whether a QuickTime file states, for one of its tracks, so many channels in WAV order. */
    static boolean isInMovie(InputFile file, int channels) {
        long position = 0;
        for (int i = 0; i < MAX_CHUNKS && position >= 0 && position < file.size() - 16; i++) {
            ByteBuffer atom = file.bytes(position, 16);
            long size = atom.getInt(0) == 1 ? atom.getLong(8) : Integer.toUnsignedLong(atom.getInt(0));
            if (size > 0 && file.text(position + 4, 4).equals("moov")) {
                return isInHeader(file, position, (int) Math.min(size, MAX_MOVIE_HEADER_BYTES), channels);
            }
            position += size;
        }
        return false;
    }

    private static boolean isInHeader(InputFile file, long start, int bytes, int channels) {
        String mark = "chan\0\0\0\0";
        String header = file.text(start, bytes);
        for (int found = header.indexOf(mark); found >= 0; found = header.indexOf(mark, found + 1)) {
            if (at(file, start + found + mark.length(), channels).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static int mask(ByteBuffer layout) {
        if (layout.limit() < HEAD_BYTES) {
            return 0;
        }
        int kind = layout.getInt(0) >>> 16;
        return switch (kind) {
            case DESCRIPTIONS -> describedMask(layout);
            case BITMAP -> layout.getInt(4);
            default -> NAMED.getOrDefault(kind, 0);
        };
    }

    /** The labels 1 to 18 are WAV's channels. */
    private static int describedMask(ByteBuffer layout) {
        int mask = 0;
        for (int i = 0; i < layout.getInt(8); i++) {
            int at = HEAD_BYTES + i * DESCRIPTION_BYTES;
            int label = at + Integer.BYTES <= layout.limit() ? layout.getInt(at) : 0;
            if (label < 1 || label > Channel.values().length || 1 << (label - 1) <= mask) {
                return 0;
            }
            mask |= 1 << (label - 1);
        }
        return mask;
    }
}
