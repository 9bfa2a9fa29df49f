package dev.pinna.engine.render;

import dev.pinna.api.BadInputException;
import dev.pinna.api.InputPort;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.loudness.LoudnessMeter;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.render.RenderReport.Failure;
import dev.pinna.engine.render.RenderReport.Rendered;
import dev.pinna.formats.OutputFile;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.AudioInfo;
import dev.pinna.formats.audio.AudioWriter;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.Music;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.formats.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One run of files through a chain. Where the level must be known first, for an integer format or a loudness match,
 * every file is rendered twice: once to measure and once to write. That needs no scratch space, however large the
 * folder.
 */
public final class Renderer {
    /** Told how far the whole run has come, from 0 to 1, on the thread that renders. */
    public interface Progress {
        void update(RenderTask current, double fraction);
    }

    /** Where a peak that would clip is put, leaving room for the dither. */
    private static final double CEILING_DB = -0.1;

    /** What the first pass found: the gain that a file wants, and its peak at that gain. */
    private record Measured(double gainDb, double peakDb) {}

    private record InputKind(int rateHz, Set<InputPort> ports) {}

    private final Engine engine;
    private final Chain chain;
    private final RenderOptions options;
    private final Progress progress;
    private final Map<InputKind, Plan> plans = new HashMap<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<RenderTask, Failure> failures = new LinkedHashMap<>();
    private final int passCount;
    private int passesDone;

    private Renderer(Engine engine, Chain chain, List<RenderTask> tasks, RenderOptions options, Progress progress) {
        this.engine = engine;
        this.chain = chain;
        this.options = options;
        this.progress = progress;
        passCount =
                tasks.size() + (int) tasks.stream().filter(this::needsMeasuring).count();
    }

    /**
     * Renders the tasks, replacing their outputs. A fault in the chain is thrown; a fault in one file is reported, and
     * the others go on. Interrupt the thread to cancel.
     */
    public static RenderReport render(
            Engine engine, Chain chain, List<RenderTask> tasks, RenderOptions options, Progress progress) {
        engine.validate(chain);
        return new Renderer(engine, chain, tasks, options, progress).renderAll(tasks);
    }

    private RenderReport renderAll(List<RenderTask> tasks) {
        Map<RenderTask, Measured> measured = new HashMap<>();
        forEach(tasks.stream().filter(this::needsMeasuring).toList(), task -> measured.put(task, measure(task)));
        double clipGainDb = clipGainDb(measured);
        List<Rendered> files = new ArrayList<>();
        forEach(tasks, task -> {
            double matchDb = measured.getOrDefault(task, new Measured(0, 0)).gainDb;
            files.add(write(task, matchDb + clipGainDb));
        });
        return new RenderReport(files, List.copyOf(failures.values()), clipGainDb, List.copyOf(notices));
    }

    private void forEach(List<RenderTask> tasks, Consumer<RenderTask> pass) {
        for (RenderTask task : tasks) {
            try {
                if (!failures.containsKey(task)) {
                    pass.accept(task);
                }
            } catch (ChainException e) {
                throw e;
            } catch (BadInputException e) {
                failures.put(task, new Failure(task.input(), String.valueOf(e.getMessage())));
            }
            passesDone++;
        }
    }

    private boolean needsMeasuring(RenderTask task) {
        return options.matchLoudness() || format(task).isInteger();
    }

    private Measured measure(RenderTask task) {
        try (Music music = Music.open(task.input(), options.layout())) {
            Levels levels = new Levels(1);
            if (!options.matchLoudness()) {
                stream(task, music, (input, frames) -> {}, levels);
                return new Measured(0, Db.ofGain(levels.peak()));
            }
            LoudnessMeter before = new LoudnessMeter(music.info().rateHz(), loudnessWeights(music.layout()));
            LoudnessMeter after = new LoudnessMeter(music.info().rateHz());
            stream(task, music, before::accept, levels.andThen(after::accept));
            double gainDb = matchDb(task, before.integratedLufs(), after.integratedLufs());
            return new Measured(gainDb, Db.ofGain(levels.peak()) + gainDb);
        }
    }

