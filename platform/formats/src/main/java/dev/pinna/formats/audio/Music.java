package dev.pinna.formats.audio;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An open file that is to be heard, so its rate is within the limits and its layout is known. */
public record Music(AudioReader reader, ChannelLayout layout) implements AutoCloseable {
    /**
     * Opens a file, and never guesses its layout.
     *
     * @param given overrides the layout of a file with just so many channels. Other files keep their own, since a folder
     *     may mix them
     */
    public static Music open(Path file, Optional<ChannelLayout> given) {
        AudioReader reader = AudioFiles.open(file);
        try {
            AudioInfo info = reader.info();
            Limits.checkRate(file, info.rateHz());
            ChannelLayout layout = given.filter(wanted -> wanted.channelCount() == info.channels())
                    .or(info::layout)
                    .orElseThrow(() -> unknownLayout(file, info.channels(), given));
            return new Music(reader, layout);
        } catch (BadInputException e) {
            reader.close();
            throw e;
        }
    }

    public AudioInfo info() {
        return reader.info();
    }

    @Override
    public void close() {
        reader.close();
    }

    private static BadInputException unknownLayout(Path file, int channels, Optional<ChannelLayout> given) {
        List<String> fitting = ChannelLayout.usual().stream()
                .filter(layout -> layout.channelCount() == channels)
                .map(layout -> "--channels " + layout.name())
                .toList();
        return new BadInputException(file + ": it has " + channels + " channels and does not say which they are"
                + given.map(layout -> ", and " + layout + " has " + layout.channelCount())
                        .orElse("") + ". "
                + (fitting.isEmpty()
                        ? "No usual layout has so many; if it is music, list them, as in --channels FL+FR+FC+LFE"
                        : "If they are in WAV order, pass " + String.join(" or ", fitting))
                + ".");
    }
}
