package dev.pinna.engine.device;

import dev.pinna.engine.json.JsonWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** Finds and opens devices through Java Sound, which lists the system's default first. */
final class JavaSound implements AudioDevices {
    private interface Opener<L> {
        L open(Mixer mixer, String name, AudioFormat format, int bufferBytes) throws LineUnavailableException;
    }

    @Override
    public List<Device> list() {
        return List.copyOf(mixers().keySet());
    }

    @Override
    public Playback openOutput(DeviceRequest request) {
        List<Integer> channels = List.of(request.layout().channelCount());
        return open(request, "output", Device::output, channels, (mixer, name, format, bufferBytes) -> {
            SourceDataLine line = (SourceDataLine) mixer.getLine(new DataLine.Info(SourceDataLine.class, format));
            line.open(format, bufferBytes);
            return FadingPlayback.atExit(new JavaSoundLine.Out(name, line, request.layout()));
        });
    }

    @Override
    public Capture openInput(DeviceRequest request) {
        int wanted = request.layout().channelCount();
        List<Integer> channels = wanted == 2 ? List.of(2, 1) : List.of(wanted);
        return open(request, "input", Device::input, channels, (mixer, name, format, bufferBytes) -> {
            TargetDataLine line = (TargetDataLine) mixer.getLine(new DataLine.Info(TargetDataLine.class, format));
            line.open(format, bufferBytes);
            return new JavaSoundLine.In(name, line, request.layout());
        });
    }

    private static <L> L open(
            DeviceRequest request, String kind, Predicate<Device> ofKind, List<Integer> channels, Opener<L> opener) {
        Map<Device, Mixer> mixers = mixers();
        Device device = Device.choose(mixers.keySet().stream().filter(ofKind).toList(), request.name(), kind);
        ChannelOrder.requireCarried(request.layout(), System.getProperty("os.name"), device.name());
        Mixer mixer = Objects.requireNonNull(mixers.get(device));
        for (AudioFormat format : formats(request.rateHz(), channels)) {
            int bufferFrames = Math.round(format.getSampleRate()) * request.bufferMs() / 1000;
            try {
                return opener.open(mixer, device.name(), format, bufferFrames * format.getFrameSize());
            } catch (LineUnavailableException | IllegalArgumentException refused) {
                // Opening is the only sure way to ask, since drivers list formats for "any rate".
            }
        }
        throw new DeviceException("the " + kind + " " + JsonWriter.quoted(device.name())
                + " cannot be opened: another program holds it, or it takes no PCM of 16 bits or more"
                + (request.layout().isSurround() ? " in " + channels.get(0) + " channels" : "")
                + ". \"pinna devices\" lists the others.");
    }

    /** The best first: the wanted rate matters most, since it saves resampling. */
    private static List<AudioFormat> formats(int rateHz, List<Integer> channelCounts) {
        List<AudioFormat> formats = new ArrayList<>();
        for (int rate : IntStream.of(rateHz, 48_000, 44_100, 96_000).distinct().toArray()) {
            for (int channels : channelCounts) {
                for (int bits : new int[] {32, 24, 16}) {
                    formats.add(new AudioFormat(rate, bits, channels, /* signed= */ true, /* bigEndian= */ false));
                }
            }
        }
        return formats;
    }

    private static Map<Device, Mixer> mixers() {
        Map<Device, Mixer> mixers = new LinkedHashMap<>();
        for (Mixer.Info info : AudioSystem.getMixerInfo()) {
            Mixer mixer;
            try {
                mixer = AudioSystem.getMixer(info);
            } catch (IllegalArgumentException unpluggedMeanwhile) {
                continue;
            }
            boolean output = offers(mixer.getSourceLineInfo(), SourceDataLine.class);
            boolean input = offers(mixer.getTargetLineInfo(), TargetDataLine.class);
            if (output || input) {
                mixers.putIfAbsent(new Device(info.getName(), info.getDescription(), output, input), mixer);
            }
        }
        return mixers;
    }

    private static boolean offers(javax.sound.sampled.Line.Info[] lines, Class<?> kind) {
        return Arrays.stream(lines).anyMatch(line -> line.getLineClass() == kind);
    }
}
