package dev.pinna.benchmark;

import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Setting;
import dev.pinna.engine.live.ChainSelection;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.text.Numbers;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The blocks of live chains, and how soon an edit is heard. */
final class LiveSpeed {
    private static final int BLOCKS_PER_S = PacedChain.BLOCKS_PER_S;
    private static final int STEADY_S = 60;
    private static final int EDITS = 20;

    private final Chain chain;
    private final PacedChain live;
    /** The same chain on the same input, never edited. An edit is heard in the first block where the two part. */
    private final PacedChain control;

    private LiveSpeed(Chain chain, PacedChain live, PacedChain control) {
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
        try (PacedChain live = new PacedChain(engine, ChainSelection.of(() -> chain), layout);
                PacedChain control = new PacedChain(engine, ChainSelection.of(() -> chain), layout)) {
            return figures.apply(new LiveSpeed(chain, live, control));
        }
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
        List<Figure> figures = live.timeBlocks(name, STEADY_S * BLOCKS_PER_S);
        // Only now, so that it has not kept the caches warm for the other.
        for (int i = 0; i < STEADY_S * BLOCKS_PER_S; i++) {
            control.read();
        }
        return figures;
    }

    /** Every value is new, so that no cache has it. */
    private Figure edits(String parameter, double from, double to) {
        double[] delaysMs = new double[EDITS];
        live.restartClock();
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
        live.awaitBlock();
        float[][] block = live.read();
        float[][] controlBlock = control.read();
        for (int i = 0; i < PacedChain.BLOCK_FRAMES; i++) {
            if (Math.abs(block[0][i] - controlBlock[0][i]) > 1e-5) {
                return false;
            }
        }
        return true;
    }
}
