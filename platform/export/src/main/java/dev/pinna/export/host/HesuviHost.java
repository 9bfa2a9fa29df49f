package dev.pinna.export.host;

import dev.pinna.api.BadInputException;
import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.Hesuvi;
import java.util.List;
import java.util.Optional;

/** HeSuVi has the seven loudspeakers of 7.1. The lone pair of 5.1 fills both side and back, as a source may use either. */
final class HesuviHost implements Host {
    @Override
    public Facts facts() {
        return new Facts("hesuvi", "HeSuVi", BASE_RATES_HZ, 0);
    }

    @Override
    public ChannelLayout usualChannels() {
        return ChannelLayout.SURROUND_7_1;
    }

    @Override
    public boolean takes(ChannelLayout channels) {
        return List.of("5.0", "5.1", "7.0", "7.1").contains(channels.name());
    }

    @Override
    public Optional<String> lfeNotice() {
        return Optional.of("HeSuVi's files have no place for the LFE channel, so that is left to HeSuVi, and"
                + " the chain's own path and level for it are not used");
    }

    @Override
    public boolean hasOwnSurroundLevel() {
        return true;
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        for (ImpulseResponse response : setup.responses()) {
            String folder =
                    switch (response.rateHz()) {
                        case 48000 -> "hrir/";
                        case 44100 -> "hrir/44/";
                        default ->
                            throw new BadInputException(
                                    "HeSuVi runs at 48000 or 44100 Hz, not at " + response.rateHz());
                    };
            double[][] channels = Hesuvi.CHANNELS.stream()
                    .map(channel -> taps(response, channel))
                    .toArray(double[][]::new);
            files.addWav(folder + setup.stem() + ".wav", response, new Audio(response.rateHz(), channels));
        }
        return """
                Copy the folder hrir into C:\\Program Files\\EqualizerAPO\\config\\HeSuVi, restart HeSuVi, and choose \
                %s on its Virtualization tab. Turn off the stereo upmix, which would play music through the other \
                loudspeakers too.
                """.formatted(setup.stem());
    }

    private static double[] taps(ImpulseResponse response, Hesuvi.Channel path) {
        boolean sides = response.layout().has(Channel.SL);
        boolean backs = response.layout().has(Channel.BL);
        Channel channel =
                switch (path.speaker()) {
                    case FRONT_LEFT -> Channel.FL;
                    case FRONT_RIGHT -> Channel.FR;
                    case CENTER -> Channel.FC;
                    case SIDE_LEFT -> sides ? Channel.SL : Channel.BL;
                    case SIDE_RIGHT -> sides ? Channel.SR : Channel.BR;
                    case BACK_LEFT -> backs ? Channel.BL : Channel.SL;
                    case BACK_RIGHT -> backs ? Channel.BR : Channel.SR;
                };
        return response.taps(channel).get(path.ear());
    }
}
