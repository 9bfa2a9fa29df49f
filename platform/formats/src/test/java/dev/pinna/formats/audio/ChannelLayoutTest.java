package dev.pinna.formats.audio;

import static dev.pinna.formats.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.Ear;
import dev.pinna.api.InputPort;
import dev.pinna.formats.audio.ChannelLayout.Send;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelLayoutTest {
    @ParameterizedTest
    @EnumSource
    void everyChannelReachesAPortAloneAndAmongAllOthers(Channel channel) {
        assertThat(new ChannelLayout(channel.bit()).sends()).isNotEmpty().allMatch(send -> send.gain() > 0);
        assertThat(new ChannelLayout(0x3FFFF).sends())
                .anyMatch(send -> send.channel() == channel.ordinal() && send.gain() > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "mono, FRONT",
        "4.0, FRONT SURROUND",
        "5.1, FRONT CENTER LFE SURROUND",
        "5.1(back), FRONT CENTER LFE SURROUND",
        "6.1, FRONT CENTER LFE SIDE BACK",
        "7.1, FRONT CENTER LFE SIDE BACK",
        "7.1.4, FRONT CENTER LFE SIDE BACK TOP_FRONT TOP_BACK"
    })
    void aLonePairIsTheSurroundPort(String name, String ports) {
        assertThat(ChannelLayout.parse(name).ports()).map(InputPort::name).containsExactly(ports.split(" "));
    }

    @Test
    void centerAndLfeAreHalvedAndABackCenterKeepsItsPower() {
        assertThat(ChannelLayout.parse("6.1").sends())
                .containsExactly(
                        new Send(0, InputPort.FRONT, Ear.LEFT, 1),
                        new Send(1, InputPort.FRONT, Ear.RIGHT, 1),
                        new Send(2, InputPort.CENTER, Ear.LEFT, 0.5),
                        new Send(2, InputPort.CENTER, Ear.RIGHT, 0.5),
                        new Send(3, InputPort.LFE, Ear.LEFT, 0.5),
                        new Send(3, InputPort.LFE, Ear.RIGHT, 0.5),
                        new Send(4, InputPort.BACK, Ear.LEFT, Math.sqrt(0.5)),
                        new Send(4, InputPort.BACK, Ear.RIGHT, Math.sqrt(0.5)),
                        new Send(5, InputPort.SIDE, Ear.LEFT, 1),
                        new Send(6, InputPort.SIDE, Ear.RIGHT, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "' Stereo ', 0x3, stereo",
        "5.1(back), 0x3F, 5.1",
        "7.1.4, 0x2D63F, 7.1.4",
        "fl + fr+BC, 0x103, FL+FR+BC"
    })
    void namesAreReadAndWritten(String text, int mask, String name) {
        assertThat(ChannelLayout.parse(text).mask()).isEqualTo(mask);
        assertThat(new ChannelLayout(mask).name()).isEqualTo(name);
    }

    @Test
    void theNumbersOfAUsualNameAddUpToItsChannels() {
        for (ChannelLayout layout :
                ChannelLayout.usual().subList(2, ChannelLayout.usual().size())) {
            assertThat(layout.name()
                            .chars()
                            .filter(Character::isDigit)
                            .map(digit -> digit - '0')
                            .sum())
                    .isEqualTo(layout.channelCount());
            assertThat(ChannelLayout.parse(layout.name())).isEqualTo(layout);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "6", "9.1", "FR+FL", "FL+FL", "FL+", "FL+XX"})
    void whatIsNoLayoutIsRefusedWithTheChoices(String text) {
        refusal(() -> ChannelLayout.parse(text)).contains('"' + text + '"', "7.1.4", "FL FR FC LFE");
    }
}
