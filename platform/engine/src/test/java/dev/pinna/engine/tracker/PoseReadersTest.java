package dev.pinna.engine.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.testkit.Allocations;
import dev.pinna.testkit.FakeTracker;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PoseReadersTest {
    private static final List<byte[]> SOUND = List.of(
            FakeTracker.opentrack(10),
            Osc.floats("/ypr", 10, 20, 30),
            Osc.message("/SceneRotator/quaternions", "dfhi", 0.5, 0.5, 1, 0),
            Osc.bundle(Osc.floats("/nxosc/quaternion", 0, 1, 0, 1), Osc.nested(Osc.floats("/yaw", 5), 3)));

    @Test
    void opentracksYawIsItsFourthNumberAndPositiveToTheRight() {
        byte[] thirty = HexFormat.of().parseHex("00".repeat(24) + "0000000000003e40" + "00".repeat(16));
        assertThat(read(Protocol.OPENTRACK, thirty)).isEqualTo(-30);
    }

    @Test
    void oscIsReadAsItsSpecificationSpellsIt() {
        assertThat(osc(HexFormat.of().parseHex("2f79617700000000" + "2c660000" + "41f00000")))
                .isEqualTo(30);
        for (String type : List.of("f", "d", "i", "h")) {
            assertThat(osc(Osc.message("/ypr", type + "fd", -40, 1, 2))).isEqualTo(-40);
            assertThat(osc(Osc.message("/SceneRotator/yaw", type, 40))).isEqualTo(-40);
        }
        assertThat(osc(Osc.floats("/SceneRotator/ypr", 25, 1, 2))).isEqualTo(-25);
        assertThat(osc(Osc.nested(Osc.floats("/yaw", 7), OscReader.DEEPEST_BUNDLE)))
                .isEqualTo(7);
        assertThat(osc(Osc.bundle(Osc.floats("/yaw", 1), Osc.floats("/pitch", 2), Osc.floats("/yaw", 3))))
                .isEqualTo(3);
    }

    @Test
    void aQuaternionGivesItsYawWhateverThePitchTheRollTheSignAndTheLength() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            double yaw = random.nextDouble(-179, 179);
            double[] head = turned(yaw, random.nextDouble(-50, 50), random.nextDouble(-50, 50));
            double scale = random.nextDouble(0.5, 2) * (random.nextBoolean() ? 1 : -1);
            double[] q = Arrays.stream(head).map(part -> scale * part).toArray();
            assertThat(osc(Osc.floats("/SceneRotator/quaternions", q[0], -q[1], -q[2], -q[3])))
                    .isCloseTo(yaw, within(1e-3));
            assertThat(osc(Osc.floats("/nxosc/quaternion", -q[2], q[3], -q[1], q[0])))
                    .isCloseTo(yaw, within(1e-3));
        }
    }

    @Test
    void aHeadThatTipsPastTheVerticalKeepsItsYaw() {
        for (int pitch = -120; pitch <= 120; pitch++) {
            double[] q = turned(40, pitch, 2);
            assertThat(Heading.ofQuaternion(q[0], q[1], q[2], q[3])).isCloseTo(40, within(4.0));
        }
    }

    @Test
    void onlyTheBestAddressIsFollowedUntilItGoesQuiet() {
        OscReader reader = new OscReader();
        ByteBuffer scene = ByteBuffer.wrap(Osc.floats("/SceneRotator/yaw", 90));
        ByteBuffer quaternion = ByteBuffer.wrap(Osc.floats("/nxosc/quaternion", 0, 1, 0, 1));
        assertThat(reader.yawDeg(scene, 0)).isEqualTo(-90);
        assertThat(reader.yawDeg(quaternion, 0.01)).isCloseTo(90, within(1e-9));
        assertThat(reader.yawDeg(scene, 0.3)).isNaN();
        assertThat(reader.yawDeg(scene, 0.6)).isEqualTo(-90);
        assertThat(osc(Osc.bundle(Osc.floats("/ypr", 5, 0, 0), scene.array()))).isEqualTo(5);
    }

    @Test
    void whatIsNoPoseIsRefused() {
        byte[] bundleOf48 = Osc.bundle(Osc.floats("/ypr", 0, 0, 0));
        assertThat(bundleOf48).hasSize(48);
        assertThat(List.of(
                        bundleOf48,
                        Arrays.copyOf(FakeTracker.opentrack(1), 49),
                        FakeTracker.opentrack(Double.NaN),
                        FakeTracker.opentrack(1e300)))
                .allMatch(packet -> Double.isNaN(read(Protocol.OPENTRACK, packet)));
        assertThat(List.of(
                        FakeTracker.opentrack(1),
                        Osc.floats("/yaw", Double.POSITIVE_INFINITY),
                        Osc.floats("/ypr", 1, Double.NaN, 0),
                        Osc.floats("/ypr", 1),
                        Osc.floats("/yaws", 1),
                        Osc.message("/yaw", "s", 1),
                        Osc.message("/yaw", "d", 1e300),
                        Osc.floats("/nxosc/quaternion", 0, 0, 0, 0),
                        Osc.nested(Osc.floats("/yaw", 1), OscReader.DEEPEST_BUNDLE + 1),
                        Osc.nested(Osc.floats("/yaw", 1), 3000)))
                .allMatch(packet -> Double.isNaN(osc(packet)));
        for (byte[] packet : SOUND.subList(0, 3)) {
            for (int length = 0; length < packet.length; length++) {
                assertThat(osc(Arrays.copyOf(packet, length))).isNaN();
                assertThat(read(Protocol.OPENTRACK, Arrays.copyOf(packet, length)))
                        .isNaN();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void damagedPacketsLeaveTheYawFiniteAndAllocateNothing(Protocol protocol) {
        SplittableRandom random = new SplittableRandom(Long.getLong("pinna.seed", 0));
        ByteBuffer[] packets = IntStream.range(0, 50_000)
                .mapToObj(trial -> ByteBuffer.wrap(damaged(random)))
                .toArray(ByteBuffer[]::new);
        double[] nowS = {0};
        HeadTracker tracker = new HeadTracker(
                new TrackerPort(protocol, TrackerPort.parseAddress("localhost"), 1), () -> nowS[0], event -> {});
        tracker.setSlowlyRecentring(true);
        int[] moves = {0};
        long bytes = Allocations.bytes(() -> {
            for (ByteBuffer packet : packets) {
                double beforeDeg = tracker.degAt(0);
                nowS[0] += 0.001;
                tracker.receive(packet);
                double stepDeg = Math.abs(tracker.degAt(0) - beforeDeg);
                if (!(stepDeg <= 180.001)) {
                    throw new AssertionError("the packet at " + nowS[0] + " s moved it by " + stepDeg);
                }
                moves[0] += stepDeg > 1 ? 1 : 0;
            }
        });
        assertThat(bytes).isZero();
        assertThat(moves[0]).as("some damage leaves a pose").isGreaterThan(100);
    }

    private static byte[] damaged(SplittableRandom random) {
        byte[] sound = SOUND.get(random.nextInt(SOUND.size()));
        byte[] packet = Arrays.copyOf(sound, random.nextInt(3) > 0 ? sound.length : random.nextInt(2 * sound.length));
        byte[] telling = {0, -1, 127, -128, ',', '/', 'd', 4};
        for (int edits = random.nextInt(5); edits > 0 && packet.length > 0; edits--) {
            packet[random.nextInt(packet.length)] =
                    random.nextBoolean() ? telling[random.nextInt(telling.length)] : (byte) random.nextInt();
        }
        return packet;
    }

    /** w, x, y, z of a turn about the vertical, then about the ears' axis, and then about the nose's. */
    private static double[] turned(double yawDeg, double pitchDeg, double rollDeg) {
        return product(product(about(3, yawDeg), about(2, pitchDeg)), about(1, rollDeg));
    }

    private static double[] about(int axis, double deg) {
        double[] q = {Math.cos(Math.toRadians(deg / 2)), 0, 0, 0};
        q[axis] = Math.sin(Math.toRadians(deg / 2));
        return q;
    }

    private static double[] product(double[] a, double[] b) {
        return new double[] {
            a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
            a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
            a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
            a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0]
        };
    }

    private static double osc(byte[] packet) {
        return read(Protocol.OSC, packet);
    }

    private static double read(Protocol protocol, byte[] packet) {
        return protocol.newReader().yawDeg(ByteBuffer.wrap(packet), 0);
    }
}
