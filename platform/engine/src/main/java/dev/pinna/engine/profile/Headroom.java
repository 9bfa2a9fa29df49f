package dev.pinna.engine.profile;

import dev.pinna.dsp.Kernels;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.engine.json.JsonTrees;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a profile from taking away the headroom of the chain before it. */
final class Headroom {
    private static final String NODE = "headroom";
    private static final String GAIN = "gain";
    private static final String NOTE = "Keeps this profile from boosting any frequency.";

    /** A band's shape changes a little with the rate, and these two enclose the usual ones. */
    private static final int[] RATES_HZ = {44_100, 96_000};

    /** A preset's own preamp is rounded, and may fall this far short. */
    private static final double TOLERANCE_DB = 0.05;

    private Headroom() {}

    static Chain kept(Engine engine, Chain profile) {
        Chain bare = withoutEarlier(profile);
        double excessDb = excessDb(engine, bare);
        if (excessDb == 0) {
            return bare;
        }
        Node gain = Node.of(bare.freeId(NODE), GAIN)
                .withFrom(bare.output())
                .with("gainDb", JsonTrees.of(-excessDb))
                .withNote(NOTE);
        return bare.withNodes(
                        Stream.concat(bare.nodes().stream(), Stream.of(gain)).toList())
                .withOutput(List.of(Source.of(gain.id())));
    }

    /** The most that a profile boosts, rounded up to a tenth of a decibel; 0 if it does not. */
    static double excessDb(Engine engine, Chain profile) {
        double peakDb = Arrays.stream(RATES_HZ)
                .mapToDouble(rateHz -> Kernels.peakGainDb(
                        engine.design(profile, rateHz).linearPlan().stereoKernel()))
                .max()
                .orElseThrow();
        return peakDb <= TOLERANCE_DB ? 0 : Math.ceil(10 * peakDb - 1e-6) / 10;
    }

    /** Removes a gain that was added here earlier, unless its note was edited or a control sets it. */
    private static Chain withoutEarlier(Chain profile) {
        List<Node> nodes = profile.nodes();
        if (nodes.isEmpty()) {
            return profile;
        }
        Node last = nodes.get(nodes.size() - 1);
        boolean controlled = profile.controls().stream()
                .flatMap(control -> control.targets().stream())
                .anyMatch(target -> target.nodeId().equals(last.id()));
        return last.note().equals(NOTE) && !controlled && profile.output().equals(List.of(Source.of(last.id())))
                ? profile.withNodes(nodes.subList(0, nodes.size() - 1)).withOutput(last.from())
                : profile;
    }
}
