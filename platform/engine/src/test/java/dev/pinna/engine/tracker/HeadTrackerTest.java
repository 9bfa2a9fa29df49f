package dev.pinna.engine.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.engine.tracker.TrackerStatus.State;
import dev.pinna.testkit.FakeTracker;
import dev.pinna.testkit.Needs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On a clock of its own, and with no socket. */
class HeadTrackerTest {
    private static final double STEP_S = 0.004;

    private final List<String> told = new ArrayList<>();
    private double nowS = 100;
    private double largestStepDeg;
    private HeadTracker tracker = tracker(Protocol.OPENTRACK);

    @Test
    void theTrackersZeroIsTheFrontUntilItIsRecentred() {
        assertThat(tracker.recentre()).isFalse();
        hold(30, STEP_S);
        assertThat(tracker.degAt(0)).isEqualTo(30);
        assertThat(tracker.recentre()).isTrue();
        assertThat(tracker.degAt(0)).isZero();
        hold(40, 1.1);
        assertThat(tracker.degAt(0)).isEqualTo(10);
        tracker.setInverted(true);
        assertThat(tracker.degAt(0)).isEqualTo(-10);
        assertThat(tracker.status().rateHz().orElseThrow()).isCloseTo(250, within(0.01));
    }

    @Test
    void itGoesRoundWithoutAJumpAndGlidesHomeTheShortWay() {
        for (int deg = 0; deg <= 350; deg++) {
            hold(deg > 180 ? deg - 360 : deg, STEP_S);
        }
        assertThat(tracker.status().yawDeg()).isEqualTo(-10);
        waitFor(3);
        assertThat(tracker.degAt(0)).isEqualTo(360);
        assertThat(largestStepDeg).isEqualTo(1);
    }

    @Test
    void whenPacketsStopItGlidesToTheFrontAndBack() {
        hold(90, 1);
        largestStepDeg = 0;
        waitFor(0.9);
        assertThat(tracker.degAt(0)).isEqualTo(90);
        waitFor(0.6);
        assertThat(tracker.degAt(0)).isCloseTo(45, within(2.0));
        waitFor(10);
        assertThat(tracker.degAt(0)).isZero();
        assertThat(tracker.status().state()).isEqualTo(State.LOST);
        hold(-60, 0.6);
        assertThat(tracker.degAt(0)).isEqualTo(-60);
        assertThat(largestStepDeg).isLessThan(1);
        assertThat(told).hasSize(3);
        assertThat(told.get(1)).contains("glides back to the front");
        assertThat(told.get(2)).contains("is back");
    }

    @Test
    void slowRecentringHasItsTimeConstant() {
        hold(50, 5);
        assertThat(tracker.degAt(0)).isEqualTo(50);
        tracker.setSlowlyRecentring(true);
        hold(50, HeadTracker.SLOW_RECENTRING_S);
        assertThat(tracker.degAt(0)).isCloseTo(50 / Math.E, within(0.01));
    }

    @Test
    void theCalibrationDecidesOnlyOnALargeTurnThatIsHeld() {
        tracker.calibrate();
        assertThat(tracker.status().calibrating()).isFalse();
        hold(170, 1);
        tracker.calibrate();
        hold(100, 0.1);
        hold(155, 9);
        assertThat(told.get(told.size() - 1)).contains("stays as it was");
        assertThat(tracker.status().inverted()).isFalse();

        tracker.calibrate();
        hold(120, 0.5);
        assertThat(tracker.status().inverted()).isTrue();
        assertThat(tracker.status().yawDeg()).isCloseTo(35, within(1e-3));

        hold(170, 1);
        tracker.calibrate();
        hold(-160, 0.5);
        assertThat(tracker.status().inverted()).isFalse();
        assertThat(tracker.status().calibrating()).isFalse();
    }

    @Test
    void silenceAndStrangePacketsAreEachToldOnce() {
        waitFor(3);
        assertThat(told).isEmpty();
        waitFor(20);
        assertThat(told).singleElement().asString().contains("nothing has arrived", "127.0.0.1, port 5");
        repeat(Osc.floats("/ypr", 1, 2, 3), 20);
        assertThat(told).hasSize(2).last().asString().contains("not understood", "choose OSC");
    }

    @Test
    void otherMessagesAmongThePosesAreNoCauseForAWord() {
        tracker = tracker(Protocol.OSC);
        for (int frame = 0; frame < 600; frame++) {
            repeat(Osc.floats("/pitch", 5), STEP_S);
            repeat(Osc.floats("/yaw", 12), STEP_S);
        }
        assertThat(told).containsExactly("the tracker's poses are arriving");
        assertThat(tracker.status().rateHz().orElseThrow()).isCloseTo(125, within(0.01));
    }

    @Test
    void realMovementWithItsGapsAndSignFlipsIsFollowedThroughout() throws IOException {
        tracker = tracker(Protocol.OSC);
        double startS = nowS;
        List<String> lines = Files.readAllLines(Needs.data("tracker/user4_quaternion.dat"));
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Arrays.stream(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            nowS = startS + row[0];
            tracker.advance();
            tracker.receive(
                    ByteBuffer.wrap(Osc.floats("/SceneRotator/quaternions", row[2], -row[3], -row[4], -row[5])));
            double noseAhead = 1 - 2 * (row[4] * row[4] + row[5] * row[5]);
            double noseLeft = 2 * (row[3] * row[4] + row[2] * row[5]);
            boolean upright = 1 - 2 * (row[3] * row[3] + row[4] * row[4]) > 0.5;
            if (upright) {
                double errorDeg = tracker.degAt(0) - Math.toDegrees(Math.atan2(noseLeft, noseAhead));
                assertThat(Math.IEEEremainder(errorDeg, 360)).as(line).isCloseTo(0, within(0.01));
            }
        }
        assertThat(told).containsExactly("the tracker's poses are arriving");
    }

    private HeadTracker tracker(Protocol protocol) {
        return new HeadTracker(
                new TrackerPort(protocol, TrackerPort.parseAddress("localhost"), 5),
                () -> nowS,
                event -> told.add(event.message()));
    }

    private void hold(double leftDeg, double seconds) {
        repeat(FakeTracker.opentrack(-leftDeg), seconds);
    }

    private void repeat(byte[] packet, double seconds) {
        pass(seconds, () -> tracker.receive(ByteBuffer.wrap(packet)));
    }

    private void waitFor(double seconds) {
        pass(seconds, () -> {});
    }

    private void pass(double seconds, Runnable eachStep) {
        for (long step = Math.round(seconds / STEP_S); step > 0; step--) {
            double beforeDeg = tracker.degAt(0);
            nowS += STEP_S;
            eachStep.run();
            tracker.advance();
            largestStepDeg = Math.max(largestStepDeg, Math.abs(tracker.degAt(0) - beforeDeg));
        }
    }
}
