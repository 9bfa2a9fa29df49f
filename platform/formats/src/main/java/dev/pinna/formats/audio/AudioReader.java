package dev.pinna.formats.audio;

import java.util.List;
import java.util.OptionalDouble;

/** An audio file, read a block at a time by one thread. A damaged file throws when the damage is reached. */
public interface AudioReader extends AutoCloseable {
    AudioInfo info();

    /**
     * Fills each channel from index 0 with the next frames. Every sample is finite.
     *
     * @return the number read, which is less than {@code frames} only at the end, and then 0
     */
    int read(float[][] into, int frames);

    /** Moves to a frame, or to the end if there are fewer. In a film or other long file, it may be a millisecond off. */
    void seek(long frame);

    /** The length, which is only the container's word for it if the number of frames is unknown. */
    default OptionalDouble durationS() {
        return info().durationS();
    }

    /** What the user should know of how the file is read, each naming it. Damage is known only once it has been read. */
    default List<String> notices() {
        return List.of();
    }

    @Override
    void close();
}
