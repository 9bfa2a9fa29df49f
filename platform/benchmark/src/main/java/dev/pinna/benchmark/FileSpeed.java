package dev.pinna.benchmark;

import dev.pinna.benchmark.Rig.Result;
import dev.pinna.formats.audio.ChannelLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Whole processes on the {@link Job}. */
final class FileSpeed {
    private static final String RENDER = "`pinna render`";
    private static final String ADAPTIVE = "`pinna render` through `spatializer`";
    private static final String PIPE = "`pinna pipe --block 128`";
    private static final String UNIFORM = "ffmpeg afir, all partitions of 128 frames";

    private static final int MEMORY_GOAL_MB = 300;

    private final Rig rig;
    private final Path chain;
    private final Path wav;
    private final Path raw;
    private final Peers peers;

    FileSpeed(Rig rig) throws IOException {
        this.rig = rig;
        chain = rig.file("job.json");
        wav = rig.file("in.wav");
        raw = rig.file("in.raw");
        peers = new Peers(rig, chain, wav, raw);
        if (!Files.exists(chain)) {
            Job.writeChain(chain);
            Job.writeWav(wav, ChannelLayout.STEREO, Job.SECONDS);
            Job.writeRaw(raw);
        }
    }

    List<Figure> render() throws IOException, InterruptedException {
        Map<String, ProcessBuilder> rivals = peers.offline();
        Map<String, ProcessBuilder> commands = new LinkedHashMap<>();
        commands.put("copying the file", rig.command("cp", wav, Rig.OUT + ".wav"));
        commands.put(ADAPTIVE, render(wav, "spatializer"));
        commands.putAll(rivals);
        commands.put(RENDER, render(wav, chain));
        Map<String, Result> results = rig.race(commands);

        List<Figure> figures = times(results);
        figures.add(Figure.atMost("its error", Job.errorDb(wav, rig.file(Rig.OUT + ".wav")), -100, "dB"));
        rivals.keySet().forEach(peer -> figures.add(ratio(results, RENDER, peer, 0.7)));
        figures.add(rivals.keySet().stream()
                .min(Comparator.comparingDouble(peer -> seconds(results, peer)))
                .map(fastest -> ratio(results, ADAPTIVE, fastest, 3))
                .orElse(Figure.skipped("the peers", "brutefir, fconvolver or ffmpeg")));
        return figures;
    }

    List<Figure> pipe() throws IOException, InterruptedException {
        if (!Rig.has("ffmpeg")) {
            return List.of(Figure.skipped(PIPE, "ffmpeg"));
        }
        Map<String, ProcessBuilder> commands = new LinkedHashMap<>();
        commands.put(UNIFORM, peers.ffmpeg(128, 128));
        commands.put("ffmpeg afir, partitions from 128 to 8192 frames", peers.ffmpeg(128, 8192));
        commands.put(
                PIPE,
                rig.pinna("pipe", "--chain", chain, "--rate", Job.RATE_HZ, "--block", 128)
                        .redirectInput(raw.toFile())
                        .redirectOutput(rig.file(Rig.OUT + ".raw").toFile()));
        Map<String, Result> results = rig.race(commands);

        List<Figure> figures = times(results);
        figures.add(Figure.atMost("against the first", seconds(results, PIPE) / seconds(results, UNIFORM), 0.5, "×"));
        return figures;
    }

    List<Figure> scale() throws IOException, InterruptedException {
        Path longWav = rig.file("long.wav");
        Job.writeWav(longWav, ChannelLayout.STEREO, 10 * Job.SECONDS);
        writeManyBlocks();
        List<Figure> figures = manyBlocks(wav, "10 minutes");
        figures.addAll(manyBlocks(longWav, "100 minutes"));
        for (Object through : List.of(chain, "spatializer")) {
            String name = through == chain ? "the job" : "`spatializer`";
            Result once = rig.repeat(render(wav, through));
            Result tenTimes = rig.repeat(render(longWav, through));
            double ratio = tenTimes.seconds().median() / once.seconds().median();
            figures.add(Figure.atMost(name + ": time for 100 minutes against 10", ratio, 10.5, "×"));
            figures.add(once.memory(name + ": memory for 10 minutes", MEMORY_GOAL_MB));
            figures.add(tenTimes.memory(name + ": memory for 100 minutes", MEMORY_GOAL_MB));
        }
        Files.delete(longWav);
        return figures;
    }

    private void writeManyBlocks() throws IOException, InterruptedException {
        Path thirty = rig.file("thirty.json");
        try (InputStream text = Objects.requireNonNull(FileSpeed.class.getResourceAsStream("thirty.json"))) {
            Files.copy(text, thirty);
        }
        Cost.of(rig.pinna("export", thirty, "thirty.wav", "--strict"));
        Job.writeConvolver(rig.file("single.json"), "thirty.wav");
    }

    private List<Figure> manyBlocks(Path input, String length) throws IOException, InterruptedException {
        String thirty = length + " through a linear chain of 30 blocks";
        String single = length + " through its export in one `convolver`";
        Map<String, ProcessBuilder> commands = new LinkedHashMap<>();
        commands.put(thirty, render(input, "thirty.json"));
        commands.put(single, render(input, "single.json"));
        Map<String, Result> results = rig.race(commands);

        List<Figure> figures = times(results);
        figures.add(Figure.atMost(
                "the first against the second", seconds(results, thirty) / seconds(results, single), 1.1, "×"));
        return figures;
    }

    private ProcessBuilder render(Path input, Object through) {
        return rig.pinna("render", input, Rig.OUT + ".wav", "--chain", through);
    }

    private static List<Figure> times(Map<String, Result> results) {
        List<Figure> figures = new ArrayList<>();
        results.forEach((name, result) -> figures.add(result.time(name)));
        return figures;
    }

    private static Figure ratio(Map<String, Result> results, String ours, String peer, double goal) {
        Sample ratios = Objects.requireNonNull(results.get(ours)).against(Objects.requireNonNull(results.get(peer)));
        return Figure.of(ours + " against " + peer, ratios.describe(2, "×")).against(ratios.median(), goal, "×");
    }

    private static double seconds(Map<String, Result> results, String name) {
        return Objects.requireNonNull(results.get(name)).seconds().median();
    }
}
