package dev.pinna.benchmark;

import dev.pinna.host.Installation;
import dev.pinna.testkit.FakeTracker;
import dev.pinna.testkit.SoundServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * From an opentrack packet to the sound server's output. Noise plays from one loudspeaker, the head jumps so that it is at
 * one ear or the other, and the clock stops when that ear has become the louder in what a recorder is handed.
 */
final class PoseLatency {
    private static final String WORK = "from a packet to the sound server's output";
    private static final int JUMPS = 40;
    private static final int SETTLING_JUMPS = 20;
    private static final int CHUNK_FRAMES = 48;
    private static final int CHUNKS_PER_PACKET = 4;
    private static final int CHUNKS_PER_JUMP = 301;

    private final FakeTracker tracker;
    private final InputStream recording;

    private PoseLatency(FakeTracker tracker, InputStream recording) {
        this.tracker = tracker;
        this.recording = recording;
    }

    static List<Figure> measure(Rig rig) throws IOException {
        if (!Rig.has("pulseaudio")) {
            return List.of(Figure.skipped(WORK, "PulseAudio"));
        }
        Path folder = Files.createTempDirectory(rig.file(""), "pose");
        try (SoundServer server = SoundServer.start(folder, SoundServer.INPUT);
                FakeTracker tracker = new FakeTracker()) {
            String play = "play --signal pink-left --chain studio --set room=0 --tracker opentrack:" + tracker.port();
            ProcessBuilder pinna =
                    server.command("sh", Installation.locate().home().resolve("pinna"));
            pinna.command().addAll(List.of(play.split(" ")));
            pinna.environment().put("PINNA_USER", folder.toString());
            server.launch(pinna.redirectErrorStream(true)
                    .redirectOutput(folder.resolve("play.log").toFile()));
            Process recorder = server.launch(server.command(
                    "parec",
                    "-d",
                    SoundServer.OUTPUT + ".monitor",
                    "--format=float32le",
                    "--rate=" + SoundServer.RATE_HZ,
                    "--latency-msec=2"));
            Sample delays = new PoseLatency(tracker, recorder.getInputStream()).delaysMs();
            return List.of(Figure.of(WORK, delays.describe(0, "ms")).against(delays.median(), 60, "ms"));
        }
    }

    private Sample delaysMs() throws IOException {
        DoubleStream.Builder delaysMs = DoubleStream.builder();
        for (int jump = -SETTLING_JUMPS; jump < JUMPS; jump++) {
            double delayMs = jump(jump % 2 == 0);
            if (jump >= 0) {
                if (Double.isNaN(delayMs)) {
                    throw new IOException("a jump of the head was not heard");
                }
                delaysMs.add(delayMs);
            }
        }
        return Sample.of(delaysMs.build());
    }

    /** opentrack counts to the right, so these yaws put the left loudspeaker 60° to either side. NaN if unheard. */
    private double jump(boolean toTheLeft) throws IOException {
        long startNanos = System.nanoTime();
        double delayMs = Double.NaN;
        for (int chunk = 0; chunk < CHUNKS_PER_JUMP; chunk++) {
            if (chunk % CHUNKS_PER_PACKET == 0) {
                tracker.send(FakeTracker.opentrack(toTheLeft ? 30 : -90));
            }
            double lead = leftLead(recording.readNBytes(CHUNK_FRAMES * 2 * Float.BYTES));
            if (Double.isNaN(delayMs) && (toTheLeft ? lead > 0 : lead < 0)) {
                delayMs = (System.nanoTime() - startNanos) / 1e6;
            }
        }
        return delayMs;
    }

    /** The left ear's energy less the right's, of the steps between samples, since a head shadows only treble. */
    private static double leftLead(byte[] chunk) {
        ByteBuffer samples = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
        double lead = 0;
        for (int i = 2; i < chunk.length / Float.BYTES; i++) {
            double step = samples.getFloat(i * Float.BYTES) - samples.getFloat((i - 2) * Float.BYTES);
            lead += i % 2 == 0 ? step * step : -step * step;
        }
        return lead;
    }
}
