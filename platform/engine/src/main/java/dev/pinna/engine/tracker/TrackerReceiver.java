package dev.pinna.engine.tracker;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.Sleep;
import dev.pinna.host.Daemons;
import java.io.IOException;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.CompletableFuture;

/** An open port, and the thread that hands its packets to a tracker through one buffer. It never sends. */
public final class TrackerReceiver implements AutoCloseable {
    /** Several times what fits in a network's frame. A longer packet is not read. */
    static final int LONGEST_PACKET_BYTES = 4096;

    private static final int SLICE_MS = 4;
    /** 8000 a second. Of a flood, the system drops the rest while the thread sleeps. */
    private static final int PACKETS_PER_SLICE = 32;

    private static final int FIRST_UNRESERVED_PORT = 1024;

    private final HeadTracker tracker;
    private final DatagramChannel channel;
    private final Selector selector;
    private final ByteBuffer packet = ByteBuffer.allocateDirect(LONGEST_PACKET_BYTES + 1);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean closing;

    private TrackerReceiver(HeadTracker tracker, DatagramChannel channel) throws IOException {
        this.tracker = tracker;
        this.channel = channel;
        selector = Selector.open();
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    }

    /** Opens the tracker's port, or throws a BadInputException that says why it cannot. */
    public static TrackerReceiver open(HeadTracker tracker) {
        try {
            TrackerReceiver receiver = new TrackerReceiver(tracker, bind(tracker.port()));
            Daemons.start("pinna-tracker", receiver::run);
            return receiver;
        } catch (IOException | UnsupportedOperationException e) {
            throw refusal(tracker.port(), String.valueOf(e.getMessage()));
        }
    }

    /** The port is free again when this returns, within a few milliseconds. */
    @Override
    public void close() {
        closing = true;
        ended.join();
    }

    private static DatagramChannel bind(TrackerPort port) throws IOException {
        InetAddress address = port.address();
        if (!address.isLoopbackAddress()
                && !address.isAnyLocalAddress()
                && NetworkInterface.getByInetAddress(address) == null) {
            throw refusal(port, "that is not an address of this computer. Give its own address, not the tracker's");
        }
        DatagramChannel channel = DatagramChannel.open(
                address instanceof Inet6Address ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
        try {
            return channel.bind(new InetSocketAddress(address, port.number()));
        } catch (IOException e) {
            channel.close();
            if (e instanceof BindException && port.number() >= FIRST_UNRESERVED_PORT) {
                throw refusal(
                        port,
                        "the port is in use. Close the program that has it, which may be another Pinna, or choose"
                                + " another port here and in the tracker");
            }
            throw e;
        }
    }

    private static BadInputException refusal(TrackerPort port, String cause) {
        return new BadInputException("cannot listen on " + port.place() + ": " + cause);
    }

    private void run() {
        try (channel;
                selector) {
            while (!closing) {
                receiveSlice();
                tracker.advance();
            }
        } catch (IOException e) {
            // Only closing them can fail, and nothing more can be done about that.
        } finally {
            ended.complete(null);
        }
    }

    /** Each packet is handed on as it arrives, until the slice's time or its share of packets is used up. */
    private void receiveSlice() {
        long startNanos = System.nanoTime();
        try {
            for (int count = 0; count < PACKETS_PER_SLICE; count++) {
                if (!receiveOne()) {
                    if (System.nanoTime() - startNanos >= SLICE_MS * 1_000_000L) {
                        return;
                    }
                    selector.select(ready -> {}, SLICE_MS);
                }
            }
        } catch (IOException e) {
            // A network that has gone may come back. Meanwhile, the tracker says that no poses arrive.
        }
        Sleep.ms(SLICE_MS);
    }

    private boolean receiveOne() throws IOException {
        if (channel.receive(packet.clear()) == null) {
            return false;
        }
        packet.flip();
        tracker.receive(packet.limit() > LONGEST_PACKET_BYTES ? packet.limit(0) : packet);
        return true;
    }
}
