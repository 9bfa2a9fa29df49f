/** The Head view: the listener among the loudspeakers, and the controls of head tracking. */
@NullMarked
package dev.pinna.ui.head;

import org.jspecify.annotations.NullMarked;
