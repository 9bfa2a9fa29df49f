package dev.pinna.lab.measure;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Ear;
import dev.pinna.api.InputPort;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.ChannelLayout.Send;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One loudspeaker of a layout, at its usual place.
 *
 * @param azimuthDeg positive to the left
 */
public record Loudspeaker(Channel channel, String label, int azimuthDeg, int elevationDeg) {
    /** Those that are swept, which are all but the LFE, in WAV order. */
    public static List<Loudspeaker> of(ChannelLayout layout) {
        if (!layout.has(Channel.FL) || !layout.has(Channel.FR)) {
            throw new BadInputException("a set needs a front left and a front right, which " + layout + " lacks");
        }
        return layout.channels().stream()
                .filter(channel -> channel != Channel.LFE)
                .map(channel -> placed(channel, layout))
                .toList();
    }

    /** The same in the order of a listener who starts by facing one loudspeaker, and keeps turning to the right. */
    public static List<Loudspeaker> inTurningOrder(ChannelLayout layout) {
        return of(layout).stream()
                .sorted(Comparator.comparingInt(Loudspeaker::elevationDeg)
                        .thenComparingInt(speaker -> Math.floorMod(speaker.azimuthDeg, 360)))
                .toList();
    }

    /** The ear that it is nearer to; empty in the middle. */
    Optional<Ear> side() {
        return azimuthDeg % 180 == 0 ? Optional.empty() : Optional.of(azimuthDeg > 0 ? Ear.LEFT : Ear.RIGHT);
    }

    /** What brings the only loudspeaker to this place. The listener turns away from the side where it is wanted. */
    public String turningAdvice() {
        String turn = side().map(ear -> "face " + Math.abs(azimuthDeg) + "° to the "
                        + (ear == Ear.LEFT ? "right" : "left") + " of the loudspeaker")
                .orElse(azimuthDeg == 0 ? "face the loudspeaker" : "turn your back on the loudspeaker");
        return "For the " + label + ", " + turn
                + (elevationDeg == 0 ? "" : ", with it raised " + elevationDeg + "° above your ears") + ".";
    }

    /** A channel that is shared between places lies at their mean. */
    private static Loudspeaker placed(Channel channel, ChannelLayout layout) {
        int index = layout.channels().indexOf(channel);
        List<Send> sends =
                layout.sends().stream().filter(send -> send.channel() == index).toList();
        double front = 0;
        double left = 0;
        for (Send send : sends) {
            double azimuth = Math.toRadians(send.port().azimuthDeg());
            front += send.gain() * Math.cos(azimuth);
            left += send.gain() * Math.sin(send.side() == Ear.LEFT ? azimuth : -azimuth);
        }
        InputPort port = sends.get(0).port();
        String label =
                port == InputPort.SURROUND ? channel.label().replaceFirst("side|back", "surround") : channel.label();
        return channel == Channel.TC
                ? new Loudspeaker(channel, label, 0, 90)
                : new Loudspeaker(channel, label, (int) Math.round(Math.toDegrees(Math.atan2(left, front))), (int)
                        port.elevationDeg());
    }
}
