package dev.pinna.benchmark;

import com.sun.management.ThreadMXBean;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Setting;
import dev.pinna.engine.feed.PortSource;
import dev.pinna.engine.live.ChainSelection;
import dev.pinna.engine.live.LiveChain;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.text.Numbers;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** Live chains, pulled at the pace of a sound card. */
final class LiveSpeed {
    private static final int BLOCK_FRAMES = 128;
    private static final long BLOCK_NS = 1_000_000_000L * BLOCK_FRAMES / Job.RATE_HZ;
    private static final int BLOCKS_PER_S = Job.RATE_HZ / BLOCK_FRAMES;
    private static final int STEADY_S = 60;
    private static final int EDITS = 20;

    private final Chain chain;
    private final LiveChain live;
    /** The same chain on the same input, never edited. An edit is heard in the first block where the two part. */
    private final LiveChain control;

    private final float[][] block = new float[2][BLOCK_FRAMES];
    private final float[][] controlBlock = new float[2][BLOCK_FRAMES];
    private long dueNs;

    private LiveSpeed(Chain chain, LiveChain live, LiveChain control) {
        this.chain = chain;
        this.live = live;
        this.control = control;
    }

    static List<Figure> measure() {
        Installation installation = Installation.locate();
        try (BundleHost host = BundleHost.start(List.of(installation.bundles()));
                Engine engine = new Engine(host, installation)) {
            List<Figure> figures =
                    new ArrayList<>(measure(engine, "spatializer", ChannelLayout.STEREO, LiveSpeed::spatializer));
            figures.addAll(measure(engine, "studio", ChannelLayout.STEREO, LiveSpeed::studioEdits));
            figures.addAll(measure(engine, "studio", ChannelLayout.SURROUND_7_1_4, LiveSpeed::surround));
            return figures;
        }
    }

    private static List<Figure> measure(
            Engine engine, String name, ChannelLayout layout, Function<LiveSpeed, List<Figure>> figures) {
        Chain chain = engine.chains().open(name);
        try (LiveChain live = start(engine, chain, layout);
                LiveChain control = start(engine, chain, layout)) {
            return figures.apply(new LiveSpeed(chain, live, control));
        }
    }

    private static LiveChain start(Engine engine, Chain chain, ChannelLayout layout) {
        AudioSource noise = AudioSource.looping(Job.noise(1, layout.channelCount(), Job.RATE_HZ));
        LiveChain live = new LiveChain(
                engine,
                ChainSelection.of(() -> chain),
                Job.RATE_HZ,
                BLOCK_FRAMES,
                PortSource.of(noise, layout, BLOCK_FRAMES),
                layout.ports(),
                event -> {});
        live.warmUp();
        live.follow(() -> {});
        return live;
    }

    private List<Figure> studioEdits() {
        return List.of(edits("front.angleDeg", 35, 45), edits("front.decayS", 0.6, 0.8));
    }

    private List<Figure> spatializer() {
        List<Figure> figures = new ArrayList<>(blocks("`spatializer`"));
        figures.add(edits("far.gainDb", -12, -7));
        figures.add(edits("room.decayS", 0.25, 0.4));
        figures.add(edits("far-itd.delayUs", 100, 200));
        return figures;
    }

    private List<Figure> surround() {
        List<Figure> figures = new ArrayList<>(blocks("7.1.4 through `studio`"));
        figures.add(edits("front.distanceM", 1.2, 1.7));
        return figures;
    }

    private List<Figure> blocks(String name) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] blockMs = new double[STEADY_S * BLOCKS_PER_S];
        long allocatedBytes = 0;
        int allocatingBlocks = 0;
        dueNs = System.nanoTime();
        for (int i = 0; i < blockMs.length; i++) {
            awaitBlock();
            long bytesBefore = threads.getCurrentThreadAllocatedBytes();
            long startNs = System.nanoTime();
            live.read(block, BLOCK_FRAMES);
            blockMs[i] = (System.nanoTime() - startNs) / 1e6;
            long bytes = threads.getCurrentThreadAllocatedBytes() - bytesBefore;
            allocatedBytes += bytes;
            allocatingBlocks += Long.signum(bytes);
        }
        // Only now, so that it has not kept the caches warm for the other.
        for (int i = 0; i < blockMs.length; i++) {
            control.read(controlBlock, BLOCK_FRAMES);
        }
        Sample blocks = Sample.of(Arrays.stream(blockMs));
        double halfDeadlineMs = Math.floor(BLOCK_NS / 2e4) / 100;
        return List.of(
                Figure.of(name + ": a block of 128 frames, median", Numbers.fixed(blocks.median(), 3) + " ms"),
                Figure.atMost("its 99.9th percentile", blocks.quantile(0.999), halfDeadlineMs, "ms"),
                Figure.of("the slowest of " + blockMs.length, Numbers.fixed(blocks.max(), 2) + " ms"),
                Figure.of("allocated by them all", allocatedBytes + " B, in " + allocatingBlocks + " blocks")
                        .against((double) allocatedBytes, 0, "B"));
    }

    /** Every value is new, so that no cache has it. */
    private Figure edits(String parameter, double from, double to) {
        double[] delaysMs = new double[EDITS];
        dueNs = System.nanoTime();
        for (int edit = 0; edit < EDITS; edit++) {
            Chain edited = Setting.parse(parameter + "=" + Numbers.fixed(from + (to - from) * edit / EDITS, 4))
                    .applyTo(chain);
            long startNs = System.nanoTime();
            live.set(ChainSelection.of(() -> edited));
            playUntil(false);
            delaysMs[edit] = (System.nanoTime() - startNs) / 1e6;

            live.set(ChainSelection.of(() -> chain));
            for (int i = 0; i < BLOCKS_PER_S / 2; i++) {
                playsAsControl();
            }
            playUntil(true);
        }
        Sample delays = Sample.of(Arrays.stream(delaysMs));
        return Figure.of("from a change of `" + parameter + "` to the new sound", delays.describe(0, "ms"))
                .against(delays.median(), 100, "ms");
    }

    private void playUntil(boolean asControl) {
        for (int i = 0; playsAsControl() != asControl; i++) {
            if (i > 10 * BLOCKS_PER_S) {
                throw new IllegalStateException("a change was not heard");
            }
        }
    }

    private boolean playsAsControl() {
        awaitBlock();
        live.read(block, BLOCK_FRAMES);
        control.read(controlBlock, BLOCK_FRAMES);
        for (int i = 0; i < BLOCK_FRAMES; i++) {
            if (Math.abs(block[0][i] - controlBlock[0][i]) > 1e-5) {
                return false;
            }
        }
        return true;
    }

    private void awaitBlock() {
        dueNs += BLOCK_NS;
        for (long waitNs = dueNs - System.nanoTime(); waitNs > 0; waitNs = dueNs - System.nanoTime()) {
            LockSupport.parkNanos(waitNs);
        }
    }
}
