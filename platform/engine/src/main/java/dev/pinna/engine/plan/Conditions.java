package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;
import dev.pinna.engine.turn.Yaw;
import java.util.Set;

/**
 * What a chain is designed for, beside a rate.
 *
 * @param ports those that the input has
 */
public record Conditions(Set<InputPort> ports, Yaw yaw) {}
