package dev.pinna.formats.audio;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;

/**
 * Where in a file each loudspeaker of a set lies.
 *
 * @param channelOf the file's channel, from 0, for a loudspeaker at an ear
 */
record SetArrangement(ChannelLayout layout, ToIntBiFunction<Channel, Ear> channelOf) {
    private static final Map<Integer, String> USUAL =
            Map.of(8, "4.0", 10, "5.0", 12, "5.1", 14, "7.0", 16, "7.1", 24, "7.1.4");
    private static final ChannelLayout SEVEN = ChannelLayout.parse("7.0");
    private static final ChannelLayout SEVEN_AND_TOPS = ChannelLayout.parse("FL+FR+FC+BL+BR+SL+SR+TFL+TFR+TBL+TBR");

    /**
     * Forks of Impulcifer add eight loudspeakers to either order: wide, top front, top side and top back, each left and
     * then right. These are the places among them of those that a port can feed.
     */
    private static final Map<Channel, Integer> ADDED =
            Map.of(Channel.TFL, 2, Channel.TFR, 3, Channel.TBL, 6, Channel.TBR, 7);

    private static final int ADDED_CHANNELS = 16;

    /** The layout that so many channels in speaker order have, unless the file notes another. */
    static Optional<ChannelLayout> usual(int channels) {
        return Optional.ofNullable(USUAL.get(channels)).map(ChannelLayout::parse);
    }

    static SetArrangement inSpeakerOrder(ChannelLayout layout) {
        List<Channel> speakers = layout.channels();
        return new SetArrangement(layout, (speaker, ear) -> 2 * speakers.indexOf(speaker) + ear.ordinal());
    }

    static Optional<SetArrangement> inSpeakerOrder(int channels) {
        return channels == 16 + ADDED_CHANNELS
                ? Optional.of(inSpeakerOrder(ChannelLayout.SURROUND_7_1).extended(ChannelLayout.SURROUND_7_1_4))
                : usual(channels).map(SetArrangement::inSpeakerOrder);
    }

    static Optional<SetArrangement> inHesuviOrder(int channels) {
        // Of 7 channels, the second half is the first one again, which is its mirror image.
        SetArrangement seven = new SetArrangement(SEVEN, (speaker, ear) -> hesuviChannel(speaker, ear) % channels);
        return switch (channels) {
            case 7, 14 -> Optional.of(seven);
            case 14 + ADDED_CHANNELS -> Optional.of(seven.extended(SEVEN_AND_TOPS));
            default -> Optional.empty();
        };
    }

    SpeakerSet of(Audio audio) {
        return new SpeakerSet(
                audio.rateHz(),
                layout,
                layout.channels().stream()
                        .map(speaker -> Ears.of((Ear ear) -> audio.channels()[channelOf.applyAsInt(speaker, ear)]))
                        .toList());
    }

    private SetArrangement extended(ChannelLayout withTops) {
        return new SetArrangement(withTops, (speaker, ear) -> {
            Integer place = ADDED.get(speaker);
            return place == null
                    ? channelOf.applyAsInt(speaker, ear)
                    : 2 * (layout.channelCount() + place) + ear.ordinal();
        });
    }

    private static int hesuviChannel(Channel speaker, Ear ear) {
        Hesuvi.Speaker named =
                switch (speaker) {
                    case FL -> Hesuvi.Speaker.FRONT_LEFT;
                    case FR -> Hesuvi.Speaker.FRONT_RIGHT;
                    case FC -> Hesuvi.Speaker.CENTER;
                    case SL -> Hesuvi.Speaker.SIDE_LEFT;
                    case SR -> Hesuvi.Speaker.SIDE_RIGHT;
                    case BL -> Hesuvi.Speaker.BACK_LEFT;
                    case BR -> Hesuvi.Speaker.BACK_RIGHT;
                    default -> throw new IllegalArgumentException("HeSuVi has no " + speaker.label());
                };
        return Hesuvi.CHANNELS.indexOf(new Hesuvi.Channel(named, ear));
    }
}
