/** From a head tracker's packets to the {@link dev.pinna.engine.turn.Yaw} that the audio thread reads. */
@NullMarked
package dev.pinna.engine.tracker;

import org.jspecify.annotations.NullMarked;
