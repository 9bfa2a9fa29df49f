package dev.pinna.cli.frame;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.json.JsonFields;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.Music;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** --channels, for every command that takes surround. */
public final class ChannelsOption {
    @Option(
            names = "--channels",
            paramLabel = "LAYOUT",
            order = 600,
            description = "The input's layout, such as 5.1, 7.1 or 7.1.4, with its channels in WAV order. Default: a"
                    + " file's own, or else stereo.")
    private Optional<String> name = Optional.empty();

    public Optional<ChannelLayout> given() {
        return name.map(text -> JsonFields.at("--channels", () -> ChannelLayout.parse(text)));
    }

    /** Refuses a layout that cannot be meant for the one file that was named. */
    public void requireFits(Path file) {
        given().ifPresent(layout -> {
            try (Music music = Music.open(file, Optional.of(layout))) {
                if (!music.layout().equals(layout)) {
                    throw new BadInputException(file + ": it is " + music.layout() + ", and does not have the "
                            + layout.channelCount() + " channels of " + layout + ". Leave --channels out.");
                }
            }
        });
    }

    public ChannelLayout orStereo() {
        return given().orElse(ChannelLayout.STEREO);
    }
}