    private double matchDb(RenderTask task, double inputLufs, double outputLufs) {
        if (Math.min(inputLufs, outputLufs) > LoudnessMeter.ABSOLUTE_GATE_LUFS) {
            return inputLufs - outputLufs;
        }
        notices.add(task.input() + " or its result is too quiet to have a loudness, so its level is not matched");
        return 0;
    }

    private double clipGainDb(Map<RenderTask, Measured> measured) {
        double peakDb = measured.entrySet().stream()
                .filter(entry -> format(entry.getKey()).isInteger())
                .mapToDouble(entry -> entry.getValue().peakDb)
                .reduce(Db.SILENCE, Math::max);
        if (peakDb <= 0) {
            return 0;
        }
        notices.add("the gain is lowered by " + Numbers.fixed(peakDb - CEILING_DB, 2) + " dB"
                + (measured.size() > 1 ? " for all files" : "") + ", or the output would clip");
        return CEILING_DB - peakDb;
    }

    private Rendered write(RenderTask task, double gainDb) {
        try (Music music = Music.open(task.input(), options.layout())) {
            AudioInfo input = music.info();
            Plan plan = plan(music);
            options.layout()
                    .filter(given -> !given.equals(music.layout()))
                    .ifPresent(given -> notices.add(task.input() + " does not have the " + given.channelCount()
                            + " channels of " + given + ", so it is taken as " + music.layout()));
            long frames = input.frames() < 0 ? -1 : input.frames() + (options.tail() ? plan.tailFrames() : 0);
            Levels levels = new Levels(Db.toGain(gainDb));
            AudioInfo output = new AudioInfo(input.rateHz(), 2, frames, input.tags());
            if (task.makesFolder()) {
                OutputFile.createFolder(task.output().resolveSibling(""));
            }
            try (AudioWriter writer = AudioFiles.create(task.output(), output, format(task))) {
                stream(task, music, (block, count) -> {}, levels.andThen(writer::write));
                writer.commit();
            }
            notices.addAll(music.reader().notices());
            double peakDb = Db.ofGain(levels.peak());
            if (peakDb > 0) {
                notices.add(task.output() + " peaks " + Numbers.fixed(peakDb, 2) + " dB above full scale. A float"
                        + " file holds that, but a player may clip it; an integer format would be lowered to fit");
            }
            return new Rendered(task.input(), task.output(), input.rateHz(), levels.frames(), gainDb, peakDb);
        }
    }

    private void stream(RenderTask task, Music music, Pipeline.Sink inputTap, Pipeline.Sink sink) {
        double totalFrames = music.reader().durationS().orElse(0) * music.info().rateHz();
        long[] doneFrames = {0};
        progress.update(task, (double) passesDone / passCount);
        new Pipeline(plan(music), music, options.tail(), inputTap).drainTo(sink.andThen((stereo, frames) -> {
            doneFrames[0] += frames;
            double share = totalFrames > 0 ? Math.min(1, doneFrames[0] / totalFrames) : 0;
            progress.update(task, (passesDone + share) / passCount);
        }));
    }

    private Plan plan(Music music) {
        return plans.computeIfAbsent(
                new InputKind(music.info().rateHz(), music.layout().ports()), kind -> {
                    Plan plan = engine.design(chain, kind.rateHz, kind.ports).plan();
                    notices.addAll(plan.notices());
                    // The latency is removed anyway, and a shorter kernel leaves more of each transform to the audio.
                    return plan.isLinear() ? plan.withHeadTrimmed() : plan;
                });
    }

    /** By ITU-R BS.1770, from each port's angle. Mono counts twice, since it plays in both channels. */
    private static double[] loudnessWeights(ChannelLayout layout) {
        double[] weights = new double[layout.channelCount()];
        for (ChannelLayout.Send send : layout.sends()) {
            weights[send.channel()] = switch (send.port()) {
                case LFE -> 0;
                case SIDE, SURROUND -> 1.41;
                default -> weights.length == 1 ? 2 : 1;
            };
        }
        return weights;
    }

    private SampleFormat format(RenderTask task) {
        return options.format().orElseGet(() -> AudioFiles.defaultFormat(task.output()));
    }
}
