package dev.pinna.export.host;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Ear;
import dev.pinna.dsp.Taps;
import dev.pinna.export.EarPath;
import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.formats.text.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** BruteFIR reads no WAV, and silently drops the taps that lie past its filter length. */
final class BruteFir implements MatrixHost {
    private static final int PARTITION_FRAMES = 4096;

    private static final String HEAD = """
            # Raw %4$s float32 at %1$s Hz, from standard input to standard output.
            float_bits: 32;
            sampling_rate: %1$s;
            filter_length: %2$s,%3$s;
            show_progress: false;
            modules_path: ".";
            convolver_config: "~/.brutefir_convolver";

            input %5$s {
                device: "file" { path: "/dev/stdin"; };
                sample: "FLOAT_LE";
                channels: %6$s/%7$s;
            };

            output "out_left", "out_right" {
                device: "file" { path: "/dev/stdout"; };
                sample: "FLOAT_LE";
                channels: 2/0,1;
                dither: false;
            };
            """;

    private static final String PATH = """

            coeff "%1$s" { filename: %2$s; format: "FLOAT_LE"; attenuation: %3$s; };
            filter "%1$s" { from_inputs: "in_%4$s"; to_outputs: "out_%5$s"; coeff: "%1$s"; };
            """;

    @Override
    public Facts facts() {
        return new Facts("brutefir", "BruteFIR", BASE_RATES_HZ, ANY_HEADROOM_DB);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        if (setup.format() != SampleFormat.F32) {
            throw new BadInputException("BruteFIR's filters are written as f32 only; leave --format out");
        }
        for (ImpulseResponse response : setup.responses()) {
            StringBuilder text = new StringBuilder(head(setup, response));
            for (EarPath path : setup.paths()) {
                String name = setup.stem(response) + "-" + word(path.name()) + ".raw";
                files.addResponse(name, response, raw(response, path));
                Path file = setup.hasPrintableFolder() ? setup.folder().resolve(name) : Path.of(name);
                text.append(PATH.formatted(
                        path.name(),
                        HostSetup.quoted(file),
                        Numbers.fixed(-setup.gainDb(), 2),
                        inputName(setup, path.input()),
                        word(path.ear().name())));
            }
            files.addText(setup.configName("brutefir", response), text.toString());
        }
        return """
                brutefir -nodefault brutefir.conf < IN.raw > OUT.raw
                This filters raw %s float32 at %s Hz. For another rate, take the file that has it in its name.
                To play through a sound card, change the two "device" lines.
                %s
                """.formatted(
                                setup.channels(),
                                setup.firstRateHz(),
                                setup.hasPrintableFolder()
                                        ? "The filters are named by their full paths, so export again if you move the folder."
                                        : "Start it in this folder, where it looks for the filters.")
                + setup.orderLine();
    }

    private static String head(HostSetup setup, ImpulseResponse response) {
        int inputs = setup.channels().channelCount();
        return HEAD.formatted(
                response.rateHz(),
                PARTITION_FRAMES,
                (response.frames() - 1) / PARTITION_FRAMES + 1,
                setup.channels(),
                IntStream.range(0, inputs)
                        .mapToObj(input -> "\"in_" + inputName(setup, input) + '"')
                        .collect(Collectors.joining(", ")),
                inputs,
                IntStream.range(0, inputs).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    }

    private static String inputName(HostSetup setup, int input) {
        return word(
                setup.isStereo()
                        ? Ear.values()[input].name()
                        : setup.channels().channels().get(input).name());
    }

    private static byte[] raw(ImpulseResponse response, EarPath path) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * response.frames()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(Taps.toFloats(response.taps(path)));
        return bytes.array();
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
