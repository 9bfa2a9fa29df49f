package dev.pinna.api;

import java.util.Locale;

/** The order of the channels in a file that holds a set of loudspeakers, each at both ears. */
public enum SetOrder {
    /** Whichever the file names, or else its content shows. */
    AUTO,
    HESUVI,
    /** One loudspeaker after another in WAV order, each at the left ear and then the right. */
    SPEAKERS;

    /** As chain files spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
