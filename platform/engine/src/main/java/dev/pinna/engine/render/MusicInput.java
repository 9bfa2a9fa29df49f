package dev.pinna.engine.render;

import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.plan.PortRouter;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.Music;
import java.util.Arrays;

/** Reads a file onto the input wires of a plan that was made for its layout. For one thread. */
final class MusicInput {
    /** Short, so that a piece is still in the cache when it is routed. */
    private static final int PIECE_FRAMES = 2048;

    private final Music music;
    private final Pipeline.Sink tap;
    private final PortRouter router;
    private final float[][] channels;
    private final float[][] ports;

    /** Shows all that it reads to {@code tap}, as the file's own channels. */
    MusicInput(Music music, Plan plan, Pipeline.Sink tap) {
        this.music = music;
        this.tap = tap;
        router = new PortRouter(music.layout(), plan.inputs());
        channels = new float[music.layout().channelCount()][PIECE_FRAMES];
        ports = new float[2 * plan.inputs().size()][PIECE_FRAMES];
    }

    /** Fills the input's wires, with silence past the file's end, and returns how many frames were the file's. */
    int read(float[][] wires) {
        int read = music.layout().equals(ChannelLayout.STEREO) ? readStraight(wires) : readRouted(wires);
        silence(wires, read);
        return read;
    }

    void silence(float[][] wires, int fromFrame) {
        for (int channel = 0; channel < ports.length; channel++) {
            Arrays.fill(wires[channel], fromFrame, wires[channel].length, 0);
        }
    }

    private int readStraight(float[][] wires) {
        int read = music.reader().read(wires, wires[0].length);
        tap.accept(wires, read);
        return read;
    }

    private int readRouted(float[][] wires) {
        int done = 0;
        for (int count;
                (count = music.reader().read(channels, Math.min(PIECE_FRAMES, wires[0].length - done))) > 0;
                done += count) {
            tap.accept(channels, count);
            router.route(channels, ports, count);
            for (int channel = 0; channel < ports.length; channel++) {
                System.arraycopy(ports[channel], 0, wires[channel], done, count);
            }
        }
        return done;
    }
}
