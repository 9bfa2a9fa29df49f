package dev.pinna.engine.live;

import dev.pinna.formats.text.Numbers;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tells the listener what an update has brought: each message once, for as long as it holds. For one thread. */
final class Announcer {
    /** A rise that is held back by less is over before a message could be read. */
    private static final double LEAST_TOLD_DB = 1;

    private final Consumer<LiveEvent> listener;
    private List<String> toldProblems = List.of();
    private List<String> toldNotices = List.of();

    Announcer(Consumer<LiveEvent> listener) {
        this.listener = listener;
    }

    /** A chain that is only designed for other conditions has not changed. */
    void changes(LoadedChains before, LoadedChains now) {
        Stream.of(Side.A, Side.B)
                .filter(side -> now.conditions().equals(before.conditions())
                        || !now.chain(side).chain().equals(before.chain(side).chain()))
                .filter(side -> !now.chain(side).soundsLike(before.chain(side)))
                .findFirst()
                .ifPresent(side -> tell(LiveEvent.Kind.CHANGED, now.name(side)));
    }

    void problemsAndNotices(LoadedChains now) {
        List<String> problems = now.problems();
        List<String> notices = now.notices();
        tellNew(LiveEvent.Kind.PROBLEM, problems, toldProblems);
        tellNew(LiveEvent.Kind.NOTICE, notices, toldNotices);
        if (problems.isEmpty() && !toldProblems.isEmpty()) {
            tell(LiveEvent.Kind.RECOVERED, "the problem is gone");
        }
        toldProblems = problems;
        toldNotices = notices;
    }

    /** Given what the {@link RiseLimiter} held back before a change and after it. A drag is told once, not at each step. */
    void rise(double heldBeforeDb, double heldDb) {
        if (heldDb > LEAST_TOLD_DB
                && (heldBeforeDb <= LEAST_TOLD_DB || heldDb > heldBeforeDb + 2 * RiseLimiter.STEP_DB)) {
            tell(
                    LiveEvent.Kind.LOUDER,
                    "the chain makes the sound " + Numbers.fixed(heldDb + RiseLimiter.STEP_DB, 0)
                            + " dB louder, so it fades in over "
                            + Numbers.fixed(Math.ceil(heldDb / RiseLimiter.DB_PER_S), 0) + " s");
        }
    }

    private void tellNew(LiveEvent.Kind kind, List<String> messages, List<String> told) {
        messages.stream().filter(message -> !told.contains(message)).forEach(message -> tell(kind, message));
    }

    private void tell(LiveEvent.Kind kind, String message) {
        listener.accept(new LiveEvent(kind, message));
    }
}
