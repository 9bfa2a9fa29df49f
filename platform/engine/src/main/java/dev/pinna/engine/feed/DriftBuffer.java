package dev.pinna.engine.feed;

import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.dsp.stream.History;
import dev.pinna.dsp.stream.Ramp;
import dev.pinna.dsp.stream.Resampler;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Carries audio from one clock to another. No two cards run at quite the same rate, so a control loop trims a resampler
 * to keep the buffer evenly full (Adriaensen, "Controlling adaptive resampling"). One thread writes and one reads.
 */
final class DriftBuffer implements AudioSource {
    /** Critically damped, and slow enough that the bursts in which devices deliver cause no flutter. */
    private static final double SETTLING_S = 20;

    private static final double SMOOTHING_S = 2;

    /** 3.5 cents; crystals differ by a tenth of this or less. */
    private static final double MAX_TRIM = 0.002;

    private static final double FADE_MS = 3;
    private static final int KEPT_S = 8;

    private final History ring;
    private final Resampler resampler;
    private final Ramp ramp;
    private final int fromHz;
    private final int toHz;
    private final int fadeFrames;
    private final AtomicLong dropouts = new AtomicLong();
    private volatile int targetFrames;
    private long position;
    private boolean waiting = true;
    private boolean leaving;
    private double errorS;
    private double drift;

    /** @param targetFrames how full to keep it, at the input's rate; this grows whenever it proves too little */
    DriftBuffer(int channels, int fromHz, int toHz, int targetFrames) {
        this.fromHz = fromHz;
        this.toHz = toHz;
        this.targetFrames = targetFrames;
        ring = new History(channels, KEPT_S * fromHz);
        resampler = new Resampler(this::take, channels, fromHz, toHz);
        ramp = new Ramp(0, FADE_MS, fromHz);
        fadeFrames = (int) (FADE_MS * fromHz / 1000);
    }

    void write(float[][] block, int frames) {
        ring.append(block, frames);
    }

    long dropouts() {
        return dropouts.get();
    }

    /** At the output's rate. */
    int latencyFrames() {
        return (int) ((long) targetFrames * toHz / fromHz);
    }

    /** Called by the reading thread: input is dropped until it reads again. */
    void pause() {
        waiting = true;
    }

    @Override
    public void read(float[][] block, int frames) {
        if (!waiting) {
            steer((double) frames / toHz);
        }
        resampler.read(block, frames);
    }

    private void steer(double elapsedS) {
        double excessS = (double) (ring.position() - position - targetFrames) / fromHz;
        errorS += Math.min(1, elapsedS / SMOOTHING_S) * (excessS - errorS);
        drift = limited(drift + errorS * elapsedS / (SETTLING_S * SETTLING_S));
        resampler.trim(1 + limited(drift + 2 * errorS / SETTLING_S));
    }

    /** When it runs low or far too high, it fades out on what is left, and starts afresh at the right distance. */
    private void take(float[][] block, int frames) {
        long fill = ring.position() - position;
        if (waiting && fill >= targetFrames) {
            position += fill - targetFrames;
            errorS = 0;
            waiting = false;
            leaving = false;
        } else if (!waiting
                && !leaving
                && (fill < fadeFrames + 2L * frames || fill > 3L * targetFrames + fromHz / 10)) {
            dropouts.incrementAndGet();
            leaving = true;
            int target = targetFrames;
            targetFrames = fill > target ? target : Math.max(target, Math.min(target * 5 / 4, fromHz / 2));
        }
        AudioSource.SILENCE.read(block, frames);
        if (!waiting) {
            int count = (int) Math.min(frames, ring.position() - position);
            ring.copy(position, block, count);
            position += count;
            ramp.glideTo(leaving ? 0 : 1);
            ramp.apply(block, frames);
            waiting = leaving && ramp.isSilent();
        }
    }

    private static double limited(double trim) {
        return Math.max(-MAX_TRIM, Math.min(MAX_TRIM, trim));
    }
}
