package dev.pinna.engine.feed;

import dev.pinna.engine.Sleep;
import dev.pinna.engine.device.Capture;
import dev.pinna.engine.device.DeviceException;
import dev.pinna.engine.device.Line;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.host.Daemons;
import java.util.function.Consumer;

/** An input device, recorded by a thread of its own and brought to the output's clock. */
public final class InputFeed implements Feed {
    private static final int PIECE_FRAMES = 1024;
    private static final int POLL_MS = 2;
    private static final int SILENT_POLLS = 5000 / POLL_MS;

    private final Capture device;
    private final ChannelLayout layout;
    private final DriftBuffer buffer;
    private final PortSource ports;
    private volatile boolean closed;

    private InputFeed(Capture device, ChannelLayout layout, Line.Format output, int blockFrames) {
        this.layout = layout;
        this.device = device;
        int inputHz = device.format().rateHz();
        // Each device works in bursts of up to about half its buffer.
        double burstsS =
                (double) device.format().bufferFrames() / inputHz + (double) output.bufferFrames() / output.rateHz();
        buffer = new DriftBuffer(
                layout.channelCount(), inputHz, output.rateHz(), (int) ((burstsS / 2 + 0.01) * inputHz));
        ports = PortSource.of(buffer, layout, blockFrames);
    }

    /** Takes over a device that was opened for the layout. */
    public static InputFeed start(
            Capture device, ChannelLayout layout, Line.Format output, int blockFrames, Consumer<String> onLoss) {
        InputFeed feed = new InputFeed(device, layout, output, blockFrames);
        Daemons.start("pinna-record", () -> feed.record(onLoss));
        return feed;
    }

    @Override
    public void read(PortBlock block, int frames) {
        ports.read(block, frames);
    }

    @Override
    public ChannelLayout layout() {
        return layout;
    }

    @Override
    public void idle() {
        buffer.pause();
    }

    @Override
    public long dropouts() {
        return buffer.dropouts() + device.dropouts();
    }

    @Override
    public int latencyFrames() {
        return buffer.latencyFrames();
    }

    @Override
    public void close() {
        closed = true;
        device.close();
    }

    /** Never blocks in a read, since a read from an unplugged device may never return. */
    private void record(Consumer<String> onLoss) {
        float[][] piece = new float[layout.channelCount()][PIECE_FRAMES];
        try {
            for (int polls = 0; !closed; ) {
                int frames = Math.min(PIECE_FRAMES, device.availableFrames());
                if (frames > 0) {
                    device.read(piece, frames);
                    buffer.write(piece, frames);
                    polls = 0;
                } else if (++polls < SILENT_POLLS) {
                    Sleep.ms(POLL_MS);
                } else {
                    throw DeviceException.lost(device.format().deviceName());
                }
            }
        } catch (DeviceException e) {
            if (!closed) {
                onLoss.accept(String.valueOf(e.getMessage()));
            }
        }
    }
}
