package dev.pinna.formats.audio;

import dev.pinna.api.Ear;
import java.util.List;

/** The channel order of HeSuVi's impulse responses. A file of 7 channels holds the first half, to be mirrored. */
public final class Hesuvi {
    /** The loudspeakers of a 7.1 layout, without the subwoofer. */
    public enum Speaker {
        FRONT_LEFT,
        FRONT_RIGHT,
        CENTER,
        SIDE_LEFT,
        SIDE_RIGHT,
        BACK_LEFT,
        BACK_RIGHT
    }

    /** The path from one loudspeaker to one ear. */
    public record Channel(Speaker speaker, Ear ear) {}

    /** The second half mirrors the first, so on the right the right ear comes first. */
    public static final List<Channel> CHANNELS = List.of(
            new Channel(Speaker.FRONT_LEFT, Ear.LEFT),
            new Channel(Speaker.FRONT_LEFT, Ear.RIGHT),
            new Channel(Speaker.SIDE_LEFT, Ear.LEFT),
            new Channel(Speaker.SIDE_LEFT, Ear.RIGHT),
            new Channel(Speaker.BACK_LEFT, Ear.LEFT),
            new Channel(Speaker.BACK_LEFT, Ear.RIGHT),
            new Channel(Speaker.CENTER, Ear.LEFT),
            new Channel(Speaker.FRONT_RIGHT, Ear.RIGHT),
            new Channel(Speaker.FRONT_RIGHT, Ear.LEFT),
            new Channel(Speaker.SIDE_RIGHT, Ear.RIGHT),
            new Channel(Speaker.SIDE_RIGHT, Ear.LEFT),
            new Channel(Speaker.BACK_RIGHT, Ear.RIGHT),
            new Channel(Speaker.BACK_RIGHT, Ear.LEFT),
            new Channel(Speaker.CENTER, Ear.RIGHT));

    private Hesuvi() {}
}
