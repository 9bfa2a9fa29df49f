package dev.pinna.engine.device;

import dev.pinna.dsp.Resampling;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.dsp.stream.History;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.host.Daemons;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;

/**
 * Plays and records at once, for measurements: nothing is limited or corrected for drift. The recording lags by the
 * devices' unknown but constant delay. It plays once. Interrupting the caller cancels it, and closing fades it out.
 *
 * <p>The devices are driven by a thread of its own, because Java Sound discards an interrupt while it waits for one.
 */
public final class Duplex implements AutoCloseable {
    /**
     * A stereo recording at the rate of the signal that was played.
     *
     * @param dropouts of both devices; unless it is 0, the recording has a gap
     */
    public record Recording(double[][] channels, int rateHz, long dropouts) {}

    private static final int BLOCK_FRAMES = 256;

    /** Long, since a dropout spoils a measurement, but a cancelled sweep plays on for up to twice this time. */
    private static final int BUFFER_MS = 200;

    private static final double LEAD_IN_S = 0.4;

    /** The longest that a sound is expected to take from the output to the input. */
    public static final double ROUND_TRIP_S = 0.8;

    private static final int DEAF_S = 5;
    private static final int REPORT_MS = 100;

    private final FadingPlayback output;
    private final Capture input;
    private final float[][] playing;
    private final float[][] heard = new float[2][BLOCK_FRAMES];
    private long framesSinceInput;
    private volatile boolean driving;
    private volatile boolean closed;

    private Duplex(Playback output, Capture input, int channels) {
        playing = new float[channels][BLOCK_FRAMES];
        this.output = new FadingPlayback(output);
        this.input = input;
    }

    /** Opens two devices by name, empty for the default. Each may settle on another rate than {@code rateHz}. */
    public static Duplex open(AudioDevices devices, String outputName, String inputName, int rateHz) {
        return open(devices, outputName, inputName, rateHz, ChannelLayout.STEREO);
    }

    /** The same with the output in a layout, for {@link #playInTurn}. The input stays stereo. */
    public static Duplex open(
            AudioDevices devices, String outputName, String inputName, int rateHz, ChannelLayout layout) {
        Playback output = devices.openOutput(new DeviceRequest(outputName, rateHz, BUFFER_MS, layout));
        try {
            int agreedHz = output.format().rateHz();
            return new Duplex(
                    output,
                    devices.openInput(new DeviceRequest(inputName, agreedHz, BUFFER_MS)),
                    layout.channelCount());
        } catch (RuntimeException e) {
            output.close();
            throw e;
        }
    }

    public Line.Format outputFormat() {
        return output.format();
    }

    public Line.Format inputFormat() {
        return input.format();
    }

    /**
     * Plays a source and keeps what is recorded, until it is cancelled.
     *
     * @param report runs on the caller's thread, ten times a second
     */
    public void playUntilCancelled(AudioSource source, History recorded, Runnable report) {
        drive(() -> playWhile(() -> true, source, recorded::append), report);
    }

    /**
     * Plays a stereo signal once, as soon as the input runs, and records for its length, the round trip and
     * {@code tailS} more.
     *
     * @param progress told a fraction from 0 to 1, on the caller's thread. It may throw to cancel
     */
    public Recording playAndRecord(double[][] stereo, int rateHz, double tailS, DoubleConsumer progress) {
        AudioSource signal = once(resampled(stereo, rateHz, output.format().rateHz()));
        return record(signal, (double) stereo[0].length / rateHz + tailS, rateHz, progress);
    }

    /** The same for a mono signal that each of these channels plays when the one before has finished, after a silence. */
    public Recording playInTurn(double[] mono, int rateHz, int[] channels, double silenceS, DoubleConsumer progress) {
        int outputHz = output.format().rateHz();
        float[] turn = Taps.toFloats(Resampling.signal(mono, rateHz, outputHz));
        AudioSource signal = inTurn(turn, channels, (int) (silenceS * outputHz));
        return record(signal, silenceS + (double) channels.length * mono.length / rateHz, rateHz, progress);
    }

    @Override
    public void close() {
        if (driving) {
            output.fadeOut();
        }
        closed = true;
        output.close();
        input.close();
    }

