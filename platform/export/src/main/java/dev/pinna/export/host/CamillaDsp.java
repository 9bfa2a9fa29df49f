package dev.pinna.export.host;

import dev.pinna.api.Ear;
import dev.pinna.engine.json.JsonWriter;
import dev.pinna.export.EarPath;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.text.Numbers;
import java.util.stream.Collectors;

/** CamillaDSP ignores a WAV file's own rate, so the configured file name holds its placeholder for the rate. */
final class CamillaDsp implements MatrixHost {
    private static final String CONFIG = """
            title: %1$s

            devices:
              samplerate: %2$s
              chunksize: 1024
              capture: {type: Stdin, channels: %6$s, format: F32_LE}
              playback: {type: Stdout, channels: 2, format: F32_LE}

            mixers:
              to_paths:
                channels: {in: %6$s, out: %7$s}
                mapping:
            %3$s  to_ears:
                channels: {in: %7$s, out: 2}
                mapping:
                  - {dest: 0, sources: [%8$s]}
                  - {dest: 1, sources: [%9$s]}

            filters:
            %4$s
            pipeline:
              - {type: Mixer, name: to_paths}
            %5$s  - {type: Mixer, name: to_ears}
            """;

    private static final String FILTER = """
            %s:
              type: Conv
              parameters: {type: Wav, filename: "%s-$samplerate$.wav", channel: %s}
            """.indent(2);

    private static final String ALSA_ORDER = """
            Raw ALSA has the rear pair before the center and the LFE. If you capture from it, change the "channel" \
            numbers in the mixer to_paths to match.
            """;

    @Override
    public Facts facts() {
        return new Facts("camilladsp", "CamillaDSP", MUSIC_RATES_HZ, ANY_HEADROOM_DB);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        setup.responses().forEach(response -> files.addPairs(setup.stem(response) + ".wav", response));
        StringBuilder filters = new StringBuilder();
        StringBuilder steps = new StringBuilder();
        StringBuilder fanOut = new StringBuilder();
        for (EarPath path : setup.paths()) {
            fanOut.append("      - {dest: %s, sources: [{channel: %s, gain: %s}]}\n"
                    .formatted(path.fileChannel(), path.input(), Numbers.fixed(setup.gainDb(), 2)));
            filters.append(FILTER.formatted(path.name(), setup.stem(), path.fileChannel()));
            steps.append("  - {type: Filter, channels: [" + path.fileChannel() + "], names: [" + path.name() + "]}\n");
        }
        files.addText(
                "camilladsp.yml",
                CONFIG.formatted(
                        JsonWriter.quoted(setup.oneLineTitle()),
                        setup.firstRateHz(),
                        fanOut,
                        filters,
                        steps,
                        setup.channels().channelCount(),
                        setup.paths().size(),
                        sources(setup, Ear.LEFT),
                        sources(setup, Ear.RIGHT)));
        return """
                Replace the "devices" section of camilladsp.yml with your own, keep the WAV files beside it, and run
                  camilladsp camilladsp.yml
                As written it filters raw %s float32 from standard input to standard output in version 4; version 3 \
                calls that format FLOAT32LE. The rest is the same in both. The response follows "samplerate".
                """.formatted(setup.channels())
                + setup.orderLine()
                + (setup.channels().has(Channel.FC) ? ALSA_ORDER : "");
    }

    private static String sources(HostSetup setup, Ear ear) {
        return setup.pathsTo(ear)
                .map(path -> "{channel: " + path.fileChannel() + ", gain: 0}")
                .collect(Collectors.joining(", "));
    }
}
