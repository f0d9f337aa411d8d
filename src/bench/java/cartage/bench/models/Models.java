package cartage.bench.models;

import cartage.bench.Flags;
import cartage.bench.Suite;

/** The max-min compromise against a general LP solver, and a what-if against a cold solve. */
public final class Models implements Suite {
  @Override
  public String name() {
    return "models";
  }

  @Override
  public String summary() {
    return "three objectives against GLOP, and a what-if against a cold solve";
  }

  @Override
  public void run(Flags flags) {
    MaxMinRace.run();
    System.out.println();
    WhatIfPivots.run();
  }
}
