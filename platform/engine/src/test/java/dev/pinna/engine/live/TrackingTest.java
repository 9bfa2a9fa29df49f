package dev.pinna.engine.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.dsp.Db;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.engine.live.LiveEvent.Kind;
import dev.pinna.engine.turn.Yaw;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import dev.pinna.testkit.Await;
import dev.pinna.testkit.Naive;
import dev.pinna.testkit.bundle.ClassLoaders;
import dev.pinna.testkit.bundle.TestBundle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bundle in a real Felix follows a head while a sine plays. */
class TrackingTest {
    private static final Chain PAN = Chain.of("pan", Node.of("pan", "pan"));

    private volatile double yawDeg;
    private final Yaw head = timeS -> yawDeg;

    private Path jar;
    private BundleHost host;
    private Engine engine;
    private LiveRig rig;

    @BeforeEach
    void start(@TempDir Path folder) {
        jar = TestBundle.of(PanBlock.class).writeTo(folder.resolve("pan.jar"));
        host = BundleHost.start(List.of(folder));
        engine = new Engine(host, Installation.locate());
        rig = new LiveRig(engine, tracked(PAN), LiveRig.sine());
    }

    @AfterEach
    void stop() {
        rig.close();
        engine.close();
        host.close();
    }

    @Test
    void aPoseIsWhollyHeardWithinFiveBlocksAndWithoutAClick() {
        // Once, so that the filters for both poses have been made.
        turnTo(-65.5);
        turnTo(20);

        yawDeg = -65.5;
        rig.play(4);

        assertThat(rig.gain()).isCloseTo(PanBlock.leftGain(-65.5), within(1e-4));
        assertThat(Naive.largestStep(rig.heard())).isLessThan(LiveRig.SINE_STEP);
        assertThat(rig.chain.heard().turns()).isTrue();
        assertThat(rig.events).isEmpty();
    }

    @Test
    void anEditAndASwapOfTheBundleGoOnTurningAndLeakNothing() {
        ClassLoaders loaders = new ClassLoaders();
        turnTo(40);
        rig.chain.set(tracked(PAN.withOutput(List.of(Source.of("pan").withGainDb(-2)))));
        rig.playUntilGain(PanBlock.leftGain(40) * Db.toGain(-2));
        rig.chain.set(tracked(PAN));
        rig.playUntilGain(PanBlock.leftGain(40));

        for (int version = 2; version < 6; version++) {
            loaders.follow(host.find("pan").orElseThrow().block());
            assertThat(loaders.alive()).isPositive();
            rig.events.clear();
            TestBundle.of(PanBlock.class).version(version + ".0.0").writeTo(jar);
            rig.playUntilTold(Kind.CHANGED, "pan");
            turnTo(-30 * version);
        }

        assertThat(Naive.largestStep(rig.heard())).isLessThan(LiveRig.SINE_STEP);
        loaders.awaitAtMost(1);
    }

    @Test
    void theExportedSideAndASwitchedOffTrackerFaceTheFront() {
        turnTo(90);

        rig.chain.set(tracked(PAN).withMatchLoudness(false).withSide(Side.EXPORTED));
        rig.playUntilGain(PanBlock.leftGain(0));
        assertThat(rig.chain.heard().turns()).isFalse();
        rig.chain.set(tracked(PAN));
        rig.playUntilGain(PanBlock.leftGain(90));
        rig.chain.set(tracked(PAN).withYaw(Yaw.FRONT));
        rig.playUntilGain(PanBlock.leftGain(0));
    }

    @Test
    void aBlockThatFailsAtSomeYawIsReportedAndTheSoundGoesOn() {
        rig.chain.set(tracked(Chain.of("short", Node.of("pan", "pan").with(PanBlock.REACH, 100.0))));

        rig.playUntilTold(Kind.PROBLEM, "too far");

        rig.playUntilGain(PanBlock.leftGain(0));
    }

    private ChainSelection tracked(Chain chain) {
        return ChainSelection.of(() -> chain).withYaw(head);
    }

    private void turnTo(double deg) {
        yawDeg = deg;
        Await.until("a yaw of " + deg + " is heard", () -> Math.abs(rig.gain() - PanBlock.leftGain(deg)) < 1e-5);
        rig.play(8);
    }
}
