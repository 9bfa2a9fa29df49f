package dev.pinna.engine.device;

import dev.pinna.dsp.Db;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.dsp.stream.History;
import dev.pinna.dsp.stream.PeakLimiter;
import dev.pinna.dsp.stream.Ramp;
import dev.pinna.engine.Sleep;
import dev.pinna.engine.plan.StageRunner;
import dev.pinna.host.Daemons;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The way to someone's ears: an audio thread that pulls a source through the master volume and a limiter into a device.
 * It fades in at the start and out at the end. Any thread may call it.
 */
public final class Output implements AutoCloseable {
    public static final double MIN_VOLUME_DB = -80;
    public static final double CEILING_DB = -0.1;

    /**
     * So much of a lowered volume comes before the limiter, as headroom. The rest comes after it, so that turning the
     * volume down turns down the worst that can happen, too.
     */
    private static final double HEADROOM_DB = 6;

    private static final double GLIDE_MS = 30;
    private static final int KEPT_S = 4;
    private static final int POLL_MS = 50;
    private static final int STALLED_POLLS = 80;

    private final Playback device;
    private final int blockFrames;
    private final float[][] block;
    private final PeakLimiter limiter;
    private final Ramp beforeLimiter;
    private final Ramp afterLimiter;
    private final VolumeRiseLimiter volumeRise = new VolumeRiseLimiter();
    private final History played;
    private final AudioThread thread = new AudioThread(this::play);

    /** Completed by the audio thread as it leaves, or with the fault that ended it. */
    private final CompletableFuture<Void> ended = new CompletableFuture<>();

    private volatile AudioSource source = AudioSource.SILENCE;
    private volatile double volume = 1;
    private volatile double load;
    private volatile double limiterGain = 1;
    private volatile boolean writing;
    private volatile boolean closing;
    private int silentFrames;

    /** Takes over an open device, which it will feed {@code blockFrames} at a time. */
    public Output(Playback device, int blockFrames) {
        int rateHz = device.format().rateHz();
        this.device = device;
        this.blockFrames = blockFrames;
        block = new float[2][blockFrames];
        limiter = new PeakLimiter(CEILING_DB, rateHz);
        beforeLimiter = new Ramp(1, GLIDE_MS, rateHz);
        afterLimiter = new Ramp(0, GLIDE_MS, rateHz);
        played = new History(KEPT_S * rateHz);
    }

    /** Starts playing; once only. If the device is lost, it is closed and {@code onLoss} is told on another thread. */
    public void start(AudioSource audio, Consumer<String> onLoss) {
        source = audio;
        thread.start();
        Daemons.start("pinna-device", () -> watch(onLoss));
    }

    public Line.Format format() {
        return device.format();
    }

    public int blockFrames() {
        return blockFrames;
    }

    /** From {@link #MIN_VOLUME_DB}, which is silence, to 0. While it plays, a large rise fades in. */
    public void setVolumeDb(double db) {
        volume = db > MIN_VOLUME_DB ? Db.toGain(Math.min(0, db)) : 0;
    }

    /** The last seconds that went to the device, for meters and for comparing with a microphone. */
    public History played() {
        return played;
    }

    /** From the source to the sound: the limiter's look-ahead and the device's buffer. */
    public int latencyFrames() {
        return limiter.latencyFrames() + format().bufferFrames();
    }

    /** The share of real time that making the audio takes, over about half a second. */
    public double load() {
        return load;
    }

    /** How far the limiter turns the level down now: 0 or less. */
    public double limitingDb() {
        return Db.ofGain(limiterGain);
    }

    public long dropouts() {
        return device.dropouts();
    }

    /** Fades out, lets the device play what it holds, and closes it. */
    @Override
    public void close() {
        closing = true;
        long patienceMs = 1000 + 2000L * format().bufferFrames() / format().rateHz();
        if (played.position() > 0) {
            ended.exceptionally(lost -> null)
                    .completeOnTimeout(null, patienceMs, TimeUnit.MILLISECONDS)
                    .join();
        }
        ended.complete(null);
        device.close();
    }

    /** For when a block hangs in the source. */
    public void replaceThread() {
        thread.start();
    }

    private void play() {
        try {
            while (silentFrames <= format().bufferFrames() && !ended.isDone()) {
                long startNanos = System.nanoTime();
                fillBlock();
                double blockS = (double) blockFrames / format().rateHz();
                double smoothed = load;
                load = smoothed + 2 * blockS * ((System.nanoTime() - startNanos) / 1e9 / blockS - smoothed);
                writing = true;
                device.write(block, blockFrames);
                writing = false;
                played.append(block, blockFrames);
                silentFrames += closing && afterLimiter.isSilent() ? blockFrames : 0;
            }
            ended.complete(null);
        } catch (StageRunner.Abandoned e) {
            throw e;
        } catch (RuntimeException | Error e) {
            ended.completeExceptionally(e);
        }
    }

    private void fillBlock() {
        source.read(block, blockFrames);
        double wanted = volumeRise.nextGain(volume, (double) blockFrames / format().rateHz());
        double headroom = Math.max(wanted, Db.toGain(-HEADROOM_DB));
        beforeLimiter.glideTo(headroom);
        afterLimiter.glideTo(closing ? 0 : wanted / headroom);
        beforeLimiter.apply(block, blockFrames);
        limiter.process(block, block, blockFrames);
        afterLimiter.apply(block, blockFrames);
        limiterGain = limiter.gain();
    }

    /** Some drivers never return from a write to a device that has gone. Polls are counted, as the computer may sleep. */
    private void watch(Consumer<String> onLoss) {
        long position = -1;
        for (int stalled = 0; !ended.isDone(); Sleep.ms(POLL_MS)) {
            stalled = writing && position == played.position() ? stalled + 1 : 0;
            position = played.position();
            if (stalled == STALLED_POLLS) {
                ended.completeExceptionally(DeviceException.lost(format().deviceName()));
            }
        }
        Throwable fault = ended.handle((done, thrown) -> thrown).join();
        if (fault != null && !closing) {
            device.close();
            onLoss.accept(
                    fault instanceof DeviceException
                            ? String.valueOf(fault.getMessage())
                            : "playback failed: " + fault);
        }
    }
}
