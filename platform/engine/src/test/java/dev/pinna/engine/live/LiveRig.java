package dev.pinna.engine.live;

import dev.pinna.api.InputPort;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.feed.PortSource;
import dev.pinna.testkit.Await;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A live chain with the test's own thread as its audio thread, so that no frame is lost on a busy machine. */
public final class LiveRig implements AutoCloseable {
    public static final int RATE_HZ = 48_000;
    public static final int BLOCK = 128;
    public static final double SINE_HZ = 375;
    public static final double SINE_PEAK = 0.5;

    /** The largest step between two samples of {@link #sine()}. */
    public static final double SINE_STEP = SINE_PEAK * 2 * Math.PI * SINE_HZ / RATE_HZ;

    final LiveChain chain;
    final List<LiveEvent> events = new CopyOnWriteArrayList<>();
    final float[][] block = new float[2][BLOCK];
    private final List<double[]> left = new ArrayList<>();
    private final List<double[]> right = new ArrayList<>();

    LiveRig(Engine engine, ChainSelection selection, double[][] looped) {
        AudioSource input = AudioSource.looping(new float[][] {Taps.toFloats(looped[0]), Taps.toFloats(looped[1])});
        chain = new LiveChain(
                engine, selection, RATE_HZ, BLOCK, PortSource.ofStereo(input), Set.of(InputPort.FRONT), events::add);
        chain.follow(() -> {});
    }

    /** One cycle, which is one block. */
    public static double[][] sine() {
        double[] cycle = IntStream.range(0, BLOCK)
                .mapToDouble(i -> SINE_PEAK * Math.sin(2 * Math.PI * SINE_HZ * i / RATE_HZ))
                .toArray();
        return new double[][] {cycle, cycle};
    }

    /** Plays some blocks and returns their left channel. */
    double[] play(int blocks) {
        int first = left.size();
        for (int i = 0; i < blocks; i++) {
            chain.read(block, BLOCK);
            left.add(Taps.toDoubles(block[0]));
            right.add(Taps.toDoubles(block[1]));
        }
        return left.subList(first, left.size()).stream()
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    void playSeconds(double seconds) {
        play((int) Math.round(seconds * RATE_HZ / BLOCK));
    }

    /** Changes the chain while no time passes, so that it is heard from the next block on. */
    void edit(Chain edited) {
        long changes = told(LiveEvent.Kind.CHANGED).size();
        chain.set(ChainSelection.of(() -> edited));
        Await.until("the edit is ready", () -> told(LiveEvent.Kind.CHANGED).size() > changes);
    }

    List<String> told(LiveEvent.Kind kind) {
        return events.stream()
                .filter(event -> event.kind() == kind)
                .map(LiveEvent::message)
                .toList();
    }

    /** All that each ear has heard. */
    double[][] ears() {
        return new double[][] {
            heard(), right.stream().flatMapToDouble(DoubleStream::of).toArray()
        };
    }

    /** Plays on until a condition holds, and then through any fade. */
    void playUntil(String what, BooleanSupplier condition) {
        Await.until(what, () -> {
            play(4);
            return condition.getAsBoolean();
        });
        play(20);
    }

    void playUntilGain(double gain) {
        playUntil("a gain of " + gain + " is heard", () -> Math.abs(gain() - gain) < 1e-4);
    }

    /** Plays on until an event of this kind and with these words has come, and forgets all events. */
    void playUntilTold(LiveEvent.Kind kind, String words) {
        playUntil(
                "told " + words,
                () -> events.stream()
                        .anyMatch(
                                event -> event.kind() == kind && event.message().contains(words)));
        events.clear();
    }

    /** Of the sine, in the next block. */
    double gain() {
        return play(1)[BLOCK / 4] / SINE_PEAK;
    }

    /** All that the left ear has heard. */
    double[] heard() {
        return left.stream().flatMapToDouble(DoubleStream::of).toArray();
    }

    double quietestBlockPeak() {
        return left.stream().mapToDouble(Taps::peak).min().orElseThrow();
    }

    @Override
    public void close() {
        chain.close();
    }
}
