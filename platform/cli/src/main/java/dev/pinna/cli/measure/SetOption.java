package dev.pinna.cli.measure;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.json.JsonFields;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** --channels, for the commands that measure a set of loudspeakers. */
final class SetOption {
    @Option(
            names = "--channels",
            paramLabel = "LAYOUT",
            description =
                    "For a set of loudspeakers, such as 5.1, 7.1 or 7.1.4. Each is swept in turn, but for the LFE.")
    private Optional<String> name = Optional.empty();

    /** The layout, if one is given. {@code speakers} is the value of --speakers, which has no meaning beside it. */
    Optional<ChannelLayout> layout(@Nullable Integer speakers, boolean turning) {
        if (name.isPresent() && speakers != null) {
            throw new BadInputException("--channels names the loudspeakers, so leave out --speakers");
        }
        if (name.isEmpty() && turning) {
            throw new BadInputException("--turning needs the layout to measure, such as --channels 7.1");
        }
        return name.map(text -> JsonFields.at("--channels", () -> ChannelLayout.parse(text)));
    }
}
