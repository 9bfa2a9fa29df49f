package dev.pinna.engine.device;

import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.Comparator;
import java.util.List;

/** Where each of a layout's channels stands in a device's frames. */
final class ChannelOrder {
    private ChannelOrder() {}

    /**
     * ALSA's default device, behind which PulseAudio and PipeWire sit, has the rear pair before the center. Cards differ
     * and Java cannot ask them, so every other device is taken to be in WAV order.
     */
    static int[] slots(ChannelLayout layout, String osName, String deviceName) {
        List<Channel> inDevice = osName.startsWith("Linux") && deviceName.endsWith("[default]")
                ? layout.channels().stream()
                        .sorted(Comparator.comparing(channel -> !comesFirstInAlsa(channel, layout)))
                        .toList()
                : layout.channels();
        return layout.channels().stream().mapToInt(inDevice::indexOf).toArray();
    }

    private static boolean comesFirstInAlsa(Channel channel, ChannelLayout layout) {
        return switch (channel) {
            case FL, FR, BL, BR -> true;
            case SL, SR -> !layout.has(Channel.BL);
            default -> false;
        };
    }
}
