package dev.pinna.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.testkit.Needs;
import dev.pinna.testkit.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A private PipeWire with a silent sink in place of a sound card. */
final class PipeWireRig implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** The long quantum keeps a busy machine from dropping out. */
    private static final String RIG = """
            context.properties = {
              default.clock.rate = %s
              default.clock.quantum = 8192 default.clock.min-quantum = 8192 default.clock.max-quantum = 8192
              support.dbus = false
            }
            context.objects = [
              { factory = metadata args = { metadata.name = default } }
              { factory = adapter
                args = { factory.name = support.null-audio-sink node.name = card media.class = Audio/Sink
                         audio.position = [ FL FR ] } }
            ]
            """;

    private final Path home;
    private final List<Process> processes = new ArrayList<>();

    private PipeWireRig(Path home) {
        this.home = home;
    }

    /** Installs a configuration as its README says, plays a file into its sink, and returns what reaches the card. */
    static double[][] play(Path config, Path input, int rateHz, String positions, Path scratch) throws Exception {
        Path dropIns = Files.createDirectories(scratch.resolve("pipewire/pipewire.conf.d"));
        Files.copy(config, dropIns.resolve("pinna.conf"));
        Files.writeString(dropIns.resolve("rig.conf"), RIG.formatted(rateHz));
        Path recording = scratch.resolve("recorded.wav");
        try (PipeWireRig rig = new PipeWireRig(scratch)) {
            rig.start("pipewire");
            rig.await("Audio/Sink", "pw-cli", "ls", "Node");
            // Policy alone: it links streams, and looks for no hardware.
            rig.start("wireplumber", "-c", "policy.conf");
            rig.await("card", "pw-metadata", "0", "default.audio.sink", "{\"name\": \"card\"}", "Spa:String:JSON");
            rig.await("-output:output_FR", "pw-link", "-l");
            String sink =
                    rig.await("(pinna-[a-z0-9-]+):playback_FR", "pw-link", "-i").group(1);
            Process recorder = rig.start(
                    "pw-record",
                    "--target=card",
                    "-P",
                    "stream.capture.sink=true",
                    "--format=f32",
                    "--rate=" + rateHz,
                    recording.toString());
            rig.await("pw-record:input_FR", "pw-link", "-l");
            assertThat(rig.start("pw-play", "--target=" + sink, "--channel-map=" + positions, input.toString())
                            .waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            long enoughBytes = Files.size(recording) + 8L * rateHz / 2;
            for (int i = 0; i < 600 && Files.size(recording) < enoughBytes; i++) {
                Thread.sleep(100);
            }
            recorder.destroy();
            assertThat(recorder.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        }
        return AudioFiles.read(recording).channels();
    }

    @Override
    public void close() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private Process start(String... command) throws IOException {
        Process process = builder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()))
                .start();
        processes.add(process);
        return process;
    }

    private Matcher await(String pattern, String... command) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (processes.get(0).isAlive() && System.nanoTime() < deadline) {
            Matcher found = Pattern.compile(pattern)
                    .matcher(Program.run(builder(command), new byte[0]).text());
            if (found.find()) {
                return found;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("PipeWire never showed " + pattern + ":\n" + Files.readString(home.resolve("log")));
    }

    private ProcessBuilder builder(String... command) {
        Needs.program(command[0]);
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("PIPEWIRE_"));
        for (String name : List.of("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_STATE_HOME")) {
            environment.put(name, home.toString());
        }
        environment.put("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        environment.put("DBUS_SYSTEM_BUS_ADDRESS", "disabled:");
        return builder;
    }
}
