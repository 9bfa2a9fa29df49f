package dev.pinna.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Sends a head tracker's packets, to a port on loopback that was free when it was made. */
public final class FakeTracker implements AutoCloseable {
    private static final long INTERVAL_NANOS = 10_000_000;

    private final DatagramSocket socket = openFreePort();
    private final InetSocketAddress target;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile byte[] repeated = {};
    private volatile boolean closing;

    public FakeTracker() {
        try (DatagramSocket free = openFreePort()) {
            target = new InetSocketAddress(free.getLocalAddress(), free.getLocalPort());
        }
        Thread thread = new Thread(this::repeatUntilClosed, "fake-tracker");
        thread.setDaemon(true);
        thread.start();
    }

    /** A packet of opentrack's, whose yaw is positive to the right. The other values are not zero. */
    public static byte[] opentrack(double yawDeg) {
        ByteBuffer packet = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
        packet.asDoubleBuffer().put(new double[] {1.5, -2.5, 60, yawDeg, 7, -3});
        return packet.array();
    }

    /** Where it sends to. */
    public int port() {
        return target.getPort();
    }

    /** A port on loopback that is in use: its own. */
    public int takenPort() {
        return socket.getLocalPort();
    }

    public void send(byte[] packet) {
        try {
            socket.send(new DatagramPacket(packet, packet.length, target));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends this about a hundred times a second from now on. */
    public void repeat(byte[] packet) {
        repeated = packet.clone();
    }

    public void fallSilent() {
        repeated = new byte[0];
    }

    @Override
    public void close() {
        closing = true;
        ended.join();
        socket.close();
    }

    private void repeatUntilClosed() {
        try {
            while (!closing) {
                byte[] packet = repeated;
                if (packet.length > 0) {
                    send(packet);
                }
                LockSupport.parkNanos(INTERVAL_NANOS);
            }
        } finally {
            ended.complete(null);
        }
    }

    private static DatagramSocket openFreePort() {
        try {
            return new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
