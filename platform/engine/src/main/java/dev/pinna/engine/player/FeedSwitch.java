package dev.pinna.engine.player;

import dev.pinna.dsp.stream.Ramp;
import dev.pinna.engine.feed.Feed;
import dev.pinna.engine.feed.PortBlock;
import dev.pinna.engine.feed.PortSource;

/** Changes the feed and pauses it without a click: the old one fades out, and then the new one fades in. */
final class FeedSwitch implements PortSource {
    private static final double FADE_MS = 10;

    private final Ramp ramp;
    private Feed playing = Feed.SILENCE;
    private boolean switched;
    private volatile Feed wanted = Feed.SILENCE;
    private volatile boolean paused;

    FeedSwitch(int rateHz) {
        ramp = new Ramp(0, FADE_MS, rateHz);
    }

    Feed feed() {
        return wanted;
    }

    /** Closes the feed that it replaces. */
    void load(Feed feed) {
        Feed old = wanted;
        wanted = feed;
        old.close();
    }

    /** For the audio thread: whether another feed has begun since the last call. */
    boolean takeSwitch() {
        boolean was = switched;
        switched = false;
        return was;
    }

    void setPaused(boolean pause) {
        paused = pause;
    }

    @Override
    public void read(PortBlock block, int frames) {
        Feed next = wanted;
        if (ramp.isSilent()) {
            switched |= !playing.equals(next);
            playing = next;
            if (paused) {
                playing.idle();
                return;
            }
        }
        ramp.glideTo(playing.equals(next) && !paused ? 1 : 0);
        playing.read(block, frames);
        ramp.apply(block.channels(), frames);
    }
}
