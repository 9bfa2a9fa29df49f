package dev.pinna.export;

import dev.pinna.api.Ear;
import dev.pinna.api.Route;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The way from one channel of the input to one ear.
 *
 * @param input the channel, counted from 0 in WAV order
 * @param name LL, LR, RL or RR for stereo, and otherwise such as FC_L
 */
public record EarPath(int input, Ear ear, String name) {
    /** In the order of a file of pairs: each channel's left ear, then its right. */
    public static List<EarPath> allOf(ChannelLayout layout) {
        return IntStream.range(0, layout.channelCount())
                .boxed()
                .flatMap(input -> Stream.of(Ear.values()).map(ear -> new EarPath(input, ear, name(layout, input, ear))))
                .toList();
    }

    public static EarPath of(Route route) {
        return new EarPath(route.input().ordinal(), route.output(), route.name());
    }

    /** L or R. */
    public static String letter(Ear ear) {
        return ear.name().substring(0, 1);
    }

    /** Its channel in a file of pairs, counted from 0. */
    public int fileChannel() {
        return 2 * input + ear.ordinal();
    }

    private static String name(ChannelLayout layout, int input, Ear ear) {
        return layout.equals(ChannelLayout.STEREO)
                ? Route.of(Ear.values()[input], ear).name()
                : layout.channels().get(input) + "_" + letter(ear);
    }
}
