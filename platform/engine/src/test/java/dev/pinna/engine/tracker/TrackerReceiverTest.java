package dev.pinna.engine.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.pinna.api.BadInputException;
import dev.pinna.testkit.Await;
import dev.pinna.testkit.FakeTracker;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrackerReceiverTest {
    private static final InetAddress LOOPBACK = TrackerPort.parseAddress(TrackerPort.LOOPBACK);

    @Test
    void aFloodOfBadPacketsSetsNothingAndTakesNoMemory() {
        try (FakeTracker sender = new FakeTracker()) {
            HeadTracker tracker = tracker(Protocol.OSC, sender.port());
            TrackerReceiver receiver = TrackerReceiver.open(tracker);
            try (receiver) {
                List<byte[]> bad = List.of(
                        new byte[0],
                        Arrays.copyOf(Osc.floats("/yaw", 77), 9000),
                        Osc.floats("/yaw", Double.NaN),
                        Osc.nested(Osc.floats("/yaw", 77), 200));
                bad.forEach(sender::send);
                follow(sender, tracker, 20);
                sender.fallSilent();
                long before = allocatedByReceivers();
                for (int round = 0; round < 10_000; round++) {
                    bad.forEach(sender::send);
                    assertThat(tracker.degAt(0)).isBetween(0.0, 20.0);
                }
                assertThat(allocatedByReceivers() - before).isLessThan(40_000);
                follow(sender, tracker, -35);
            }
            TrackerReceiver.open(tracker).close();
        }
    }

    @Test
    void aPortInUseIsRefused() {
        try (FakeTracker other = new FakeTracker()) {
            assertThatThrownBy(() -> TrackerReceiver.open(tracker(Protocol.OPENTRACK, other.takenPort())))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("127.0.0.1:" + other.takenPort(), "in use");
        }
    }

    @Test
    void portsAndAddressesAreReadStrictly() {
        assertThat(TrackerPort.parse("opentrack", LOOPBACK).place()).isEqualTo("127.0.0.1:4242");
        assertThat(TrackerPort.parse("osc", TrackerPort.parseAddress("LocalHost"))
                        .place())
                .isEqualTo("127.0.0.1:9000");
        assertThat(TrackerPort.parse("OSC:8000", TrackerPort.parseAddress("[::1]"))
                        .place())
                .isEqualTo("[0:0:0:0:0:0:0:1]:8000");
        for (String text :
                List.of("", "webcam", "osc:", "osc:0", "osc:65536", "osc:-1", "osc:1:2", "osc:99999999999")) {
            assertThatThrownBy(() -> TrackerPort.parse(text, LOOPBACK)).isInstanceOf(BadInputException.class);
        }
        for (String text : List.of("", "no name", "127.1", "127.0.0.256", "127.0.0.01", "127.0.0.1:80", ":::")) {
            assertThatThrownBy(() -> TrackerPort.parseAddress(text)).hasMessageContaining("is no address");
        }
    }

    @Test
    void aLongLatencyIsBlamedOnItsLongestPart() {
        assertThat(new TrackingLatency(2, 7, 10, 41).warning("buffer")).isEmpty();
        assertThat(new TrackingLatency(2, 7, 10, 42).warning("buffer").orElseThrow())
                .endsWith("buffer");
        assertThat(new TrackingLatency(2, 7, 43, 21).warning("buffer").orElseThrow())
                .contains("minimum phase");
        assertThat(new TrackingLatency(50, 7, 0, 21).warning("buffer").orElseThrow())
                .contains("more often");
    }

    private static HeadTracker tracker(Protocol protocol, int port) {
        return new HeadTracker(new TrackerPort(protocol, LOOPBACK, port), event -> {});
    }

    private static void follow(FakeTracker sender, HeadTracker tracker, double deg) {
        sender.repeat(Osc.floats("/yaw", deg));
        Await.until("the yaw is " + deg, () -> tracker.degAt(0) == deg);
    }

    private static long allocatedByReceivers() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("pinna-tracker"))
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getId()))
                .max()
                .orElseThrow();
    }
}
