package nerode.diagram;

import java.util.BitSet;
import nerode.automata.IntList;
import nerode.automata.Transitions;
import nerode.picture.layout.Figure;

/**
 * Chooses the states to draw. An edge here joins two states, however many symbols it carries. The
 * limits are for the eye as much as for the layout, whose cost grows quickly with crossing edges.
 */
final class Neighbourhood {
  /** A part is kept well under the limits, so that it can be read without zooming. */
  private static final int STATES_OF_A_PART = 16;

  private static final int EDGES_OF_A_PART = 40;

  private final Transitions forward;
  private final Transitions backward;
  private final BitSet hidden;
  private final BitSet members = new BitSet();
  private final IntList queue = new IntList();
  private int edges;

  private Neighbourhood(Transitions forward, BitSet hidden) {
    this.hidden = hidden;
    this.forward = forward;
    Transitions.Builder reversed = new Transitions.Builder(forward.size());
    forward.forEach((tail, symbol, head) -> reversed.add(head, 0, tail));
    backward = reversed.build(forward.stateCount());
  }

  /**
   * Every state if the whole fits, and otherwise those nearest the centre, along or against edges.
   *
   * @param hidden states to leave out; the centre is none of them
   */
  static BitSet of(Transitions graph, int centre, BitSet hidden) {
    BitSet all = new BitSet();
    all.set(0, graph.stateCount());
    all.andNot(hidden);
    if (all.cardinality() <= Figure.MOST_STATES
        && all.stream().map(state -> neighboursAmong(graph, state, all)).sum()
            <= Figure.MOST_ARROWS) {
      return all;
    }
    return new Neighbourhood(graph, hidden).around(centre);
  }

  private BitSet around(int centre) {
    boolean hasRoom = add(centre);
    for (int next = 0; hasRoom && next < queue.size(); next++) {
      hasRoom = addNeighbours(forward, queue.get(next)) && addNeighbours(backward, queue.get(next));
    }
    return members;
  }

  private boolean addNeighbours(Transitions graph, int state) {
    for (int edge = graph.first(state); edge < graph.end(state); edge++) {
      int next = graph.target(edge);
      if (!members.get(next) && !hidden.get(next) && !add(next)) {
        return false;
      }
    }
    return true;
  }

  /** Returns false, and adds nothing, if there is no room for the state. */
  private boolean add(int state) {
    int incoming = neighboursAmong(backward, state, members);
    members.set(state);
    edges += incoming + neighboursAmong(forward, state, members);
    if (queue.size() == STATES_OF_A_PART || edges > EDGES_OF_A_PART) {
      members.clear(state);
      return false;
    }
    queue.add(state);
    return true;
  }

  private static int neighboursAmong(Transitions graph, int state, BitSet among) {
    BitSet found = new BitSet();
    for (int edge = graph.first(state); edge < graph.end(state); edge++) {
      if (among.get(graph.target(edge))) {
        found.set(graph.target(edge));
      }
    }
    return found.cardinality();
  }
}
