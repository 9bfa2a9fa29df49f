package dev.pinna.engine.device;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.Comparator;
import java.util.List;

/** Where each of a layout's channels stands in a device's frames. */
final class ChannelOrder {
    private static final List<String> ALSA_LAYOUTS = List.of("4.0", "5.0", "5.1", "7.1");

    private ChannelOrder() {}

    /**
     * ALSA's default device, behind which PulseAudio and PipeWire sit, has the rear pair before the center. Cards differ
     * and Java cannot ask them, so every other device is taken to be in WAV order.
     */
    static int[] slots(ChannelLayout layout, String osName, String deviceName) {
        List<Channel> inDevice = isAlsaDefault(osName, deviceName)
                ? layout.channels().stream()
                        .sorted(Comparator.comparing(channel -> !comesFirstInAlsa(channel, layout)))
                        .toList()
                : layout.channels();
        return layout.channels().stream().mapToInt(inDevice::indexOf).toArray();
    }

    /** ALSA gives a sound server only the number of channels, from which that takes one of these layouts. */
    static void requireCarried(ChannelLayout layout, String osName, String deviceName) {
        if (layout.isSurround() && isAlsaDefault(osName, deviceName) && !ALSA_LAYOUTS.contains(layout.name())) {
            throw new BadInputException("the device \"default\" carries only " + String.join(", ", ALSA_LAYOUTS)
                    + ", and would misplace the channels of " + layout + ". Take one of those, or name a card.");
        }
    }

    private static boolean isAlsaDefault(String osName, String deviceName) {
        return osName.startsWith("Linux") && deviceName.endsWith("[default]");
    }

    private static boolean comesFirstInAlsa(Channel channel, ChannelLayout layout) {
        return switch (channel) {
            case FL, FR, BL, BR -> true;
            case SL, SR -> !layout.has(Channel.BL);
            default -> false;
        };
    }
}
