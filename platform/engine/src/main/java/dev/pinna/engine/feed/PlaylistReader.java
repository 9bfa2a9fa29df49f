package dev.pinna.engine.feed;

import dev.pinna.api.BadInputException;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.formats.audio.AudioInfo;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.Music;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a playlist in <em>runs</em>: files of one rate and layout, joined without a gap, so that one resampler can take them all.
 * Past the end of a run it gives silence. A file that cannot be read is reported and skipped. For one thread.
 */
final class PlaylistReader implements AudioSource, AutoCloseable {
    static final int MAX_FRAMES = 2048;

    /** What the files of a run share. The reader gives the layout's channels. */
    record Run(int rateHz, ChannelLayout layout) {}

    private final Supplier<Playlist> playlist;
    private final Consumer<String> problems;
    private final Consumer<String> notices;
    private final ObjLongConsumer<Track> onTrack;
    private final float[][] piece = new float[Channel.values().length][MAX_FRAMES];
    private @Nullable Music music;
    private Track track;
    private Optional<Run> run = Optional.empty();
    private long runFrames;
    private boolean announced;

    /** Counts files in a row that gave no audio, so that a loop of such files ends. */
    private int emptyFiles;

    /** @param onTrack told each track as it begins, with the frame of the run at which it does */
    PlaylistReader(
            Supplier<Playlist> playlist,
            Playlist.Place start,
            Consumer<String> problems,
            Consumer<String> notices,
            ObjLongConsumer<Track> onTrack) {
        this.playlist = playlist;
        this.problems = problems;
        this.notices = notices;
        this.onTrack = onTrack;
        track = new Track(
                start.index(), playlist.get().files().get(start.index()), start.startS(), OptionalDouble.empty());
        if (!open()) {
            openNext();
        }
    }

    /** Begins the next run; empty if the playlist has ended. */
    Optional<Run> beginRun() {
        runFrames = 0;
        run = runOfFile();
        return run;
    }

    boolean isInRun() {
        return music != null && runOfFile().equals(run);
    }

    long runFrames() {
        return runFrames;
    }

    @Override
    public void read(float[][] channels, int frames) {
        SILENCE.read(channels, frames);
        for (int done = 0; done < frames && isInRun(); ) {
            int count = decode(frames - done);
            for (int channel = 0; channel < channels.length; channel++) {
                System.arraycopy(piece[channel], 0, channels[channel], done, count);
            }
            done += count;
            runFrames += count;
            if (count == 0) {
                tellOfFile();
                openNext();
            }
        }
    }

    @Override
    public void close() {
        if (music != null) {
            music.close();
            music = null;
        }
    }

    private Optional<Run> runOfFile() {
        return Optional.ofNullable(music).map(open -> new Run(open.info().rateHz(), open.layout()));
    }

    private int decode(int frames) {
        if (!announced) {
            onTrack.accept(track, runFrames);
            announced = true;
        }
        try {
            int count = music == null ? 0 : music.reader().read(piece, frames);
            emptyFiles = count > 0 ? 0 : emptyFiles;
            return count;
        } catch (BadInputException e) {
            problems.accept(String.valueOf(e.getMessage()));
            return 0;
        }
    }

    /** At its start, and again at its end, when any damage is known. */
    private void tellOfFile() {
        if (music != null) {
            music.reader().notices().forEach(notices);
        }
    }

    private void openNext() {
        do {
            close();
            Playlist list = playlist.get();
            int next = list.after(track.file(), track.index());
            if (next < 0 || emptyFiles++ > list.files().size()) {
                return;
            }
            track = new Track(next, list.files().get(next), 0, OptionalDouble.empty());
        } while (!open());
    }

    private boolean open() {
        Path file = track.file();
        try {
            music = Music.open(file, playlist.get().layout());
            AudioInfo info = music.info();
            if (track.positionS() > 0) {
                music.reader().seek(Math.round(track.positionS() * info.rateHz()));
            } else {
                tellOfFile();
            }
            track = new Track(
                    track.index(), file, track.positionS(), music.reader().durationS());
            announced = false;
            return true;
        } catch (BadInputException e) {
            problems.accept(String.valueOf(e.getMessage()));
            return false;
        }
    }
}
