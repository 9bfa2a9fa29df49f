package dev.pinna.cli.live;

import dev.pinna.api.BadInputException;
import dev.pinna.dsp.signal.TestSignal;
import dev.pinna.dsp.signal.TestSignal.Placement;
import dev.pinna.engine.live.Side;
import dev.pinna.engine.player.Player;
import dev.pinna.engine.player.PlayerStatus;
import dev.pinna.engine.player.Programme;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.function.Consumer;

/** What each key does to a player. */
final class KeyCommands {
    private static final String HELP = """
            a A   b B (or bypass, with no B)   tab A/B   x bypass   e as exported   m loudness match
            space pause   + - volume   , . seek   p n previous, next file or band   l loop
            1 2 3 4 pink noise left, right, correlated, anti-correlated   5 a band of it   6 bass sweep
            7 walk round the loudspeakers   0 back to the music   ? help   q quit""";

    private static final String HEAD_HELP = "r recentre the head   i invert its yaw   s find the sign by turning left";

    private static final double VOLUME_STEP_DB = 2;
    private static final double SEEK_S = 5;

    private final Player player;
    private final Tracking tracking;
    private final Consumer<String> say;
    private Programme music;

    KeyCommands(Player player, Tracking tracking, Programme music, Consumer<String> say) {
        this.player = player;
        this.tracking = tracking;
        this.music = music;
        this.say = say;
    }

    String help() {
        return tracking.status().isPresent() ? HELP + "\n" + HEAD_HELP : HELP;
    }

    void press(char key) {
        try {
            act(Character.toLowerCase(key));
        } catch (BadInputException e) {
            say.accept("pinna: " + e.getMessage());
        }
    }

    private void act(char key) {
        Side other = player.selection().b().isPresent() ? Side.B : Side.BYPASS;
        switch (key) {
            case 'a' -> player.change(selection -> selection.withSide(Side.A));
            case 'b' -> player.change(selection -> selection.toggled(other));
            case '\t' -> player.change(selection -> selection.withSide(selection.side() == Side.A ? other : Side.A));
            case 'x' -> player.change(selection -> selection.toggled(Side.BYPASS));
            case 'e' -> player.change(selection -> selection.toggled(Side.EXPORTED));
            case 'm' -> {
                player.change(selection -> selection.withMatchLoudness(!selection.matchLoudness()));
                say.accept("note: loudness matching is " + (player.selection().matchLoudness() ? "on" : "off"));
            }
            case 'l' -> {
                player.setPlaylist(player.playlist().withLoop(!player.playlist().loop()));
                say.accept("note: looping is " + (player.playlist().loop() ? "on" : "off"));
            }
            case ' ' ->
                player.setPaused(!player.status().map(PlayerStatus::paused).orElse(true));
            case '+', '=' -> player.setVolumeDb(player.volumeDb() + VOLUME_STEP_DB);
            case '-' -> player.setVolumeDb(player.volumeDb() - VOLUME_STEP_DB);
            case ',' -> seekBy(-SEEK_S);
            case '.' -> seekBy(SEEK_S);
            case 'p' -> player.skip(-1);
            case 'n' -> player.skip(1);
            case '1' -> play(TestSignal.pink(Placement.LEFT));
            case '2' -> play(TestSignal.pink(Placement.RIGHT));
            case '3' -> play(TestSignal.pink(Placement.CORRELATED));
            case '4' -> play(TestSignal.pink(Placement.ANTI));
            case '5' -> play(TestSignal.band(1000, placement()));
            case '6' -> play(TestSignal.bassSweep(placement()));
            case '7' -> play(new Programme.Walk(surroundLayout()));
            case '0' ->
                player.programme()
                        .filter(now -> now instanceof Programme.Signal || now instanceof Programme.Walk)
                        .ifPresent(signal -> player.play(music));
            case 'r' -> tracking.recentre();
            case 'i' -> tracking.invert();
            case 's' -> tracking.calibrate();
            case '?', 'h' -> say.accept(help());
            default -> {}
        }
    }

    private void seekBy(double seconds) {
        player.status().flatMap(PlayerStatus::track).ifPresent(track -> player.seek(track.positionS() + seconds));
    }

    private ChannelLayout surroundLayout() {
        return player.status()
                .map(PlayerStatus::layout)
                .filter(ChannelLayout::isSurround)
                .orElse(ChannelLayout.SURROUND_7_1);
    }

    private void play(TestSignal signal) {
        play(new Programme.Signal(signal));
    }

    private void play(Programme signal) {
        player.status()
                .flatMap(PlayerStatus::track)
                .ifPresent(track -> music = new Programme.Files(track.index(), track.positionS()));
        player.play(signal);
    }

    private Placement placement() {
        return player.programme().orElse(music).placement();
    }
}
