package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A chain at one rate and for one kind of input, folded and ready to run: each stage in turn, then the output's mix.
 * Immutable.
 *
 * <p>Mixes read numbered stereo <em>wires</em>. The first are the input's ports, and each stage's ports follow in order,
 * so wire w is the channels 2w and 2w + 1.
 *
 * @param inputs the ports that the input has, in their order, so the front is wire 0
 * @param stages the streaming blocks; none if the chain is linear
 * @param notices what the user should be told
 * @param files all that the blocks read, which a change on disk would outdate
 */
public record Plan(
        int rateHz, List<InputPort> inputs, List<Stage> stages, Mix output, List<String> notices, Set<Path> files) {
    public Plan {
        inputs = List.copyOf(inputs);
        stages = List.copyOf(stages);
        notices = List.copyOf(notices);
        files = Set.copyOf(files);
    }

    /** The plan of one kernel, for stereo. */
    public static Plan of(Kernel kernel, int rateHz) {
        Mix output = new Mix(List.of(new Mix.Feed(0, kernel)), kernel.latencyFrames());
        return new Plan(rateHz, List.of(InputPort.FRONT), List.of(), output, List.of(), Set.of());
    }

    /** How far the output lags the input. */
    public int latencyFrames() {
        return output.latencyFrames();
    }

    public boolean isLinear() {
        return stages.isEmpty();
    }

    /** The whole of a linear plan: a kernel from each of its inputs, all with its latency. */
    public Map<InputPort, Kernel> kernels() {
        if (!isLinear()) {
            throw new IllegalStateException("a plan with streaming blocks has no kernels");
        }
        Map<InputPort, Kernel> kernels = new EnumMap<>(InputPort.class);
        inputs.forEach(port -> kernels.put(port, Kernel.SILENCE.withLatency(latencyFrames())));
        output.feeds().forEach(feed -> kernels.put(inputs.get(feed.wire()), feed.kernel()));
        return kernels;
    }

    /** The whole of a linear plan for stereo. It throws for any other, so that no channel can be lost. */
    public Kernel stereoKernel() {
        if (inputs.size() > 1) {
            throw new IllegalStateException("a plan for " + inputs + " has more than one kernel");
        }
        return kernels().values().iterator().next();
    }

    /** A linear plan less what is negligible at the start of all its kernels, and so with less latency. */
    public Plan withHeadTrimmed() {
        int keptFrames = output.feeds().stream()
                .mapToInt(feed -> Kernels.trimHead(feed.kernel()).latencyFrames())
                .reduce(0, Math::max);
        int cut = latencyFrames() - keptFrames;
        List<Mix.Feed> feeds = kernels().entrySet().stream()
                .map(input -> new Mix.Feed(
                        inputs.indexOf(input.getKey()),
                        input.getValue()
                                .map(taps -> Taps.slice(taps, cut, Math.max(cut, taps.length)))
                                .withLatency(keptFrames)))
                .toList();
        return new Plan(rateHz, inputs, stages, new Mix(feeds, keptFrames), notices, files);
    }

    /** Equal for two plans that sound the same. It holds no object of a bundle's. */
    public Object sound() {
        return List.of(inputs, mixes(), stages.stream().map(Stage::design).toList());
    }

    public int wireCount() {
        return inputs.size() + stages.stream().mapToInt(Stage::portCount).sum();
    }

    /** Every stage's mix, then the output's. */
    public List<Mix> mixes() {
        return Stream.concat(stages.stream().map(Stage::input), Stream.of(output))
                .toList();
    }

    /** How long the filters and the streaming blocks ring on after the input's end, latency aside. */
    public int tailFrames() {
        return mixes().stream().mapToInt(Mix::tailFrames).sum()
                + stages.stream().mapToInt(Stage::tailFrames).sum();
    }
}
