package dev.pinna.engine.device;

import dev.pinna.api.Processor;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.dsp.stream.History;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A sound card in memory, for tests and benchmarks. It keeps what its output played, and its input hears that output,
 * frame for frame and with no dropouts however busy the computer is.
 */
public final class VirtualDevices implements AudioDevices {
    public static final String NAME = "Virtual card";

    private static final int KEPT_FRAMES = 1 << 21;
    private static final long SLEEP_NANOS = 500_000;

    private final int rateHz;
    private final double speed;
    private final History played;
    private final int outputs;
    private volatile @Nullable Processor room;
    private volatile boolean plugged = true;

    /** A card that takes only {@code rateHz}, and whose clock runs at up to {@code speed} times real time. */
    public VirtualDevices(int rateHz, double speed) {
        this(rateHz, speed, 2);
    }

    /** The same with more outputs, which all go into the {@linkplain #hearThrough path}. The input stays stereo. */
    public VirtualDevices(int rateHz, double speed, int outputs) {
        this.outputs = outputs;
        played = new History(outputs, KEPT_FRAMES);
        this.rateHz = rateHz;
        this.speed = speed;
    }

    /** The latest two million frames that the output played. */
    public History played() {
        return played;
    }

    /** Puts an acoustic path between the output and the input. It runs on the thread that records. */
    public void hearThrough(Processor path) {
        room = path;
    }

    /** Pulls the card out, or puts it back. */
    public void setPlugged(boolean present) {
        plugged = present;
    }

    @Override
    public List<Device> list() {
        return plugged ? List.of(new Device(NAME, "A loopback in memory", true, true)) : List.of();
    }

    @Override
    public Playback openOutput(DeviceRequest request) {
        int channels = request.layout().channelCount();
        if (channels > outputs) {
            throw new DeviceException("the output \"" + NAME + "\" has only " + outputs + " channels");
        }
        return new Out(format(request, "output", channels));
    }

    @Override
    public Capture openInput(DeviceRequest request) {
        return new In(format(request, "input", 2));
    }

    private Line.Format format(DeviceRequest request, String kind, int channels) {
        String name = Device.choose(list(), request.name(), kind).name();
        return new Line.Format(name, rateHz, channels, 32, rateHz * request.bufferMs() / 1000);
    }

    private abstract class VirtualLine implements Line {
        private final Format format;
        private volatile boolean closed;

        VirtualLine(Format format) {
            this.format = format;
        }

        @Override
        public Format format() {
            return format;
        }

        @Override
        public long dropouts() {
            return 0;
        }

        @Override
        public void close() {
            closed = true;
        }

        void requireOpen() {
            if (closed || !plugged) {
                throw DeviceException.lost(NAME);
            }
        }
    }

    private final class Out extends VirtualLine implements Playback {
        private final float[][] all = new float[outputs][0];
        private long dueNanos = System.nanoTime();

        Out(Format format) {
            super(format);
        }

        @Override
        public void write(float[][] channels, int frames) {
            requireOpen();
            System.arraycopy(channels, 0, all, 0, format().channels());
            for (int unused = format().channels(); unused < outputs; unused++) {
                all[unused] = all[unused].length < frames ? new float[frames] : all[unused];
            }
            played.append(all, frames);
            // Time that was lost to a busy computer is not made up in a rush.
            long now = System.nanoTime();
            dueNanos = Math.max(dueNanos, now - 10 * SLEEP_NANOS) + (long) (frames * 1e9 / rateHz / speed);
            if (dueNanos - now > SLEEP_NANOS) {
                LockSupport.parkNanos(dueNanos - now);
            }
        }
    }

    private final class In extends VirtualLine implements Capture {
        private long position = played.position();
        private float[][] heard = new float[outputs][0];

        In(Format format) {
            super(format);
        }

        @Override
        public int availableFrames() {
            return (int) (played.position() - position);
        }

        @Override
        public void read(float[][] stereo, int frames) {
            requireOpen();
            while (availableFrames() < frames) {
                LockSupport.parkNanos(SLEEP_NANOS);
                requireOpen();
            }
            heard = heard[0].length < frames ? new float[outputs][frames] : heard;
            played.copy(position, heard, frames);
            Processor path = room;
            if (path == null) {
                System.arraycopy(heard[0], 0, stereo[0], 0, frames);
                System.arraycopy(heard[1], 0, stereo[1], 0, frames);
            } else {
                AudioSource.SILENCE.read(stereo, frames);
                path.process(heard, stereo, frames);
            }
            position += frames;
        }
    }
}
