package dev.pinna.engine.plan;

import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.stream.FilterPath;
import java.util.ArrayList;
import java.util.List;

/**
 * A folded linear region: the sum of some wires, each through a kernel that already holds its aligning delay.
 *
 * @param latencyFrames how far the sum lags the chain's input
 */
public record Mix(List<Feed> feeds, int latencyFrames) {
    /**
     * One of the {@link Plan}'s wires, and the kernel from there to the sum.
     *
     * @param inlet which sum; only a stage that turns with the head takes more than one
     */
    public record Feed(int wire, Kernel kernel, int inlet) {
        public Feed(int wire, Kernel kernel) {
            this(wire, kernel, 0);
        }
    }

    public Mix {
        feeds = List.copyOf(feeds);
    }

    /** Several sums side by side, aligned in time. */
    static Mix ofInlets(List<Mix> sums) {
        int latencyFrames = sums.stream().mapToInt(Mix::latencyFrames).reduce(0, Math::max);
        List<Feed> feeds = new ArrayList<>();
        for (int inlet = 0; inlet < sums.size(); inlet++) {
            Mix sum = sums.get(inlet);
            for (Feed feed : sum.feeds) {
                int paddedFrames = feed.kernel.latencyFrames() + latencyFrames - sum.latencyFrames;
                feeds.add(new Feed(feed.wire, Kernels.alignedTo(feed.kernel, paddedFrames), inlet));
            }
        }
        return new Mix(feeds, latencyFrames);
    }

    /** The filters that are not silent, from the channels of all wires to the two of each sum. */
    public List<FilterPath> paths() {
        List<FilterPath> paths = new ArrayList<>();
        for (Feed feed : feeds) {
            for (Route route : Route.values()) {
                double[] taps = feed.kernel.taps(route);
                if (taps.length > 0) {
                    int channel = 2 * feed.wire + route.input().ordinal();
                    paths.add(new FilterPath(
                            channel, 2 * feed.inlet + route.output().ordinal(), taps));
                }
            }
        }
        return paths;
    }

    /** The length of the longest filter. */
    public int frames() {
        return feeds.stream().mapToInt(feed -> feed.kernel.frames()).max().orElse(0);
    }

    /** Whether it only weights the front pair's channels, and leaves their level within 3 dB. */
    boolean leavesTheFrontAlone() {
        return feeds.stream()
                .filter(feed -> feed.wire == 0)
                .anyMatch(
                        feed -> feed.kernel.frames() == 1 && Math.abs(Db.ofPower(Kernels.energy(feed.kernel) / 2)) < 3);
    }

    int tailFrames() {
        return feeds.stream().mapToInt(feed -> tailFramesOf(feed.kernel)).reduce(0, Math::max);
    }

    static int tailFramesOf(Kernel kernel) {
        return kernel.frames() - 1 - kernel.latencyFrames();
    }
}
