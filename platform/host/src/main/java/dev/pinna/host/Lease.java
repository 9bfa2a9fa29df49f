package dev.pinna.host;

import dev.pinna.api.Block;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Context;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Processor;
import dev.pinna.api.StreamingBlock;
import dev.pinna.api.Turning;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tells when a bundle's code is out of use. Every block and processor that leaves the host is wrapped in one that holds
 * the lease, so the lease becomes unreachable just when they all have. The fences keep it reachable during a last call.
 */
final class Lease {
    /** Apart, so that its thread starts only with the first swap. */
    private static final class Collector {
        static final Cleaner CLEANER = Cleaner.create();
    }

    Block wrap(Block block, BlockSpec spec) {
        return block instanceof StreamingBlock streaming
                ? new LeasedStreamingBlock(streaming, spec)
                : new LeasedBlock(block, spec);
    }

    /** The class loader of the block itself, whether or not it is wrapped. */
    static ClassLoader loaderOf(Block block) {
        return (block instanceof LeasedBlock leased ? leased.block : block)
                .getClass()
                .getClassLoader();
    }

    /** The action must not refer to this lease. */
    void whenUnused(Runnable action) {
        Collector.CLEANER.register(this, action);
    }

    private class LeasedBlock implements Block {
        private final Block block;
        private final BlockSpec spec;

        LeasedBlock(Block block, BlockSpec spec) {
            this.block = block;
            this.spec = spec;
        }

        @Override
        public BlockSpec spec() {
            return spec;
        }

        @Override
        public List<Kernel> design(Context context) {
            try {
                // A copy, since the list could be of one of the bundle's classes.
                return List.copyOf(block.design(context));
            } finally {
                Reference.reachabilityFence(Lease.this);
            }
        }

        @Override
        public Map<InputPort, Kernel> designSurround(Context context, Set<InputPort> ports) {
            try {
                return Map.copyOf(block.designSurround(context, ports));
            } finally {
                Reference.reachabilityFence(Lease.this);
            }
        }

        @Override
        public Optional<Turning> turning(Context context) {
            return block.turning(context).map(LeasedTurning::new);
        }
    }

    private final class LeasedTurning implements Turning {
        private final Turning turning;
        private final Kernel after;

        LeasedTurning(Turning turning) {
            this.turning = turning;
            after = turning.after();
        }

        @Override
        public Kernel early(InputPort port, double yawDeg) {
            try {
                return turning.early(port, yawDeg);
            } finally {
                Reference.reachabilityFence(Lease.this);
            }
        }

        @Override
        public Kernel after() {
            return after;
        }
    }

    private final class LeasedStreamingBlock extends LeasedBlock implements StreamingBlock {
        private final StreamingBlock streaming;

        LeasedStreamingBlock(StreamingBlock streaming, BlockSpec spec) {
            super(streaming, spec);
            this.streaming = streaming;
        }

        @Override
        public boolean streams(Context context) {
            try {
                return streaming.streams(context);
            } finally {
                Reference.reachabilityFence(Lease.this);
            }
        }

        @Override
        public Processor prepare(Context context) {
            return new LeasedProcessor(streaming.prepare(context));
        }
    }

    private final class LeasedProcessor implements Processor {
        private final Processor processor;
        private final int latencyFrames;
        private final int tailFrames;

        LeasedProcessor(Processor processor) {
            this.processor = processor;
            this.latencyFrames = processor.latencyFrames();
            this.tailFrames = processor.tailFrames();
        }

        @Override
        public int latencyFrames() {
            return latencyFrames;
        }

        @Override
        public int tailFrames() {
            return tailFrames;
        }

        @Override
        public void process(float[][] input, float[][] output, int frames) {
            try {
                processor.process(input, output, frames);
            } finally {
                Reference.reachabilityFence(Lease.this);
            }
        }

        @Override
        public void reset() {
            try {
                processor.reset();
            } finally {
                Reference.reachabilityFence(Lease.this);
            }
        }
    }
}
