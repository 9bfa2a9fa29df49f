package dev.pinna.engine.tracker;

/** What a tracker speaks. */
public enum Protocol {
    OPENTRACK("opentrack", 4242, 250),
    OSC("OSC", 9000, 50);

    private final String title;
    private final int usualPort;
    private final double usualRateHz;

    Protocol(String title, int usualPort, double usualRateHz) {
        this.title = title;
        this.usualPort = usualPort;
        this.usualRateHz = usualRateHz;
    }

    public String title() {
        return title;
    }

    public int usualPort() {
        return usualPort;
    }

    /** The packets a second to expect until they have been counted. */
    public double usualRateHz() {
        return usualRateHz;
    }

    PoseReader newReader() {
        return switch (this) {
            case OPENTRACK -> new OpentrackReader();
            case OSC -> new OscReader();
        };
    }
}
