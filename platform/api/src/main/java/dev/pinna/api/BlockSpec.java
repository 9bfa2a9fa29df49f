package dev.pinna.api;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a block is called and what it takes and gives. This alone drives validation, the inspector, the JSON Schema and
 * the reference page.
 *
 * @param type the name in chain files: lower-case words joined by hyphens
 * @param help what the block does, in one line
 */
public record BlockSpec(String type, String help, List<Port> ports, List<Param<?>> params) {
    private static final Pattern TYPE = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    public BlockSpec {
        ports = List.copyOf(ports);
        params = List.copyOf(params);
        if (!TYPE.matcher(type).matches() || type.equals("input")) {
            throw new IllegalArgumentException("\"" + type + "\" cannot be a block's type: write it like \"my-block\"");
        }
        if (ports.isEmpty()) {
            throw new IllegalArgumentException(type + " has no port");
        }
        requireDistinct(type, ports.stream().map(Port::id).toList());
        requireDistinct(type, params.stream().map(Param::id).toList());
    }

    /** A block with the one port {@code out}. */
    public static BlockSpec of(String type, String help, Param<?>... params) {
        return new BlockSpec(type, help, List.of(Port.whole("out", "The result.")), List.of(params));
    }

    /** The same block with other ports. */
    public BlockSpec withPorts(Port... newPorts) {
        return new BlockSpec(type, help, List.of(newPorts), params);
    }

    /** The same block with the {@link Surround} parameters. It must have {@link Block#designSurround}. */
    public BlockSpec withSurround() {
        return new BlockSpec(
                type,
                help,
                ports,
                Stream.concat(params.stream(), Surround.PARAMS.stream()).toList());
    }

    public boolean hasSurround() {
        return params.containsAll(Surround.PARAMS);
    }

    public Optional<Param<?>> param(String id) {
        return params.stream().filter(param -> param.id().equals(id)).findFirst();
    }

    private static void requireDistinct(String type, List<String> ids) {
        if (new HashSet<>(ids).size() != ids.size()) {
            throw new IllegalArgumentException(type + " repeats a name in " + ids);
        }
    }
}
