package dev.pinna.dsp.stream;

import dev.pinna.dsp.Sinc;

/** A source at another rate, through {@link Sinc}, with no delay. The ratio can be trimmed while it runs. */
public final class Resampler implements AudioSource {
    /** Interpolating between this many fractional delays errs by less than -105 dB. */
    private static final int PHASES = 512;

    private static final int PULL_FRAMES = 64;

    private final AudioSource upstream;
    private final double nominalStep;
    private final float[][] filters;
    private final float[][] line;
    private final float[][] pulled;
    private double step;
    private int filled;

    /** Where in the line the next frame's filter starts. */
    private double position;

    /** For stereo. */
    public Resampler(AudioSource upstream, int fromHz, int toHz) {
        this(upstream, 2, fromHz, toHz);
    }

    public Resampler(AudioSource upstream, int channels, int fromHz, int toHz) {
        pulled = new float[channels][PULL_FRAMES];
        this.upstream = upstream;
        nominalStep = (double) fromHz / toHz;
        step = nominalStep;
        double bandwidth = Math.min(1, 1 / nominalStep);
        int reach = (int) Math.ceil(Sinc.HALF_WIDTH / bandwidth);
        filters = new float[PHASES + 1][2 * reach];
        for (int phase = 0; phase <= PHASES; phase++) {
            for (int tap = 0; tap < 2 * reach; tap++) {
                double distance = tap - (reach - 1) - (double) phase / PHASES;
                filters[phase][tap] = (float) (bandwidth * Sinc.at(distance * bandwidth));
            }
        }
        line = new float[channels][8 * reach];
        filled = reach - 1;
    }

    /** The source itself if the rates are equal. */
    public static AudioSource between(AudioSource upstream, int fromHz, int toHz) {
        return fromHz == toHz ? upstream : new Resampler(upstream, fromHz, toHz);
    }

    /** Consumes the source faster by this factor, which is close to 1. */
    public void trim(double factor) {
        step = nominalStep * factor;
    }

    @Override
    public void read(float[][] channels, int frames) {
        for (int i = 0; i < frames; i++) {
            while ((int) position + filters[0].length > filled) {
                pull();
            }
            for (int channel = 0; channel < line.length; channel += 2) {
                interpolate(channels, channel, Math.min(channel + 1, line.length - 1), i);
            }
            position += step;
        }
    }

    /** Two channels at a time, which share the work of blending the filter. */
    private void interpolate(float[][] channels, int leftChannel, int rightChannel, int frame) {
        int first = (int) position;
        double phase = (position - first) * PHASES;
        float[] before = filters[(int) phase];
        float[] after = filters[(int) phase + 1];
        float blend = (float) (phase - (int) phase);
        float[] leftLine = line[leftChannel];
        float[] rightLine = line[rightChannel];
        float left = 0;
        float right = 0;
        for (int tap = 0; tap < before.length; tap++) {
            float weight = before[tap] + blend * (after[tap] - before[tap]);
            left += weight * leftLine[first + tap];
            right += weight * rightLine[first + tap];
        }
        channels[leftChannel][frame] = left;
        channels[rightChannel][frame] = right;
    }

    private void pull() {
        int spent = filled + PULL_FRAMES > line[0].length ? (int) position : 0;
        upstream.read(pulled, PULL_FRAMES);
        for (int channel = 0; channel < line.length; channel++) {
            if (spent > 0) {
                System.arraycopy(line[channel], spent, line[channel], 0, filled - spent);
            }
            System.arraycopy(pulled[channel], 0, line[channel], filled - spent, PULL_FRAMES);
        }
        filled += PULL_FRAMES - spent;
        position -= spent;
    }
}
