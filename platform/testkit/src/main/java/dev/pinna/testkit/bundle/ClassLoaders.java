package dev.pinna.testkit.bundle;

import static org.junit.jupiter.api.Assertions.fail;

import dev.pinna.api.Block;
import dev.pinna.api.Context;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Follows the class loaders of test bundles whose design asks for the rate, without keeping them alive. */
public final class ClassLoaders {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

    /** Notes the loader of a block from the catalog. The host wraps it, so it is found on the stack as it designs. */
    public void follow(Block block) {
        Class<?>[] context = {Context.class};
        block.design((Context) Proxy.newProxyInstance(Context.class.getClassLoader(), context, (self, method, none) -> {
            loaders.add(new WeakReference<>(blockOnTheStack().getClassLoader()));
            return 48_000;
        }));
    }

    /** How many of the followed loaders are still there. */
    public long alive() {
        return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
    }

    /** Collects garbage until no more than this many are left, and fails if that does not happen. */
    public void awaitAtMost(int count) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (alive() > count) {
            if (end - System.nanoTime() < 0) {
                fail(alive() + " of " + loaders.size() + " class loaders are still reachable");
            }
            System.gc();
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private static Class<?> blockOnTheStack() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> Block.class.isAssignableFrom(frame.getDeclaringClass()))
                        .findFirst())
                .orElseThrow()
                .getDeclaringClass();
    }
}
