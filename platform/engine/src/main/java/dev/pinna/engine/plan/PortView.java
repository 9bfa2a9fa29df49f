package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Kernels;
import java.util.ArrayList;
import java.util.List;

/** A plan for surround, seen from one of its ports while the others are silent. It is for analysis, which takes stereo. */
public final class PortView {
    private final Plan plan;
    private final InputPort port;
    private final int otherInputs;

    private PortView(Plan plan, InputPort port) {
        this.plan = plan;
        this.port = port;
        otherInputs = plan.inputs().size() - 1;
    }

    /** A plan for stereo, whose input is that port. Of a mono port, each channel alone is its one loudspeaker. */
    public static Plan of(Plan plan, InputPort port) {
        PortView view = new PortView(plan, port);
        return new Plan(
                plan.rateHz(),
                List.of(InputPort.FRONT),
                plan.stages().stream().map(view::stage).toList(),
                view.mix(plan.output()),
                plan.notices(),
                plan.files());
    }

    private Stage stage(Stage stage) {
        return new Stage(
                stage.nodeId(),
                stage.design(),
                mix(stage.input()),
                stage.inletCount(),
                stage.firstWire() - otherInputs,
                stage.portCount(),
                stage.latencyFrames(),
                stage.tailFrames(),
                stage.processors(),
                stage.failure(),
                stage.fault());
    }

    private Mix mix(Mix mix) {
        List<Mix.Feed> feeds = new ArrayList<>();
        for (Mix.Feed feed : mix.feeds()) {
            if (feed.wire() > otherInputs) {
                feeds.add(new Mix.Feed(feed.wire() - otherInputs, feed.kernel(), feed.inlet()));
            } else if (plan.inputs().get(feed.wire()) == port) {
                feeds.add(new Mix.Feed(
                        0,
                        port.isMono()
                                ? Kernels.series(Kernel.matrix(0.5, 0.5, 0.5, 0.5), feed.kernel())
                                : feed.kernel(),
                        feed.inlet()));
            }
        }
        return new Mix(feeds, mix.latencyFrames());
    }
}
