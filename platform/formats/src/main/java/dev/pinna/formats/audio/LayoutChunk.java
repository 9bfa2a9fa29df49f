package dev.pinna.formats.audio;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Ends a WAV file with the mask of the loudspeakers that its pairs of channels stand for. The chunk comes after the
 * samples and has an even size, so other programs pass over it. The format's own mask would make them remix the channels.
 */
record LayoutChunk(WavEncoder wav, ChannelLayout layout) implements Encoder {
    private static final String ID = "spkr";
    private static final int BYTES = 8 + Integer.BYTES;
    private static final int RIFF_SIZE_AT = 4;

    /** The layout that a file notes, if it has two channels for each of its loudspeakers. */
    static Optional<ChannelLayout> read(Path file, int channels) {
        try (InputFile input = new InputFile(file)) {
            if (!input.text(0, 4).equals("RIFF") || channels % 2 != 0) {
                return Optional.empty();
            }
            return Optional.ofNullable(Chunk.index(input, LITTLE_ENDIAN).get(ID))
                    .filter(chunk -> chunk.size() == Integer.BYTES && chunk.end() <= input.size())
                    .map(chunk ->
                            chunk.head(input, Integer.BYTES, LITTLE_ENDIAN).getInt())
                    .flatMap(mask -> ChannelLayout.ofMask(mask, channels / 2));
        }
    }

    @Override
    public int blockFrames() {
        return wav.blockFrames();
    }

    @Override
    public ByteBuffer header() {
        ByteBuffer header = wav.header();
        return header.putInt(RIFF_SIZE_AT, header.getInt(RIFF_SIZE_AT) + BYTES);
    }

    @Override
    public ByteBuffer encode(double[] samples, int frameCount) {
        return wav.encode(samples, frameCount);
    }

    @Override
    public ByteBuffer trailer() {
        ByteBuffer before = wav.trailer();
        return ByteBuffer.allocate(before.remaining() + BYTES)
                .order(LITTLE_ENDIAN)
                .put(before)
                .put(ID.getBytes(US_ASCII))
                .putInt(Integer.BYTES)
                .putInt(layout.mask())
                .flip();
    }
}
