package dev.pinna.engine.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.formats.audio.ChannelLayout;
import java.lang.reflect.Proxy;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class JavaSoundLineTest {
    private static final int BUFFER_FRAMES = 1920;
    private static final int BLOCK = 128;
    private static final int FRAME_BYTES = 4;

    private int freeFrames;

    /** The free space is as ALSA's PulseAudio plugin gave it, around gaps that were seen in a recording. */
    @Test
    void aDropoutIsCountedOnceEvenIfJavaSoundHasAlreadyRecovered() {
        try (Playback out = new JavaSoundLine.Out("card", line(), ChannelLayout.STEREO)) {
            write(out, 1920, 3712, 3584, 1920, 1792);
            write(out, new int[40]);
            write(out, 512, 0, 1152, 0);
            assertThat(out.dropouts())
                    .as("the start, and stalls that it rode out")
                    .isZero();
            write(out, 1792, 1664, 0);
            assertThat(out.dropouts()).as("empty during a write").isOne();
            write(out, 1920, 1792, 1664, 0);
            assertThat(out.dropouts()).as("empty between writes").isEqualTo(2);
        }
    }

    private void write(Playback out, int... freeFramesBefore) {
        for (int free : freeFramesBefore) {
            freeFrames = free;
            out.write(new float[2][BLOCK], BLOCK);
        }
    }

    private SourceDataLine line() {
        return (SourceDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (line, method, arguments) -> switch (method.getName()) {
                    case "getFormat" -> new AudioFormat(48_000, 16, 2, true, false);
                    case "getBufferSize" -> BUFFER_FRAMES * FRAME_BYTES;
                    case "available" -> freeFrames * FRAME_BYTES;
                    case "write" -> arguments[2];
                    default -> null;
                });
    }
}
