package dev.pinna.ui.session;

import dev.pinna.engine.tracker.Protocol;
import dev.pinna.engine.tracker.TrackerPort;
import java.util.Locale;

/** What the window remembers of one kind of tracker. The port and the address are kept as they were typed. */
public record TrackerSettings(
        Protocol protocol, String port, String address, boolean inverted, boolean slowlyRecentring) {

    static TrackerSettings read(Settings settings, Protocol protocol) {
        return new TrackerSettings(
                protocol,
                settings.text(key(protocol, "port"), String.valueOf(protocol.usualPort())),
                settings.text(key(protocol, "address"), TrackerPort.LOOPBACK),
                settings.flag(key(protocol, "inverted"), false),
                settings.flag(key(protocol, "slowlyRecentring"), false));
    }

    void write(Settings settings) {
        settings.put(key(protocol, "port"), port);
        settings.put(key(protocol, "address"), address);
        settings.put(key(protocol, "inverted"), inverted);
        settings.put(key(protocol, "slowlyRecentring"), slowlyRecentring);
    }

    /** Throws a BadInputException if what was typed is no port or no address. */
    TrackerPort parsePort() {
        return new TrackerPort(protocol, TrackerPort.parseAddress(address), TrackerPort.parseNumber(port));
    }

    public TrackerSettings withPort(String newPort) {
        return new TrackerSettings(protocol, newPort, address, inverted, slowlyRecentring);
    }

    public TrackerSettings withAddress(String newAddress) {
        return new TrackerSettings(protocol, port, newAddress, inverted, slowlyRecentring);
    }

    public TrackerSettings withInverted(boolean invert) {
        return new TrackerSettings(protocol, port, address, invert, slowlyRecentring);
    }

    public TrackerSettings withSlowlyRecentring(boolean on) {
        return new TrackerSettings(protocol, port, address, inverted, on);
    }

    private static String key(Protocol protocol, String name) {
        return "head." + protocol.name().toLowerCase(Locale.ROOT) + "." + name;
    }
}