    private Recording record(AudioSource signal, double seconds, int rateHz, DoubleConsumer progress) {
        int inputHz = input.format().rateHz();
        Tape tape = new Tape((int) ((seconds + ROUND_TRIP_S) * inputHz));
        // A sound server that was idle can take seconds to let the input hear anything.
        Tape leadIn = new Tape((int) (LEAD_IN_S * inputHz));
        Runnable report = () -> progress.accept(tape.fraction());
        AtomicLong dropouts = new AtomicLong();
        drive(
                () -> {
                    playWhile(leadIn::hasRoom, AudioSource.SILENCE, leadIn);
                    long before = dropouts();
                    playWhile(tape::hasRoom, signal, tape);
                    dropouts.set(dropouts() - before);
                },
                report);
        report.run();
        return new Recording(resampled(tape.channels, inputHz, rateHz), rateHz, dropouts.get());
    }

    /** Runs the work on the devices' thread, and waits for its end. */
    private void drive(Runnable work, Runnable report) {
        FutureTask<Void> task = new FutureTask<>(work, null) {
            @Override
            protected void done() {
                driving = false;
            }
        };
        driving = true;
        Daemons.start("pinna-duplex", task);
        while (true) {
            try {
                task.get(REPORT_MS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException stillPlaying) {
                report.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the recording was cancelled");
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }

    /** Plays a block of the source at a time, and after each hands over all that has been recorded. */
    private void playWhile(BooleanSupplier wanted, AudioSource source, ObjIntConsumer<float[][]> recorded) {
        while (!closed && wanted.getAsBoolean()) {
            source.read(playing, BLOCK_FRAMES);
            output.write(playing, BLOCK_FRAMES);
            framesSinceInput += BLOCK_FRAMES;
            for (int left = input.availableFrames(); left > 0; left -= BLOCK_FRAMES) {
                int frames = Math.min(left, BLOCK_FRAMES);
                input.read(heard, frames);
                recorded.accept(heard, frames);
                framesSinceInput = 0;
            }
            if (framesSinceInput > (long) DEAF_S * output.format().rateHz()) {
                throw DeviceException.lost(input.format().deviceName());
            }
        }
    }

    private long dropouts() {
        return output.dropouts() + input.dropouts();
    }

    private static double[][] resampled(double[][] stereo, int fromHz, int toHz) {
        return new double[][] {Resampling.signal(stereo[0], fromHz, toHz), Resampling.signal(stereo[1], fromHz, toHz)};
    }

    private static AudioSource once(double[][] stereo) {
        float[][] signal = {Taps.toFloats(stereo[0]), Taps.toFloats(stereo[1])};
        return new AudioSource() {
            private int position;

            @Override
            public void read(float[][] into, int frames) {
                int count = Math.min(frames, signal[0].length - position);
                AudioSource.SILENCE.read(into, frames);
                System.arraycopy(signal[0], position, into[0], 0, count);
                System.arraycopy(signal[1], position, into[1], 0, count);
                position += count;
            }
        };
    }

    private static AudioSource inTurn(float[] turn, int[] channels, int silentFrames) {
        return new AudioSource() {
            private long position = -silentFrames;

            @Override
            public void read(float[][] into, int frames) {
                AudioSource.SILENCE.read(into, frames);
                for (int i = 0; i < frames; i++, position++) {
                    if (position >= 0 && position / turn.length < channels.length) {
                        into[channels[(int) (position / turn.length)]][i] = turn[(int) (position % turn.length)];
                    }
                }
            }
        };
    }

    private static final class Tape implements ObjIntConsumer<float[][]> {
        private final double[][] channels;
        private volatile int position;

        Tape(int frames) {
            channels = new double[2][frames];
        }

        boolean hasRoom() {
            return position < channels[0].length;
        }

        double fraction() {
            return (double) position / channels[0].length;
        }

        @Override
        public void accept(float[][] stereo, int frames) {
            int at = position;
            for (int i = 0; i < frames && at < channels[0].length; i++, at++) {
                channels[0][at] = stereo[0][i];
                channels[1][at] = stereo[1][i];
            }
            position = at;
        }
    }
}
