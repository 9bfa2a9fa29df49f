package dev.pinna.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Convolution;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small models of hosts. Each reads an exported folder as its host would, and gives the four paths that result. */
final class Interpreters {
    interface Interpreter {
        Kernel heard(Path folder, int rateHz) throws IOException;
    }

    private static final double[] SILENCE = {};
    private static final double[] IMPULSE = {1};
    private static final List<String> JAMES_DSP_EFFECTS = List.of(
            "bass compander compression crossfeed ddc graphiceq liveprog reverb stereowide tone tube".split(" "));

    private Interpreters() {}

    static Kernel equalizerApo(Path folder, int rateHz) throws IOException {
        return probe(equalizerApoDevice(folder, rateHz));
    }

    /** From all channels of a device to all of them. */
    static UnaryOperator<double[][]> equalizerApoDevice(Path folder, int rateHz) throws IOException {
        List<String> lines = Files.readAllLines(only(folder, "pinna-.*\\.txt"));
        return inputs -> {
            List<String> device = IntStream.range(0, inputs.length)
                    .mapToObj(channel -> channel < 2 ? "LR".substring(channel, channel + 1) : "" + (channel + 1))
                    .toList();
            Map<String, double[]> channels = new HashMap<>();
            device.forEach(name -> channels.put(name, inputs[device.indexOf(name)]));
            List<String> facts = List.of("sampleRate == " + rateHz, "outputChannelCount == " + inputs.length);
            List<String> selected = device;
            Deque<Boolean> conditions = new ArrayDeque<>();
            for (String line : lines) {
                if (line.isBlank() || line.startsWith("#")) {
                    continue;
                }
                String command = line.substring(0, line.indexOf(':'));
                String value = line.substring(line.indexOf(':') + 1).strip();
                boolean skipping = conditions.contains(false);
                if (command.equals("If")) {
                    conditions.push(facts.contains(value));
                } else if (command.equals("EndIf")) {
                    conditions.pop();
                } else if (!skipping && command.equals("Channel")) {
                    selected = List.of(value.toUpperCase(Locale.ROOT).split(" "));
                } else if (!skipping) {
                    apoCommand(command, value, selected, channels, folder, rateHz);
                }
            }
            assertThat(conditions).isEmpty();
            assertThat(channels).as("the rear speakers").doesNotContainKeys("RL", "RR");
            return device.stream().map(channels::get).toArray(double[][]::new);
        };
    }

    static Kernel hesuvi(Path folder, int rateHz) throws IOException {
        double[][] taps = wav(only(folder.resolve(rateHz == 48000 ? "hrir" : "hrir/44"), ".*\\.wav"), rateHz);
        return new Kernel(taps[0], taps[1], taps[8], taps[7], 0);
    }

    static Kernel camillaDsp(Path folder, int rateHz) throws IOException {
        return probe(camillaDspPipeline(folder, rateHz));
    }

    static UnaryOperator<double[][]> camillaDspPipeline(Path folder, int rateHz) throws IOException {
        JsonNode config =
                new YAMLMapper().readTree(folder.resolve("camilladsp.yml").toFile());
        assertThat(config.get("title").textValue()).startsWith(Exports.AWKWARD);
        return inputs -> {
            assertThat(inputs.length)
                    .isEqualTo(config.at("/devices/capture/channels").intValue());
            double[][] channels = inputs;
            for (JsonNode step : config.get("pipeline")) {
                if (step.get("type").textValue().equals("Mixer")) {
                    channels =
                            camillaMix(config.get("mixers").get(step.get("name").textValue()), channels);
                } else {
                    JsonNode filter =
                            config.at("/filters/" + step.at("/names/0").textValue() + "/parameters");
                    String name = filter.get("filename").textValue().replace("$samplerate$", "" + rateHz);
                    int channel = step.at("/channels/0").intValue();
                    double[] taps = wav(folder.resolve(name), rateHz)[
                            filter.get("channel").intValue()];
                    channels[channel] = Convolution.of(channels[channel], taps);
                }
            }
            return channels;
        };
    }

    static Kernel easyEffects(Path folder, int rateHz) throws IOException {
        JsonNode preset = new ObjectMapper()
                .readTree(only(folder.resolve("output"), ".*" + rateHz + "\\.json")
                        .toFile())
                .get("output");
        JsonNode plugin = preset.get(preset.at("/plugins_order/0").textValue());
        assertThat(plugin.get("autogain").asText()).isEqualTo("false");
        assertThat(plugin.get("ir-width").intValue()).isEqualTo(100);
        assertThat(plugin.get("dry").intValue()).isEqualTo(-100);
        assertThat(plugin.get("input-gain").doubleValue()).isBetween(-36.0, 36.0);
        double gainDb = Stream.of("input-gain", "wet", "output-gain")
                .mapToDouble(key -> plugin.get(key).doubleValue())
                .sum();
        return trueStereo(folder.resolve("irs/" + plugin.get("kernel-name").textValue() + ".irs"), rateHz, gainDb);
    }

