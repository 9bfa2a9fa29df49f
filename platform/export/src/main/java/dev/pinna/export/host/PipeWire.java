package dev.pinna.export.host;

import dev.pinna.api.Ear;
import dev.pinna.dsp.Db;
import dev.pinna.engine.json.JsonWriter;
import dev.pinna.export.EarPath;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A filter chain that appears as a sound card. Of a list of files, a convolver takes the nearest in rate. */
final class PipeWire implements MatrixHost {
    private static final String CONFIG = """
            context.modules = [
              { name = libpipewire-module-filter-chain
                args = {
                  node.description = %1$s
                  media.name = %1$s
                  filter.graph = {
                    nodes = [
            %3$s        ]
                    links = [
            %4$s        ]
                    inputs = [ %5$s ]
                    outputs = [ "outL:Out" "outR:Out" ]
                  }
                  capture.props = {
                    node.name = "%2$s"
                    media.class = Audio/Sink
                    audio.channels = %6$s
                    audio.position = [ %7$s ]
                  }
                  playback.props = {
                    node.name = "%2$s-output"
                    node.passive = true
                    audio.channels = 2
                    audio.position = [ FL FR ]
                  }
                }
              }
            ]
            """;

    private static final String CONVOLVER = """
            { type = builtin label = convolver name = %s
              config = { channel = %s gain = %s filename = [
            %s  ] } }
            """.indent(10);

    private static final String NODE = "{ type = builtin label = %s name = %s }".indent(10);
    private static final String LINK = "{ output = \"%s:Out\" input = \"%s\" }".indent(10);
    private static final int MIXER_INPUTS = 8;

    /**
     * A convolver drops a tail below 1e-6 after its gain, which with the headroom of surround is an error of -86 dB. So
     * there the convolvers run this much higher, and the last mixers take it off together with the headroom.
     */
    private static final double SURROUND_LIFT_DB = 20;

    @Override
    public Facts facts() {
        return new Facts("pipewire", "PipeWire", MUSIC_RATES_HZ, ANY_HEADROOM_DB);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        String fileList = setup.responses().stream()
                .map(response -> files.addPairs(setup.stem(response) + ".wav", response))
                .map(name ->
                        "    " + JsonWriter.quoted(setup.folder().resolve(name).toString()) + "\n" + " ".repeat(10))
                .collect(Collectors.joining());
        List<String> inputs = IntStream.range(0, setup.channels().channelCount())
                .mapToObj(input -> "in"
                        + (setup.isStereo()
                                ? EarPath.letter(Ear.values()[input])
                                : setup.channels().channels().get(input).name()))
                .toList();
        String convolverGain = setup.isStereo() ? setup.linearGain() : Numbers.plain(Db.toGain(SURROUND_LIFT_DB));
        StringBuilder nodes = new StringBuilder();
        StringBuilder links = new StringBuilder();
        inputs.forEach(input -> nodes.append(NODE.formatted("copy", input)));
        for (EarPath path : setup.paths()) {
            nodes.append(CONVOLVER.formatted(path.name(), path.fileChannel(), convolverGain, fileList));
            links.append(LINK.formatted(inputs.get(path.input()), path.name() + ":In"));
            links.append(LINK.formatted(path.name(), mixerPort(path, inputs.size())));
        }
        for (Ear ear : Ear.values()) {
            String output = "out" + EarPath.letter(ear);
            for (int group = 1; group <= groupCount(inputs.size()); group++) {
                nodes.append(NODE.formatted("mixer", output + group));
                links.append(LINK.formatted(output + group, output + ":In " + group));
            }
            nodes.append(NODE.formatted("mixer", output + (setup.isStereo() ? "" : mixerGains(setup))));
        }
        files.addText(
                "pipewire.conf",
                CONFIG.formatted(
                        JsonWriter.quoted(
                                "Pinna: " + setup.oneLineTitle() + (setup.isStereo() ? "" : ", " + setup.channels())),
                        sinkName(setup),
                        nodes,
                        links,
                        inputs.stream().map(input -> '"' + input + ":In\"").collect(Collectors.joining(" ")),
                        inputs.size(),
                        setup.channels().channels().stream()
                                .map(PipeWire::position)
                                .collect(Collectors.joining(" "))));
        return """
                For PipeWire 0.3.65 or later:
                  mkdir -p ~/.config/pipewire/pipewire.conf.d
                  cp pipewire.conf ~/.config/pipewire/pipewire.conf.d/%s.conf
                  systemctl --user restart pipewire
                Then choose the new "Pinna" output in your sound settings. The configuration names the WAV files by their \
                full paths, so they must lie in this folder:
                  %s
                Without them PipeWire still starts, but the output is silent.
                """.formatted(sinkName(setup), setup.folder());
    }

    /** Each layout has its own, so that one chain can be installed for music and for films. */
    private static String sinkName(HostSetup setup) {
        return setup.stem()
                + (setup.isStereo()
                        ? ""
                        : "-" + setup.channels().name().toLowerCase(Locale.ROOT).replaceAll("[.+]", "-"));
    }

    private static String mixerGains(HostSetup setup) {
        String gain = Numbers.plain(Db.toGain(setup.gainDb() - SURROUND_LIFT_DB));
        return IntStream.rangeClosed(1, MIXER_INPUTS)
                .mapToObj(input -> "\"Gain " + input + "\" = " + gain)
                .collect(Collectors.joining(" ", " control = { ", " }"));
    }

    /** More channels than a mixer has inputs are first mixed in groups. */
    private static int groupCount(int channelCount) {
        return channelCount > MIXER_INPUTS ? (channelCount - 1) / MIXER_INPUTS + 1 : 0;
    }

    private static String mixerPort(EarPath path, int channelCount) {
        String group = groupCount(channelCount) > 0 ? String.valueOf(path.input() / MIXER_INPUTS + 1) : "";
        return "out" + EarPath.letter(path.ear()) + group + ":In " + (path.input() % MIXER_INPUTS + 1);
    }

    /** PipeWire says rear for back. */
    private static String position(Channel channel) {
        return channel.name().replace('B', 'R');
    }
}
