package dev.pinna.lab.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.Ear;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Processor;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.plan.Mix;
import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.plan.Stage;
import dev.pinna.engine.render.PlanRunner;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import dev.pinna.testkit.Naive;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ImpulseProbeTest {

    @Test
    void anEchoIsMeasuredAcrossItsSilenceAndAgainWhenItsInputChanges() {
        ImpulseProbe probe = new ImpulseProbe();
        for (double gain : new double[] {1, 0.5}) {
            Mix input = Plan.of(Kernel.matrix(gain, 0, 0, gain), 48_000).output();
            Stage echo = new Stage("echo", "echo", input, 1, 1, 1, 0, LateEcho.FRAMES, LateEcho::new, null, null);
            Plan plan = new Plan(
                    48_000,
                    List.of(InputPort.FRONT),
                    List.of(echo),
                    new Mix(List.of(new Mix.Feed(1, Kernel.WIRE)), 0),
                    List.of(),
                    Set.of());

            double[] taps = EarResponses.of(plan, probe).taps(SignalPath.near(Ear.RIGHT));

            assertThat(taps).hasSize(LateEcho.FRAMES + 1).startsWith(gain).endsWith(gain / 2);
        }
    }

    private static final class LateEcho implements Processor {
        static final int FRAMES = 48_000;

        private final float[][] line = new float[2][FRAMES];
        private int at;

        @Override
        public void process(float[][] input, float[][] output, int frames) {
            for (int i = 0; i < frames; i++, at = (at + 1) % FRAMES) {
                for (int channel = 0; channel < 2; channel++) {
                    output[channel][i] = input[channel][i] + line[channel][at] / 2;
                    line[channel][at] = input[channel][i];
                }
            }
        }

        @Override
        public int latencyFrames() {
            return 0;
        }

        @Override
        public void reset() {}
    }

    @Test
    void theShortCutGivesWhatARenderGives() {
        Installation installation = Installation.locate();
        try (BundleHost host = BundleHost.start(List.of(installation.bundles()));
                Engine engine = new Engine(host, installation)) {
            Chain spatializer = engine.chains().open("spatializer");
            // After crossfeed the split gets a long signal, and really has to adapt.
            Chain afterCrossfeed = engine.chains().join(engine.chains().open("classic-crossfeed"), spatializer);

            for (Chain chain : List.of(spatializer, afterCrossfeed)) {
                Plan plan = engine.plan(chain, 16_000);
                EarResponses responses = EarResponses.of(plan);
                for (SignalPath path : SignalPath.values()) {
                    double[][] impulse = {
                        {path.stimulus().gain(Ear.LEFT)}, {path.stimulus().gain(Ear.RIGHT)}
                    };
                    double[] rendered = PlanRunner.run(plan, impulse)[path.ear().ordinal()];
                    assertThat(Naive.errorDb(Taps.slice(responses.taps(path), 0, rendered.length), rendered))
                            .as(path.id())
                            .isLessThan(-80);
                }
            }
        }
    }
}
