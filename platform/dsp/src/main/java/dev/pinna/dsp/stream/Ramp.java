package dev.pinna.dsp.stream;

/** A gain that glides to each new value in a fixed time, so that it makes no click. */
public final class Ramp {
    private final int glideFrames;
    private float gain;
    private float target;
    private float step;
    private int framesLeft;

    public Ramp(double gain, double glideMs, int rateHz) {
        this.gain = (float) gain;
        target = this.gain;
        glideFrames = (int) Math.max(1, glideMs * rateHz / 1000);
    }

    public void glideTo(double newGain) {
        if ((float) newGain != target) {
            target = (float) newGain;
            step = (target - gain) / glideFrames;
            framesLeft = glideFrames;
        }
    }

    public boolean isSilent() {
        return gain == 0;
    }

    /** The gain of the next frame. */
    public float next() {
        if (framesLeft > 0) {
            gain = target - step * --framesLeft;
        }
        return gain;
    }

    public void apply(float[][] channels, int frames) {
        if (framesLeft == 0 && gain == 1) {
            return;
        }
        for (int i = 0; i < frames; i++) {
            float now = next();
            for (float[] channel : channels) {
                channel[i] *= now;
            }
        }
    }
}
