package dev.pinna.ui.session;

import dev.pinna.api.InputPort;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.plan.DesignedChain;
import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.plan.PortView;

/**
 * The open chain, valid and designed, without a solo or the headphone profile.
 *
 * @param heard already folded, with its streaming blocks, for every port that is played or looked at
 * @param pair the port that is analysed
 */
public record OpenDesign(Chain chain, DesignedChain designed, Plan heard, InputPort pair) {
    /** What the pair meets, as a plan for stereo. */
    public Plan analysed() {
        return heard.inputs().size() == 1 ? heard : PortView.of(heard, pair);
    }

    /** A name for its curves, which says the pair unless that is the front. */
    public String withPair(String name) {
        return pair == InputPort.FRONT ? name : name + ", " + pair.id();
    }

    public int rateHz() {
        return heard.rateHz();
    }

    /** The chain as it is exported. An adaptive chain is folded again for it, so ask off the event thread. */
    public Plan linear() {
        return heard.isLinear() ? heard : designed.linearPlan();
    }
}
