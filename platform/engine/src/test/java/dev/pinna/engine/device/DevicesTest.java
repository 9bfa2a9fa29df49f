package dev.pinna.engine.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.dsp.Taps;
import dev.pinna.testkit.Naive;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevicesTest {
    private static final List<Device> CARDS = List.of(card("Speakers"), card("USB DAC 2"), card("USB DAC"));

    @Test
    void aDeviceIsChosenByItsNameOrAPartOfIt() {
        assertThat(Device.choose(CARDS, "", "output").name()).isEqualTo("Speakers");
        assertThat(Device.choose(CARDS, "speak", "output").name()).isEqualTo("Speakers");
        assertThat(Device.choose(CARDS, "USB DAC", "output").name()).isEqualTo("USB DAC");
        assertThatThrownBy(() -> Device.choose(CARDS, "usb", "output")).hasMessageContaining("more than one output");
        assertThatThrownBy(() -> Device.choose(CARDS, "hdmi", "output")).hasMessageContaining("\"USB DAC 2\"");
        assertThatThrownBy(() -> Device.choose(List.of(), "", "input")).hasMessageContaining("no sound input");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24, 32})
    void samplesAreLittleEndianAndClipRatherThanWrap(int bits) {
        PcmBytes pcm = new PcmBytes(bits, new int[] {0, 1}, 3);
        float[][] stereo = {{2, -0.25f, 0}, {-2, 0.001f, Float.NaN}};
        pcm.encode(stereo, 0, 3);
        pcm.decode(stereo, 0, 3);

        assertThat(pcm.bytes()[bits / 8 - 1]).isEqualTo((byte) 0x7f);
        assertThat(stereo[0]).containsExactly(new float[] {1, -0.25f, 0}, within(2f / (1L << (bits - 1))));
        assertThat(stereo[1]).containsExactly(new float[] {-1, 0.001f, 0}, within(2f / (1L << (bits - 1))));
    }

    @Test
    void aRecordingHoldsWhatWasPlayedAtItsOwnRate() {
        double[] click = new double[4410];
        click[1000] = 0.5;
        double[][] signal = {Naive.convolve(click, new double[] {0.25, 0.5, 0.25}), new double[4412]};
        try (Duplex duplex = Duplex.open(new VirtualDevices(48_000, 100), "", "", 44_100)) {
            Duplex.Recording recording = duplex.playAndRecord(signal, 44_100, 0.1, fraction -> {});

            assertThat(Naive.errorDb(recording.channels()[0], signal[0])).isLessThan(-50);
            assertThat(Taps.peak(recording.channels()[1])).isZero();
        }
    }

    private static Device card(String name) {
        return new Device(name, "", true, false);
    }
}
