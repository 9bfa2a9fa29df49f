package dev.pinna.testkit;

import dev.pinna.api.Block;
import dev.pinna.api.Context;
import dev.pinna.api.Curve;
import dev.pinna.api.Ears;
import dev.pinna.api.EqPreset;
import dev.pinna.api.FileNames;
import dev.pinna.api.HrirSet;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.api.Port;
import dev.pinna.api.SetOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A context to design a block in, with no engine and no files.
 *
 * <pre>{@code
 * Kernel kernel = TestContext.at(48_000).set(Gain.GAIN, Ears.both(-6.0)).design(new Gain());
 * }</pre>
 */
public final class TestContext implements Context {
    private final int rateHz;
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, Map<InputPort, Kernel>> impulseResponses = new HashMap<>();
    private final Map<String, List<Ears<Curve>>> curves = new HashMap<>();
    private final Map<String, EqPreset> presets = new HashMap<>();
    private final Map<String, HrirSet> hrirs = new HashMap<>();
    private final List<String> notices = new ArrayList<>();

    private TestContext(int rateHz) {
        this.rateHz = rateHz;
    }

    /** A context in which every parameter has its default. */
    public static TestContext at(int rateHz) {
        return new TestContext(rateHz);
    }

    public <T> TestContext set(Param<T> param, T value) {
        values.put(param.id(), value);
        return this;
    }

    /** Stands in for a file that is already at this context's rate. */
    public TestContext supply(Param<FileNames> param, Kernel impulseResponse) {
        return supply(param, Map.of(InputPort.FRONT, impulseResponse));
    }

    /** Stands in for a set of loudspeakers, in whatever order it is asked for. */
    public TestContext supply(Param<FileNames> param, Map<InputPort, Kernel> loudspeakers) {
        impulseResponses.put(param.id(), Map.copyOf(loudspeakers));
        return named(param);
    }

    public TestContext supply(Param<FileNames> param, List<Ears<Curve>> seatings) {
        curves.put(param.id(), List.copyOf(seatings));
        return named(param);
    }

    public TestContext supply(Param<FileNames> param, EqPreset preset) {
        presets.put(param.id(), preset);
        return named(param);
    }

    public TestContext supply(Param<FileNames> param, HrirSet set) {
        hrirs.put(param.id(), set);
        return named(param);
    }

    /** The kernel of the block's first port. */
    public Kernel design(Block block) {
        return block.design(this).get(0);
    }

    public Kernel design(Block block, String port) {
        return block.design(this)
                .get(block.spec().ports().stream().map(Port::id).toList().indexOf(port));
    }

    /** What the block has told the user so far. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    @Override
    public int rateHz() {
        return rateHz;
    }

    @Override
    @SuppressWarnings("unchecked") // Only set() writes a value, and it takes a T.
    public <T> T get(Param<T> param) {
        return (T) values.getOrDefault(param.id(), param.defaultValue());
    }

    @Override
    public Optional<Kernel> impulseResponse(Param<FileNames> param) {
        return Optional.ofNullable(impulseResponses.get(param.id())).map(set -> set.get(InputPort.FRONT));
    }

    @Override
    public Map<InputPort, Kernel> impulseResponses(Param<FileNames> param, SetOrder order, Set<InputPort> ports) {
        Map<InputPort, Kernel> wanted = new HashMap<>(impulseResponses.getOrDefault(param.id(), Map.of()));
        wanted.keySet().retainAll(ports);
        return wanted;
    }

    @Override
    public List<Ears<Curve>> curves(Param<FileNames> param) {
        return curves.getOrDefault(param.id(), List.of());
    }

    @Override
    public Optional<EqPreset> preset(Param<FileNames> param) {
        return Optional.ofNullable(presets.get(param.id()));
    }

    @Override
    public Optional<HrirSet> hrirs(Param<FileNames> param) {
        return Optional.ofNullable(hrirs.get(param.id()));
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }

    private TestContext named(Param<FileNames> param) {
        return set(param, FileNames.of("(" + param.id() + " in memory)"));
    }
}
