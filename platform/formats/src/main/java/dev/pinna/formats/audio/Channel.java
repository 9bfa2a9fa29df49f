package dev.pinna.formats.audio;

/** The channels that a WAV file can name, in the order of its mask's bits, which is also their order in the file. */
public enum Channel {
    FL("front left"),
    FR("front right"),
    FC("center"),
    LFE("LFE"),
    BL("back left"),
    BR("back right"),
    FLC("front left of center"),
    FRC("front right of center"),
    BC("back center"),
    SL("side left"),
    SR("side right"),
    TC("top center"),
    TFL("top front left"),
    TFC("top front center"),
    TFR("top front right"),
    TBL("top back left"),
    TBC("top back center"),
    TBR("top back right");

    private final String label;

    Channel(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public int bit() {
        return 1 << ordinal();
    }
}
