package dev.pinna.engine.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.dsp.Db;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.Engine;
import dev.pinna.engine.Probes;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Source;
import dev.pinna.engine.device.DeviceRequest;
import dev.pinna.engine.device.VirtualDevices;
import dev.pinna.engine.feed.Playlist;
import dev.pinna.engine.live.ChainSelection;
import dev.pinna.engine.live.LiveEvent;
import dev.pinna.engine.live.Side;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.testkit.Await;
import dev.pinna.testkit.Naive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurroundPlayerTest {
    private static final int RATE_HZ = 8000;
    private static final DeviceRequest REQUEST = new DeviceRequest("", RATE_HZ, 2000);

    /** Every port of 5.1 at unit gain, so a constant in one channel comes out as itself. */
    private static final Chain ALL = Chain.of("all")
            .withOutput(List.of(
                    Source.INPUT, Source.of("input.center"), Source.of("input.lfe"), Source.of("input.surround")));

    @TempDir
    Path folder;

    private final VirtualDevices card = new VirtualDevices(RATE_HZ, 4);
    private final List<LiveEvent> events = new CopyOnWriteArrayList<>();
    private final Engine engine = Probes.engine();
    private final Player player = new Player(engine, card, ChainSelection.of(() -> ALL), events::add);

    @AfterEach
    void close() {
        player.close();
        engine.close();
    }

    @Test
    void aPlaylistMixesLayoutsWithoutAGapOrALostChannel() {
        play(
                constant("a", RATE_HZ, 1, 0.25, 0),
                constant("b", RATE_HZ, 1, 0, 0, 0, 0, 0.25, 0),
                constant("c", RATE_HZ, 1, 0.25, 0));

        Await.until("it has ended", () -> player.status().orElseThrow().ended());

        double[] left = Taps.toDoubles(card.played().latest((int) card.played().position())[0]);
        // Only the fade at the start falls short of the level.
        assertThat(Arrays.stream(left)
                        .filter(sample -> Math.abs(sample - 0.25) < 1e-5)
                        .count())
                .isBetween(29L * RATE_HZ / 10, 3L * RATE_HZ);
        assertThat(Taps.peak(left)).isCloseTo(0.25, within(1e-5));
        assertThat(events).isEmpty();
    }

    @Test
    void theMetersFollowAResampledFileAndBypassIsTheDownmix() {
        play(constant("film", 11_025, 20, 0, 0, 0.2, 0.05, 0, 0.1));

        awaitLevels(0.125, 0.225);
        assertThat(player.status().orElseThrow().layout()).isEqualTo(ChannelLayout.SURROUND_5_1);
        assertThat(player.inputLevels(100).stream()
                        .mapToDouble(level -> Db.toGain(level.rmsDb()))
                        .toArray())
                .containsExactly(new double[] {0, 0, 0.2, 0.05, 0, 0.1}, within(1e-4));

        player.change(selection -> selection.withMatchLoudness(false).withSide(Side.BYPASS));
        awaitLevels(Math.sqrt(0.5) * 0.2, Math.sqrt(0.5) * 0.3);
    }

    @Test
    void aRumbleThatBypassLeavesOutDoesNotMakeItLouder() {
        double[][] channels = new double[6][20 * RATE_HZ];
        channels[0] = Taps.scale(Naive.noise(1, 20 * RATE_HZ), 0.05);
        Arrays.setAll(channels[3], i -> 0.5 * Math.sin(2 * Math.PI * 70 * i / RATE_HZ));
        Path file = folder.resolve("rumble.wav");
        AudioFiles.write(file, new Audio(RATE_HZ, channels), SampleFormat.F32);
        play(file);
        Await.until("some of it has played", () -> card.played().position() > RATE_HZ);

        player.change(selection -> selection.withSide(Side.BYPASS));

        Await.until(
                "bypass is heard", () -> player.status().orElseThrow().heard().side() == Side.BYPASS);
        assertThat(player.status().orElseThrow().heard().matchDb()).isCloseTo(0, within(0.01));
    }

    @Test
    void theWalkGoesClockwiseWithOneChannelAtATime() {
        player.play(new Programme.Walk(ChannelLayout.SURROUND_5_1));
        player.open(REQUEST, 64);

        List<Channel> heard = new ArrayList<>();
        Await.until("it has gone round", () -> {
            List<Channel> sounding = player.inputLevels(64).stream()
                    .filter(level -> level.peakDb() > -100)
                    .map(ChannelLevel::channel)
                    .toList();
            assertThat(sounding).hasSizeLessThan(2);
            sounding.stream().filter(channel -> !heard.contains(channel)).forEach(heard::add);
            return heard.size() == 6;
        });

        assertThat(heard).containsExactly(Channel.FL, Channel.FC, Channel.FR, Channel.SR, Channel.SL, Channel.LFE);
    }

    private void play(Path... files) {
        player.setPlaylist(new Playlist(List.of(files), false, Optional.of(ChannelLayout.SURROUND_5_1)));
        player.play(new Programme.Files(0, 0));
        player.open(REQUEST, 64);
    }

    private Path constant(String name, int rateHz, int seconds, double... levels) {
        double[][] channels = new double[levels.length][seconds * rateHz];
        for (int channel = 0; channel < levels.length; channel++) {
            Arrays.fill(channels[channel], levels[channel]);
        }
        Path file = folder.resolve(name + ".wav");
        AudioFiles.write(file, new Audio(rateHz, channels), SampleFormat.F32);
        return file;
    }

    private void awaitLevels(double left, double right) {
        Await.until("the levels are " + left + " and " + right, () -> {
            float[][] last = card.played().latest(1);
            return Math.abs(last[0][0] - left) + Math.abs(last[1][0] - right) < 1e-4;
        });
    }
}
