package dev.pinna.engine.chain;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Param;
import dev.pinna.api.Surround;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One use of a block in a chain.
 *
 * @param from the sources that are aligned and summed into its input; none is silence
 * @param params the values that were set. They stay JSON, so they survive while the block is not installed
 */
public record Node(
        String id,
        String type,
        List<Source> from,
        Map<String, JsonNode> params,
        boolean bypass,
        Optional<Role> role,
        String note) {
    public Node {
        from = List.copyOf(from);
        params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
    }

    /** A node with its defaults that takes the chain's input. */
    public static Node of(String id, String type) {
        return new Node(id, type, List.of(Source.INPUT), Map.of(), false, Optional.empty(), "");
    }

    /** Whether a node may have this id: it is not empty, has no dot, and is not "input". */
    public static boolean isValidId(String id) {
        return !id.isBlank() && !id.contains(".") && !id.equals(Source.INPUT.node());
    }

    /** A parameter's value, validated, or its default. */
    public <T> T get(Param<T> param) {
        JsonNode value = params.get(param.id());
        return value == null || value.isNull() ? param.defaultValue() : ParamJson.read(param.type(), value);
    }

    /** Whether, as a use of this block, it takes the input's ports that no wire does. */
    public boolean playsSurround(BlockSpec block) {
        return block.hasSurround() && !bypass && get(Surround.ON);
    }

    public <T> Node with(Param<T> param, T value) {
        return with(param.id(), ParamJson.write(param.type(), value));
    }

    public Node with(String paramId, JsonNode value) {
        Map<String, JsonNode> changed = new LinkedHashMap<>(params);
        changed.put(paramId, value);
        return withParams(changed);
    }

    /** Leaves a parameter at its default, or to its control. */
    public Node without(String paramId) {
        Map<String, JsonNode> changed = new LinkedHashMap<>(params);
        changed.remove(paramId);
        return withParams(changed);
    }

    public Node withParams(Map<String, JsonNode> values) {
        return new Node(id, type, from, values, bypass, role, note);
    }

    /** The caller must change the wires that name the old id. */
    public Node withId(String newId) {
        return new Node(newId, type, from, params, bypass, role, note);
    }

    public Node withFrom(List<Source> sources) {
        return new Node(id, type, sources, params, bypass, role, note);
    }

    public Node withBypass(boolean bypassed) {
        return new Node(id, type, from, params, bypassed, role, note);
    }

    public Node withRole(Optional<Role> newRole) {
        return new Node(id, type, from, params, bypass, newRole, note);
    }

    public Node withNote(String text) {
        return new Node(id, type, from, params, bypass, role, text);
    }
}
