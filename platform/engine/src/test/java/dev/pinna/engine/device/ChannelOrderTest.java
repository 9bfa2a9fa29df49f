package dev.pinna.engine.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinna.formats.audio.ChannelLayout;
import org.junit.jupiter.api.Test;

class ChannelOrderTest {
    @Test
    void alsasDefaultDeviceHasTheRearPairBeforeTheCenter() {
        assertThat(ChannelOrder.slots(ChannelLayout.SURROUND_5_1, "Linux", "default [default]"))
                .containsExactly(0, 1, 4, 5, 2, 3);
        assertThat(ChannelOrder.slots(ChannelLayout.SURROUND_7_1, "Linux", "default [default]"))
                .containsExactly(0, 1, 4, 5, 2, 3, 6, 7);
    }

    @Test
    void itIsRefusedALayoutThatItWouldMisplace() {
        assertThatThrownBy(
                        () -> ChannelOrder.requireCarried(ChannelLayout.parse("5.1.2"), "Linux", "default [default]"))
                .hasMessageContaining("5.1, 7.1");
        ChannelOrder.requireCarried(ChannelLayout.parse("5.1(back)"), "Linux", "default [default]");
        ChannelOrder.requireCarried(ChannelLayout.SURROUND_7_1_4, "Linux", "USB [plughw:1,0]");
    }

    @Test
    void everyOtherDeviceIsInWavOrder() {
        assertThat(ChannelOrder.slots(ChannelLayout.SURROUND_5_1, "Linux", "USB [plughw:1,0]"))
                .containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(ChannelOrder.slots(ChannelLayout.SURROUND_5_1, "Windows 11", "Line [default]"))
                .containsExactly(0, 1, 2, 3, 4, 5);
    }
}