    static Kernel jamesDsp(Path folder, int rateHz) throws IOException {
        // The user had every effect on, and what the preset leaves out stays so.
        Map<String, String> preset = new HashMap<>();
        JAMES_DSP_EFFECTS.forEach(effect -> preset.put(effect + "_enable", "true"));
        for (String line : Files.readAllLines(only(folder, ".*" + rateHz + "\\.conf"))) {
            String[] pair = line.replaceFirst("#.*", "").split("=", 2);
            preset.put(pair[0], pair[1].replace("\"", ""));
        }
        assertThat(JAMES_DSP_EFFECTS)
                .allMatch(effect -> preset.get(effect + "_enable").equals("false"));
        assertThat(preset)
                .containsEntry("convolver_enable", "true")
                .containsEntry("convolver_optimization_mode", "0")
                .containsEntry("convolver_waveform_edit", "-80;-100;0;0;0;0");
        double gainDb = Double.parseDouble(preset.get("master_postgain"));
        assertThat(gainDb).isBetween(-15.0, 15.0);
        return trueStereo(folder.resolve(preset.get("convolver_file")), rateHz, gainDb);
    }

    static Kernel roon(Path folder, int rateHz) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(only(folder, ".*\\.zip"))) {
            List<String> lines = Files.readAllLines(only(zip.getPath("/"), ".*" + rateHz + "\\.cfg"));
            assertThat(lines).hasSize(19).startsWith(rateHz + " 2 2 0", "0 0", "0 0");
            double[][] paths = new double[4][];
            for (int at = 3; at < lines.size(); at += 4) {
                Path file = folder.resolve(lines.get(at));
                assertThat(file).hasSameBinaryContentAs(zip.getPath(lines.get(at)));
                int input = List.of("0.0", "1.0").indexOf(lines.get(at + 2));
                int output = List.of("0.0", "1.0").indexOf(lines.get(at + 3));
                paths[2 * input + output] = wav(file, rateHz)[Integer.parseInt(lines.get(at + 1))];
            }
            return new Kernel(paths[0], paths[1], paths[2], paths[3], 0);
        }
    }

    static Kernel foobar2000(Path folder, int rateHz) throws IOException {
        double[][] left = wav(only(folder, ".*" + rateHz + "-left\\.wav"), rateHz);
        double[][] right = wav(only(folder, ".*" + rateHz + "-right\\.wav"), rateHz);
        assertThat(wav(only(folder, ".*" + rateHz + "\\.wav"), rateHz))
                .isDeepEqualTo(new double[][] {left[0], left[1], right[0], right[1]});
        return new Kernel(left[0], left[1], right[0], right[1], 0);
    }

    private static void apoCommand(
            String command,
            String value,
            List<String> selected,
            Map<String, double[]> channels,
            Path folder,
            int rateHz) {
        Map<String, double[]> before = Map.copyOf(channels);
        switch (command) {
            case "Preamp" -> {
                double gain = Db.toGain(Double.parseDouble(value.replace(" dB", "")));
                selected.forEach(name -> channels.put(name, Taps.scale(before.get(name), gain)));
            }
            case "Copy" -> {
                for (String assignment : value.split(" ", -1)) {
                    String[] terms = assignment.split("[=+]", -1);
                    channels.put(
                            terms[0],
                            Stream.of(terms)
                                    .skip(1)
                                    .map(term -> term.equals("0.0") ? SILENCE : before.get(term))
                                    .reduce(SILENCE, Taps::add));
                }
            }
            case "Convolution" -> {
                double[][] taps = wav(folder.resolve(value), rateHz);
                for (int i = 0; i < selected.size(); i++) {
                    channels.put(selected.get(i), Convolution.of(before.get(selected.get(i)), taps[i % taps.length]));
                }
            }
            default -> throw new AssertionError("unexpected command " + command);
        }
    }

    private static double[][] camillaMix(JsonNode mixer, double[][] inputs) {
        assertThat(inputs.length).isEqualTo(mixer.at("/channels/in").intValue());
        double[][] outputs = new double[mixer.at("/channels/out").intValue()][];
        Arrays.fill(outputs, SILENCE);
        for (JsonNode mapping : mixer.get("mapping")) {
            int dest = mapping.get("dest").intValue();
            for (JsonNode source : mapping.get("sources")) {
                double gain = Db.toGain(source.get("gain").doubleValue());
                outputs[dest] = Taps.add(
                        outputs[dest], Taps.scale(inputs[source.get("channel").intValue()], gain));
            }
        }
        return outputs;
    }

    /** Sends an impulse into each input in turn. */
    private static Kernel probe(UnaryOperator<double[][]> host) {
        double[][] fromLeft = host.apply(new double[][] {IMPULSE, SILENCE});
        double[][] fromRight = host.apply(new double[][] {SILENCE, IMPULSE});
        return new Kernel(fromLeft[0], fromLeft[1], fromRight[0], fromRight[1], 0);
    }

    private static Kernel trueStereo(Path file, int rateHz, double gainDb) {
        double[][] taps = wav(file, rateHz);
        return Kernels.scale(new Kernel(taps[0], taps[1], taps[2], taps[3], 0), Db.toGain(gainDb));
    }

    private static double[][] wav(Path file, int rateHz) {
        Audio audio = AudioFiles.read(file);
        assertThat(audio.rateHz()).isEqualTo(rateHz);
        return audio.channels();
    }

    private static Path only(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(
                            file -> file.getFileName().toString().matches(pattern))
                    .toList();
            assertThat(found).hasSize(1);
            return found.get(0);
        }
    }
}
