package dev.pinna.dsp.stream;

import java.util.Arrays;

/** Endless audio that is pulled, as by a sound card. It is stereo, unless its maker says otherwise. */
@FunctionalInterface
public interface AudioSource {
    AudioSource SILENCE = (channels, frames) -> {
        for (float[] channel : channels) {
            Arrays.fill(channel, 0, frames, 0);
        }
    };

    /** Overwrites its channels from index 0 with the next frames. On the audio thread it may not allocate or wait. */
    void read(float[][] channels, int frames);

    /** A signal that starts again whenever it ends. */
    static AudioSource looping(float[][] signal) {
        return new AudioSource() {
            private int position;

            @Override
            public void read(float[][] channels, int frames) {
                for (int i = 0; i < frames; i++) {
                    for (int channel = 0; channel < signal.length; channel++) {
                        channels[channel][i] = signal[channel][position];
                    }
                    position = position + 1 == signal[0].length ? 0 : position + 1;
                }
            }
        };
    }
}
