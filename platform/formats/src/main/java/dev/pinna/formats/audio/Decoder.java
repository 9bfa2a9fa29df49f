package dev.pinna.formats.audio;

import java.util.List;
import java.util.OptionalDouble;

/** What each file format implements for reading. {@link DecodingReader} adds all that they have in common. */
interface Decoder extends AutoCloseable {
    AudioInfo info();

    /** The format in words, such as "WAV, 24-bit". */
    String encoding();

    /** Decodes some frames, at most so many, with their channels interleaved. Returns how many: 0 at the end. */
    int decode(double[] into, int maxFrames);

    /** Moves to a frame, which is not past the end if the length is known. */
    void seek(long frame);

    /** See {@link AudioReader#durationS}. */
    default OptionalDouble durationS() {
        return info().durationS();
    }

    /** See {@link AudioReader#notices}. */
    default List<String> notices() {
        return List.of();
    }

    /** Frees what it holds apart from its {@link InputFile}, which belongs to the caller. */
    @Override
    default void close() {}
}
