package dev.pinna.engine.tracker;

import dev.pinna.dsp.Frames;
import dev.pinna.engine.player.PlayerStatus;
import dev.pinna.formats.text.Numbers;
import java.util.Optional;

/**
 * The time from a pose to the ear. An input's buffer is no part of it, since the head turns the sound after that.
 *
 * @param packetsMs half the time between two packets
 * @param engineMs one block, and the smoothing of the yaw
 * @param outputMs the limiter and the device's buffer
 */
public record TrackingLatency(double packetsMs, double engineMs, double chainMs, double outputMs) {
    public static final String UNSEEN =
            "The tracker's own delay, in its camera and filter, comes on top and cannot be seen from here.";

    /** What the best listeners detect (Brungart, Simpson and Kordik 2005). */
    private static final int NOTICEABLE_MS = 60;

    private static final double SMOOTHING_MS = 4.5;

    /** For the mouse, which needs no packets, the rate is infinite. */
    public static TrackingLatency of(PlayerStatus player, double posesHz) {
        int rateHz = player.device().rateHz();
        return new TrackingLatency(
                1000 / posesHz / 2,
                Frames.toMs(player.blockFrames(), rateHz) + SMOOTHING_MS,
                Frames.toMs(player.heard().latencyFrames(), rateHz),
                Frames.toMs(player.outputFrames(), rateHz));
    }

    public double wholeMs() {
        return packetsMs + engineMs + chainMs + outputMs;
    }

    /** Such as "31 ms from pose to ear: packets 2, engine 7, chain 0, output 22". */
    public String summary() {
        return Numbers.fixed(wholeMs(), 0) + " ms from pose to ear: packets " + Numbers.fixed(packetsMs, 0)
                + ", engine " + Numbers.fixed(engineMs, 0) + ", chain " + Numbers.fixed(chainMs, 0) + ", output "
                + Numbers.fixed(outputMs, 0);
    }

    /**
     * If it is long enough to notice, how to shorten its longest part.
     *
     * @param bufferAdvice how the output's buffer is lowered
     */
    public Optional<String> warning(String bufferAdvice) {
        if (Math.round(wholeMs()) <= NOTICEABLE_MS) {
            return Optional.empty();
        }
        double longestMs = Math.max(Math.max(packetsMs, engineMs), Math.max(chainMs, outputMs));
        String advice;
        if (longestMs == outputMs) {
            advice = bufferAdvice;
        } else if (longestMs == chainMs) {
            advice = "Use minimum phase in the chain and the headphone profile";
        } else if (longestMs == packetsMs) {
            advice = "Have the tracker send more often";
        } else {
            advice = "Process smaller blocks";
        }
        return Optional.of(
                "above " + NOTICEABLE_MS + " ms, the loudspeakers may be heard to lag behind a turn. " + advice);
    }
}
