package dev.pinna.benchmark;

import dev.pinna.benchmark.Rig.Result;
import dev.pinna.formats.audio.ChannelLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** 7.1 through studio, against ffmpeg's headphone filter with studio's own export. */
final class SurroundSpeed {
    private static final int TAPS = 16_384;

    /** With the response, each just fills a transform; the last is the most that the filter takes. */
    private static final List<Integer> FFMPEG_BLOCK_FRAMES = List.of(16_000, 49_000, 96_000);

    private static final String RENDER = "`pinna render` of 7.1 through `studio`";
    private static final int MEMORY_GOAL_MB = 400;

    private SurroundSpeed() {}

    static List<Figure> measure(Rig rig) throws IOException, InterruptedException {
        if (!Rig.has("ffmpeg")) {
            return List.of(Figure.skipped(RENDER, "ffmpeg"));
        }
        Path input = rig.file("surround.wav");
        Job.writeWav(input, ChannelLayout.SURROUND_7_1, Job.SECONDS);
        Cost.of(rig.pinna("export", "studio", "pairs.wav", "--channels", "7.1", "--taps", TAPS));
        ProcessBuilder render = rig.pinna("render", input, Rig.OUT + ".wav", "--chain", "studio");
        Map<String, ProcessBuilder> commands = new LinkedHashMap<>();
        FFMPEG_BLOCK_FRAMES.forEach(size -> commands.put("ffmpeg headphone, size " + size, ffmpeg(rig, input, size)));
        commands.put(RENDER, render);
        Map<String, Result> results = rig.race(commands);

        List<Figure> figures = new ArrayList<>();
        results.forEach((name, result) -> figures.add(result.time(name)));
        Result ours = Objects.requireNonNull(results.remove(RENDER));
        Sample ratios = ours.against(results.values().stream()
                .min(Comparator.comparingDouble(peer -> peer.seconds().median()))
                .orElseThrow());
        figures.add(Figure.of("against the fastest", ratios.describe(2, "×")).against(ratios.median(), 0.5, "×"));
        figures.add(ours.memory("its memory", MEMORY_GOAL_MB));
        Job.writeWav(input, ChannelLayout.SURROUND_7_1, 4 * Job.SECONDS);
        figures.add(rig.repeat(render).memory("the same for 40 minutes", MEMORY_GOAL_MB));
        Files.delete(input);
        return figures;
    }

    private static ProcessBuilder ffmpeg(Rig rig, Path input, int size) {
        String filter = "[0][1]headphone=map=FL|FR|FC|LFE|BL|BR|SL|SR:hrir=multich:gain=24:size=" + size;
        return rig.command(
                "ffmpeg",
                "-nostdin",
                "-i",
                input,
                "-i",
                "pairs.wav",
                "-filter_complex",
                filter,
                "-c:a",
                "pcm_f32le",
                Rig.OUT + ".wav");
    }
}
