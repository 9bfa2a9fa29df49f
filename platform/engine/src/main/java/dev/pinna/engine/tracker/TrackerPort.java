package dev.pinna.engine.tracker;

import dev.pinna.api.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Where to listen for a tracker: a UDP port on one of this computer's addresses. */
public record TrackerPort(Protocol protocol, InetAddress address, int number) {
    /** Only programs on this computer can send to it. */
    public static final String LOOPBACK = "127.0.0.1";

    private static final int LAST_PORT = 65_535;
    private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{1,44}");

    /** From "opentrack" or "osc", with ":PORT" if it is not the usual one. */
    public static TrackerPort parse(String text, InetAddress address) {
        String[] parts = text.split(":", 2);
        Protocol protocol = Arrays.stream(Protocol.values())
                .filter(known -> known.title().equalsIgnoreCase(parts[0].strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no tracker \"" + parts[0] + "\": write opentrack or osc, and :PORT if need be"));
        return new TrackerPort(protocol, address, parts.length == 1 ? protocol.usualPort() : parseNumber(parts[1]));
    }

    public static int parseNumber(String text) {
        int number = text.strip().matches("[0-9]{1,5}") ? Integer.parseInt(text.strip()) : 0;
        if (number < 1 || number > LAST_PORT) {
            throw new BadInputException("\"" + text + "\" is no port: write a number from 1 to " + LAST_PORT);
        }
        return number;
    }

    /** From an address in numbers, or "localhost". Other names are refused, since looking one up asks the network. */
    @SuppressWarnings("AddressSelection") // A literal is one address.
    public static InetAddress parseAddress(String text) {
        String bare = text.strip().replaceFirst("^\\[(.*)]$", "$1");
        try {
            if (bare.equalsIgnoreCase("localhost")) {
                return InetAddress.getByName(LOOPBACK);
            }
            if (IPV4.matcher(bare).matches()) {
                return InetAddress.getByName(bare);
            }
            if (IPV6.matcher(bare).matches()) {
                // What stands in brackets is never taken for a name.
                return InetAddress.getByName("[" + bare + "]");
            }
        } catch (UnknownHostException e) {
            throw noAddress(text);
        }
        throw noAddress(text);
    }

    /** Such as "127.0.0.1:4242". */
    public String place() {
        String host = address.getHostAddress();
        return (address instanceof Inet6Address ? "[" + host + "]" : host) + ":" + number;
    }

    /** Who can send to it, in words. */
    public String reach() {
        return address.isLoopbackAddress()
                ? "only programs on this computer can reach it"
                : "anyone on the network can reach it and turn the sound";
    }

    private static BadInputException noAddress(String text) {
        return new BadInputException("\"" + text + "\" is no address: write localhost, one of this computer's"
                + " addresses in numbers, or 0.0.0.0 for all of them. Names are not looked up");
    }
}
