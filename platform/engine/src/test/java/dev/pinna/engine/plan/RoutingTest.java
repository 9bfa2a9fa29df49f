package dev.pinna.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.api.Block;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Context;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Kernels;
import dev.pinna.engine.Engine;
import dev.pinna.engine.Probes;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainReader;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Where each channel ends up. Gains are listed for each channel in WAV order, at the left ear and then the right. */
class RoutingTest {
    private static final double H = Math.sqrt(0.5);

    private final List<Set<InputPort>> asked = new CopyOnWriteArrayList<>();

    /** Plays the front as it is, and each other port but the back at ten times its ordinal, 5 frames late. */
    private final Block system = new Block() {
        @Override
        public BlockSpec spec() {
            return BlockSpec.of("system", "Surround.").withSurround();
        }

        @Override
        public List<Kernel> design(Context context) {
            return List.of(Kernel.WIRE);
        }

        @Override
        public Map<InputPort, Kernel> designSurround(Context context, Set<InputPort> ports) {
            asked.add(ports);
            return ports.stream()
                    .filter(port -> port != InputPort.BACK)
                    .collect(Collectors.toMap(
                            port -> port,
                            port -> Kernels.alignedTo(Kernels.scale(Kernel.WIRE, 10 * port.ordinal()), 5)));
        }
    };

    private final Engine engine = Probes.engine(
            system,
            Probes.linear(BlockSpec.of("late", "Latency."), context -> List.of(Kernels.alignedTo(Kernel.WIRE, 100))));

    @AfterEach
    void close() {
        engine.close();
    }

    @Test
    void aWireGivesTheStandardDownmixAndSaysThatTheLfeIsLeftOut() {
        Plan plan = plan("{}", "5.1");

        assertGains(plan, "5.1", 1, 0, 0, 1, H, H, 0, 0, H, 0, 0, H);
        assertThat(plan.notices()).singleElement().asString().contains("BS.775", "LFE out", "center, surround.");
        assertThatThrownBy(plan::stereoKernel).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aBackCenterGoesToBothSidesOfTheBack() {
        String chain = """
                {"output": ["input.back", {"source": "input", "gainDb": -200}]}""";

        assertGains(plan(chain, "6.1"), "6.1", 0, 0, 0, 0, 0, 0, 0, 0, H, H, 0, 0, 0, 0);
    }

    @Test
    void aWiredPortIsNotMixedDownAndItsLatencyCountsOnlyWhenItSounds() {
        String chain = """
                {"nodes": [{"type": "late", "from": ["input.center"]}], "output": ["input", "late", "input.lfe"]}""";

        assertGains(plan(chain, "3.1"), "3.1", 1, 0, 0, 1, 0.5, 0.5, 0.5, 0.5);
        assertThat(plan(chain, "3.1").latencyFrames()).isEqualTo(100);
        assertThat(plan(chain, "3.1").notices()).isEmpty();
        assertThat(plan(chain, "stereo").stereoKernel()).isEqualTo(Kernel.WIRE);
        assertThat(plan(chain, "stereo").notices()).isEmpty();
    }

    @Test
    void aNodeWithSurroundTakesTheSparePortsAtTheirLevelsAndWhatItLacksIsMixedDown() {
        Plan plan = plan("""
                {"nodes": [{"type": "system", "params": {"surround": true, "centerDb": -20, "surroundDb": -40}}],
                 "output": ["system", "input.lfe"]}""", "7.1");

        assertGains(plan, "7.1", 1, 0, 0, 1, 0.5, 0.5, 0.5, 0.5, H, 0, 0, H, 0.4, 0, 0, 0.4);
        assertThat(asked).containsExactly(Set.of(InputPort.CENTER, InputPort.SIDE, InputPort.BACK));
        assertThat(plan.notices()).singleElement().asString().contains("BS.775: back.");
    }

    @Test
    void whatComesBeforeANodeWithSurroundIsSaidToMissTheOtherChannels() {
        String lowered = """
                {"nodes": [{"type": "system", "from": {"source": "input", "gainDb": -20}, "params": {"surround": true}}]}""";
        String delayed = """
                {"nodes": [{"type": "late"}, {"type": "system", "params": {"surround": true}}]}""";

        assertThat(plan(lowered, "3.0").notices()).singleElement().asString().contains("only the front pair");
        assertThat(plan(delayed, "3.0").notices()).singleElement().asString().contains("only the front pair");
        assertThat(plan(lowered, "stereo").notices()).isEmpty();
    }

    @Test
    void stereoABypassAndSurroundOffNeverAskTheBlock() {
        plan("{\"nodes\": [{\"type\": \"system\", \"params\": {\"surround\": true}}]}", "stereo");
        Plan off = plan("{\"nodes\": [{\"type\": \"system\"}]}", "3.0");
        Plan bypassed = plan(
                "{\"nodes\": [{\"type\": \"system\", \"bypass\": true, \"params\": {\"surround\": true}}]}", "3.0");

        assertThat(asked).isEmpty();
        assertGains(off, "3.0", 1, 0, 0, 1, H, H);
        assertGains(bypassed, "3.0", 1, 0, 0, 1, H, H);
    }

    @Test
    void aChainThatFollowsAnotherGetsOnlyItsStereo() {
        Chain after = ChainReader.parse("""
                {"nodes": [{"type": "system", "params": {"surround": true}}], "output": ["system", "input.center"]}""", "after");
        Chain joined = engine.chains().join(Chain.of("wire"), after);

        assertGains(
                engine.design(joined, 48_000, ChannelLayout.parse("3.0").ports())
                        .plan(),
                "3.0",
                1,
                0,
                0,
                1,
                H,
                H);
    }

    @Test
    void channelsThatReachNothingAreNamed() {
        assertThat(plan("{\"output\": [\"input.center\"]}", "5.0").notices())
                .singleElement()
                .asString()
                .contains("not heard: front, surround");
    }

    @Test
    void anUnknownPortGetsTheNearestName() {
        assertThatThrownBy(() -> plan("{\"output\": [\"input.centre\"]}", "stereo"))
                .hasMessageContaining("input.center");
    }

    private Plan plan(String json, String layout) {
        return engine.design(
                        ChainReader.parse(json, "test"),
                        48_000,
                        ChannelLayout.parse(layout).ports())
                .plan();
    }

    private static void assertGains(Plan plan, String layout, double... expected) {
        int zero = plan.latencyFrames();
        assertThat(ChannelResponses.of(plan, ChannelLayout.parse(layout)).ears().stream()
                        .flatMapToDouble(ears -> DoubleStream.of(tap(ears.left(), zero), tap(ears.right(), zero)))
                        .toArray())
                .containsExactly(expected, within(1e-9));
    }

    private static double tap(double[] taps, int frame) {
        return frame < taps.length ? taps[frame] : 0;
    }
}
