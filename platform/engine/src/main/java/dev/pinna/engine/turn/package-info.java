/** Keeps loudspeakers still while the head turns. */
@NullMarked
package dev.pinna.engine.turn;

import org.jspecify.annotations.NullMarked;
