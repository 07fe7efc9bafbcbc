package org.deaworkbench.lp.integer;

/** A part of the search, with a cost that nothing in it is below. */
sealed interface Node {
  double bound();

  int depth();

  record Root() implements Node {
    @Override
    public double bound() {
      return Double.NEGATIVE_INFINITY;
    }

    @Override
    public int depth() {
      return 0;
    }
  }

  /** The part of its parent that is on one side of a branch, and that parent's own bound. */
  record Child(Node parent, double parentBound, Branch branch, double bound, int depth)
      implements Node {
    Child(Node parent, double parentBound, Branch branch, double bound) {
      this(parent, parentBound, branch, bound, parent.depth() + 1);
    }
  }
}
