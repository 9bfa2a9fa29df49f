package dev.pinna.ui.widgets;

import dev.pinna.formats.audio.ChannelLayout;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The layouts that the window offers for files and inputs, in place of {@code --channels}. */
public final class LayoutChoice {
    public static final List<ChannelLayout> SURROUND =
            ChannelLayout.usual().stream().filter(ChannelLayout::isSurround).toList();

    /** The first leaves each file its own. */
    public static final List<Optional<ChannelLayout>> FOR_FILES = Stream.concat(
                    Stream.of(Optional.<ChannelLayout>empty()),
                    SURROUND.stream().map(Optional::of))
            .toList();

    private static final String FLAG = "--channels ";
    private static final Pattern ADVICE = Pattern.compile("pass (" + FLAG + ".*)\\.$");

    private LayoutChoice() {}

    public static String label(ChannelLayout layout) {
        return layout.isSurround() ? layout + " (" + layout.channelCount() + " channels)" : "Stereo";
    }

    public static String label(Optional<ChannelLayout> ofFiles) {
        return ofFiles.map(LayoutChoice::label).orElse("As each file says");
    }

    /** A refusal that asks for the flag, made to ask for a choice at a place in the window. */
    public static String pointingTo(String place, String refusal) {
        return ADVICE.matcher(refusal)
                .replaceFirst(advice ->
                        Matcher.quoteReplacement("choose " + advice.group(1).replace(FLAG, "") + " " + place + "."));
    }
}
