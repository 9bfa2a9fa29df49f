package dev.pinna.engine.turn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.Ears;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Processor;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Spectrum;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.Windows;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainReader;
import dev.pinna.engine.chain.Setting;
import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.plan.PortView;
import dev.pinna.engine.render.PlanRunner;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import dev.pinna.testkit.Allocations;
import dev.pinna.testkit.Naive;
import dev.pinna.testkit.Needs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped blocks under a head that is turned or moves. */
class TurningTest {
    private static final int RATE_HZ = 48_000;

    private static BundleHost host;
    private static Engine engine;

    @BeforeAll
    static void start() {
        Installation installation = Installation.locate();
        host = BundleHost.start(List.of(installation.bundles()));
        engine = new Engine(host, installation);
    }

    @AfterAll
    static void stop() {
        engine.close();
        host.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, -75, 180, 410})
    void withNoRoomATurnedHeadHearsTheSpeakersFromTheirNewDirections(int yawDeg) {
        Chain chain = chain("""
                {"nodes": [{"type": "listening-room", "params": {"distanceM": 1, "reflectionsDb": -60, "tailDb": -60}},
                           {"type": "matrix", "params": {"ll": 0.5, "lr": 0.25, "rl": 0, "rr": 1}}]}""");
        Kernel expected = Kernels.series(
                Head.model(56)
                        .speakers(new Ears<>(new Direction(30 - yawDeg, 0), new Direction(-30 - yawDeg, 0)), RATE_HZ),
                Kernel.matrix(0.5, 0.25, 0, 1));

        assertThat(errorDb(still(chain, yawDeg).stereoKernel(), expected)).isLessThan(-120);
    }

    /** A sideways reflection reaches the ears at once when the head faces it, and the tail stays as it was. */
    @Test
    void theReflectionsTurnAndTheTailDoesNot() {
        Chain room = chain("{\"nodes\": [{\"type\": \"listening-room\", \"params\": {\"angleDeg\": 0}}]}");
        Kernel ahead = still(room, 0).stereoKernel();
        Kernel back = still(room, 180).stereoKernel();
        Kernel left = still(room, 90).stereoKernel();

        // The left wall is the nearer one: its reflection comes alone, 8.2 ms after the direct sound.
        assertThat(leftOverRightDb(ahead, 7.8, 8.7)).isGreaterThan(5);
        assertThat(leftOverRightDb(back, 7.8, 8.7)).isLessThan(-5);
        assertThat(Naive.errorDb(Taps.slice(left.ll(), 4800, 9600), Taps.slice(ahead.ll(), 4800, 9600)))
                .isLessThan(-120);
    }

    @ParameterizedTest
    @ValueSource(doubles = {17.3, -179.5})
    void aMovingHeadThatHoldsStillGivesWhatIsExportedOnEveryPort(double yawDeg) {
        Chain chain =
                engine.chains().join(engine.chains().open("studio"), chain("{\"nodes\": [{\"type\": \"crossfeed\"}]}"));
        Plan moving = design(chain, timeS -> yawDeg, ChannelLayout.SURROUND_5_1);
        Plan exported = design(chain, new Yaw.Still(yawDeg), ChannelLayout.SURROUND_5_1);
        double[][] noise = {Naive.noise(1, 3000), Naive.noise(2, 3000)};

        assertThat(moving.latencyFrames()).isEqualTo(still(chain, 0).latencyFrames());
        for (InputPort port : moving.inputs()) {
            double[][] heard = new PlanRunner(PortView.of(moving, port), 1000).run(noise, 6000);
            double[][] wanted = Naive.convolve(PortView.of(exported, port).stereoKernel(), noise);
            assertThat(Naive.errorDb(heard[1], Arrays.copyOf(wanted[1], 6000)))
                    .as(port.id())
                    .isLessThan(-100);
        }
    }

    /** Smoothly, and in the steps of a quick tracker and of a slow one. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 250, 50})
    void at300DegreesASecondAToneStaysClean(double packetsPerS) {
        assertStaysClean(engine.chains().open("studio"), packetsPerS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MIT_KEMAR_normal_pinna", "UniS_Room_A_BRIR_16k"})
    void soItDoesFromOneMeasuredDirectionToTheNext(String sofa) {
        Chain speakers = engine.chains().open("speakers");
        Setting file = Setting.parse("speakers.sofa=" + Needs.data("sofa/" + sofa + ".sofa"));
        assertStaysClean(engine.chains().apply(speakers, file), 250);
    }

    private static void assertStaysClean(Chain chain, double packetsPerS) {
        Yaw spinning = timeS -> Math.IEEEremainder(300 * Math.floor(timeS * packetsPerS) / packetsPerS, 360);
        int frames = 1 << 16;
        double[] tone = IntStream.range(0, frames + RATE_HZ / 2)
                .mapToDouble(i -> Math.sin(2 * Math.PI * 1000 * i / RATE_HZ))
                .toArray();
        Plan plan = design(chain, spinning, ChannelLayout.STEREO);

        for (double[] ear : PlanRunner.run(plan, new double[][] {tone, new double[tone.length]})) {
            double[] windowed = new double[frames];
            Arrays.setAll(windowed, i -> ear[RATE_HZ / 2 + i] * Windows.hann(2.0 * i / frames - 1));
            Spectrum spectrum = Spectrum.of(windowed, frames);
            double beyond = IntStream.range(0, spectrum.bins())
                    .filter(bin -> Math.abs((double) bin * RATE_HZ / frames - 1000) > 250)
                    .mapToDouble(spectrum::power)
                    .sum();
            double all = IntStream.range(0, spectrum.bins())
                    .mapToDouble(spectrum::power)
                    .sum();
            assertThat(Db.ofPower(beyond / all)).isLessThan(-50);
        }
    }

    @Test
    void theConvolverAllocatesNothingWhetherOrNotItsFiltersAreReady() {
        double[] yawDeg = {0};
        Plan plan =
                design(engine.chains().open("studio"), new Yaw.Live(timeS -> yawDeg[0], () -> 0), ChannelLayout.STEREO);
        Processor convolver = plan.stages().get(0).processors().get();
        float[][] input = {Taps.toFloats(Naive.noise(1, 100)), Taps.toFloats(Naive.noise(2, 100))};
        float[][] output = new float[2][100];

        assertThat(Allocations.bytes(() -> {
                    yawDeg[0] += 7.7;
                    convolver.process(input, output, 100);
                }))
                .isZero();
    }

    @Test
    void aChainInWhichNothingTurnsSaysSoAndSoundsAsEver() {
        Chain natural = engine.chains().open("natural");

        assertThat(still(natural, 40).notices()).singleElement().asString().contains("nothing in this chain turns");
        assertThat(still(natural, 40).stereoKernel())
                .isEqualTo(engine.plan(natural, RATE_HZ).stereoKernel());
        assertThat(still(engine.chains().open("studio"), 40).notices()).isEmpty();
    }

    private static double leftOverRightDb(Kernel kernel, double fromMs, double toMs) {
        int from = kernel.latencyFrames() + (int) (fromMs * 48);
        int to = kernel.latencyFrames() + (int) (toMs * 48);
        return Db.ofPower(
                Taps.energy(Taps.slice(kernel.ll(), from, to)) / Taps.energy(Taps.slice(kernel.lr(), from, to)));
    }

    private static double errorDb(Kernel actual, Kernel expected) {
        return Db.ofPower(Kernels.energy(Kernels.sum(actual, Kernels.scale(expected, -1))) / Kernels.energy(expected));
    }

    private static Plan still(Chain chain, double yawDeg) {
        return design(chain, new Yaw.Still(yawDeg), ChannelLayout.STEREO);
    }

    private static Plan design(Chain chain, Yaw yaw, ChannelLayout layout) {
        return engine.withYaw(yaw).design(chain, RATE_HZ, layout.ports()).plan();
    }

    private static Chain chain(String json) {
        return ChainReader.parse(json, "test");
    }
}
