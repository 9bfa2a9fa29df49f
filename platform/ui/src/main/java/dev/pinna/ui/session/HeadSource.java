package dev.pinna.ui.session;

import dev.pinna.engine.tracker.Protocol;
import java.util.Optional;

/** What turns the listener's head. */
public enum HeadSource {
    OFF("Off"),
    MOUSE("Mouse"),
    OPENTRACK(Protocol.OPENTRACK.title()),
    OSC(Protocol.OSC.title());

    private final String title;

    HeadSource(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Empty unless it is a tracker. */
    public Optional<Protocol> protocol() {
        return switch (this) {
            case OFF, MOUSE -> Optional.empty();
            case OPENTRACK -> Optional.of(Protocol.OPENTRACK);
            case OSC -> Optional.of(Protocol.OSC);
        };
    }
}
