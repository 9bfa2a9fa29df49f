package dev.pinna.engine.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.dsp.Taps;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.engine.live.LiveRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two clocks are simulated, at a low rate so that minutes are cheap. */
class DriftBufferTest {
    private static final int RATE_HZ = 8000;
    private static final int BURST = 160;
    private static final int BLOCK = 64;

    private final DriftBuffer buffer = new DriftBuffer(2, RATE_HZ, RATE_HZ, 400);
    private final float[] cycle = Taps.toFloats(LiveRig.sine()[0]);
    private final AudioSource sine = AudioSource.looping(new float[][] {cycle, cycle});
    private final float[][] piece = new float[2][BURST];
    private double owedFrames;
    private double last;
    private double largestStep;

    /** Left alone, 1000 ppm would drain the buffer in under a minute. */
    @ParameterizedTest
    @ValueSource(doubles = {-1000, 1000})
    void driftIsTakenUpWithNoDropout(double ppm) {
        run(400, 1 + ppm * 1e-6);

        assertThat(buffer.dropouts()).isZero();
        assertThat(largestStep).isBetween(0.99 * LiveRig.SINE_STEP, 1.02 * LiveRig.SINE_STEP);
    }

    @Test
    void aStallIsOneDropoutWithSoftEdgesAndThenMoreRoom() {
        run(1, 1);
        run(0.5, 0);
        run(1, 1);

        assertThat(buffer.dropouts()).isOne();
        assertThat(largestStep).isLessThan(2 * LiveRig.SINE_STEP);
        assertThat(buffer.latencyFrames()).isGreaterThan(400);
        assertThat(Taps.peak(Taps.toDoubles(piece[0]))).isGreaterThan(0.4);
    }

    private void run(double seconds, double inputSpeed) {
        float[][] burst = new float[2][BURST];
        for (int block = 0; block < seconds * RATE_HZ / BLOCK; block++) {
            for (owedFrames += BLOCK * inputSpeed; owedFrames >= BURST; owedFrames -= BURST) {
                sine.read(burst, BURST);
                buffer.write(burst, BURST);
            }
            buffer.read(piece, BLOCK);
            for (int i = 0; i < BLOCK; i++) {
                largestStep = Math.max(largestStep, Math.abs(piece[0][i] - last));
                last = piece[0][i];
            }
        }
    }
}
