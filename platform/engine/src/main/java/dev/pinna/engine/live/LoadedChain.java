package dev.pinna.engine.live;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.plan.Conditions;
import dev.pinna.engine.plan.DesignedChain;
import dev.pinna.engine.plan.Plan;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The latest form of one side that worked.
 *
 * @param source what it was last asked of
 * @param problem why the source's latest answer is not the plan
 */
record LoadedChain(
        Supplier<Chain> source, Chain chain, DesignedChain designed, Plan plan, Optional<BadInputException> problem) {
    /** Loads a side for the first time, or throws. */
    static LoadedChain load(
            Engine engine, Supplier<Chain> source, Optional<Chain> profile, int rateHz, Conditions conditions) {
        Chain alone = source.get();
        Chain chain = profile.map(after -> engine.chains().join(alone, after)).orElse(alone);
        DesignedChain designed = engine.design(chain, rateHz, conditions);
        return new LoadedChain(source, chain, designed, designed.plan(), Optional.empty());
    }

    /**
     * Loads it again, or keeps the plan and notes why.
     *
     * @param newConditions whether they differ from those of the plan
     */
    LoadedChain reloaded(
            Engine engine,
            Supplier<Chain> newSource,
            Optional<Chain> profile,
            Conditions conditions,
            boolean newConditions) {
        try {
            return load(engine, newSource, profile, plan.rateHz(), conditions);
        } catch (BadInputException e) {
            return (newConditions ? redesigned(engine, conditions) : this).refusing(newSource, e);
        }
    }

    /** The chain that last worked must take new channels and a new tracker too, even while its file is at fault. */
    private LoadedChain redesigned(Engine engine, Conditions conditions) {
        try {
            return load(engine, () -> chain, Optional.empty(), plan.rateHz(), conditions);
        } catch (BadInputException alreadyReported) {
            return this;
        }
    }

    LoadedChain refusing(Supplier<Chain> newSource, BadInputException why) {
        return new LoadedChain(newSource, chain, designed, plan, Optional.of(why));
    }

    /** The form that runs no bundle's code, for when a block has failed. */
    LoadedChain withStandIns(BadInputException failure) {
        return new LoadedChain(source, chain, designed, designed.linearPlan(), Optional.of(failure));
    }

    boolean soundsLike(LoadedChain other) {
        return plan.sound().equals(other.plan.sound());
    }

    /** A missing file may yet appear; but a block that threw would throw again, and one that hung would cost a thread. */
    boolean isWorthRetrying() {
        boolean hasStandIns = plan.isLinear() && !designed.streamingNodes().isEmpty();
        return !hasStandIns
                && problem.filter(why -> !(why instanceof ChainException fault && fault.blockFailed()))
                        .isPresent();
    }
}
