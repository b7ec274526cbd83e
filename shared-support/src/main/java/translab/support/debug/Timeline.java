package translab.support.debug;

import java.util.ArrayList;
import java.util.List;
import translab.support.debug.Recording.Position;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Flow;
import translab.support.machine.Program;

/**
 * A run that can go back to any earlier time. Time is the number of instructions completed. No
 * machine can undo an instruction, so this takes an earlier copy of the machine (a checkpoint) and
 * runs forward from there.
 */
final class Timeline {
  private static final int SHORTEST_INTERVAL = 1 << 16;
  private static final int MOST_CHECKPOINTS = 32;

  /** The checkpoints take at most this together, unless there is only one. */
  private static final long MOST_BYTES = 128 << 20;

  /** One step back is usually followed by another, so a checkpoint is left this far behind. */
  private static final int NEAR = 1 << 12;

  /** Is shown parts of the run. Each part runs forwards, and is earlier than the part before. */
  interface Search {
    /** Called at the beginning of each part. */
    default void start() {}

    boolean matches(Transition transition);
  }

  private record Checkpoint(Machine machine, Position position) {
    long time() {
      return machine.steps();
    }
  }

  private final Program program;
  private final Recording recording;
  private final List<Checkpoint> checkpoints = new ArrayList<>();
  private int interval;
  private Machine machine;
  private int sinceCheckpoint;

  Timeline(Program program, Recording recording) {
    this.program = program;
    this.recording = recording;
    this.machine = program.start(recording.resume(Position.START));
    this.interval = intervalFor(machine);
  }

  /** Copying a large machine takes long, so it is done less often. */
  private static int intervalFor(Machine machine) {
    return (int) Math.max(SHORTEST_INTERVAL, machine.bytesInUse() / 4);
  }

  /** The machine as it is now. Going back replaces it. */
  Machine machine() {
    return machine;
  }

  Transition step() {
    int from = machine.pc();
    Flow flow = machine.flow();
    run(1);
    return new Transition(from, flow, machine.pc());
  }

  void run(int budget) {
    for (int left = budget; left > 0 && !machine.halted(); ) {
      if (sinceCheckpoint >= interval) {
        checkpoint();
      }
      int slice = Math.min(Math.min(left, Machine.LONGEST_PART), interval - sinceCheckpoint);
      machine.runPart(slice);
      sinceCheckpoint += slice;
      left -= slice;
    }
  }

  /** Goes to just after the last match up to time {@code latest}, or else to time 0. */
  void rewind(long latest, Search search) {
    recording.mute(true);
    long found = 0;
    for (long end = latest, reach = 256; end > 0 && found == 0; end -= reach, reach *= 4) {
      replayTo(Math.max(0, end - reach));
      search.start();
      while (machine.steps() < end) {
        found = search.matches(step()) ? machine.steps() : found;
      }
    }
    replayTo(found);
    recording.mute(false);
  }

  private void replayTo(long time) {
    restore(time);
    if (time - machine.steps() > 2 * NEAR) {
      runTo(time - NEAR);
      checkpoint();
    }
    runTo(time);
  }

  private void runTo(long time) {
    while (machine.steps() < time) {
      run((int) Math.min(interval, time - machine.steps()));
    }
  }

  private void restore(long time) {
    checkpoints.removeIf(checkpoint -> checkpoint.time() > time);
    machine = null; // there may be no room for both
    if (checkpoints.isEmpty()) {
      machine = program.start(recording.resume(Position.START));
    } else {
      Checkpoint last = checkpoints.get(checkpoints.size() - 1);
      machine = last.machine().copy(recording.resume(last.position()));
    }
    sinceCheckpoint = 0;
  }

  private void checkpoint() {
    while (!checkpoints.isEmpty() && !hasRoomForCheckpoint()) {
      checkpoints.remove(leastUseful());
    }
    checkpoints.add(new Checkpoint(machine.copy(null), recording.position()));
    sinceCheckpoint = 0;
    interval = intervalFor(machine);
  }

  private boolean hasRoomForCheckpoint() {
    long bytes = checkpoints.stream().mapToLong(it -> it.machine().bytesInUse()).sum();
    return checkpoints.size() < MOST_CHECKPOINTS && bytes + machine.bytesInUse() <= MOST_BYTES;
  }

  /**
   * The checkpoint whose removal leaves the smallest gap for its age. Old ones end up far apart.
   */
  private int leastUseful() {
    int choice = 0;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < checkpoints.size(); i++) {
      long next = i + 1 < checkpoints.size() ? checkpoints.get(i + 1).time() : machine.steps();
      double gap = next - (i == 0 ? 0 : checkpoints.get(i - 1).time());
      double loss = gap / (double) (machine.steps() - checkpoints.get(i).time() + 1);
      if (loss < least) {
        least = loss;
        choice = i;
      }
    }
    return choice;
  }
}
