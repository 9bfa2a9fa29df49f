package dev.pinna.benchmark;

import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.live.ChainSelection;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.text.Numbers;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** The blocks of studio under a head that never stops turning, from the start, while its filters are still being made. */
final class TrackingSpeed {
    private static final double DEG_PER_S = 300;
    private static final int SECONDS = 60;

    private TrackingSpeed() {}

    static List<Figure> measure() {
        Installation installation = Installation.locate();
        try (BundleHost host = BundleHost.start(List.of(installation.bundles()));
                Engine engine = new Engine(host, installation)) {
            List<Figure> figures = new ArrayList<>(measure(engine, ChannelLayout.STEREO));
            figures.addAll(measure(engine, ChannelLayout.SURROUND_7_1));
            return figures;
        }
    }

    private static List<Figure> measure(Engine engine, ChannelLayout layout) {
        Chain studio = engine.chains().open("studio");
        ChainSelection tracked = ChainSelection.of(() -> studio).withYaw(timeS -> DEG_PER_S * timeS);
        try (PacedChain live = new PacedChain(engine, tracked, layout)) {
            List<Figure> figures =
                    new ArrayList<>(live.timeBlocks("tracked " + layout, SECONDS * PacedChain.BLOCKS_PER_S));
            System.gc();
            long bytes =
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            long filterBytes = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                    .mapToLong(BufferPoolMXBean::getMemoryUsed)
                    .sum();
            figures.add(Figure.of("the whole heap in use afterwards", Numbers.fixed(bytes / 1e6, 0) + " MB"));
            figures.add(Figure.of("the filters, outside it", Numbers.fixed(filterBytes / 1e6, 0) + " MB"));
            return figures;
        }
    }
}
