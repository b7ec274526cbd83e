package translab.support.debug;

import translab.support.machine.Machine.Flow;

/** One executed instruction, as the way from its address to the next one's. */
record Hop(int from, Flow flow, int to) {}
