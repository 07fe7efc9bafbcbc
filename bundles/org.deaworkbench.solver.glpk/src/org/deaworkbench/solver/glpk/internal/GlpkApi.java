package org.deaworkbench.solver.glpk.internal;

/**
 * The functions of GLPK that the backend calls: {@code addCols} is {@code glp_add_cols}. They are
 * bound at run time, because GLPK is under the GPL and is neither compiled against nor shipped. An
 * {@code Object} is one of the binding's handles. Indices start at 1.
 */
interface GlpkApi {
  int OFF = 0;
  int FREE = 1;
  int LOWER = 2;
  int UPPER = 3;
  int BOTH = 4;
  int FIXED = 5;
  int BASIC = 1;
  int NON_BASIC = 2;
  int PRIMAL = 1;
  int DUAL_THEN_PRIMAL = 2;
  int NO_FEASIBLE = 4;
  int OPTIMAL = 5;
  int UNBOUNDED = 6;
  int OUT_OF_PIVOTS = 8;
  int OUT_OF_TIME = 9;
  int AUTOMATIC_SCALING = 0x80;

  String version();

  /** How the library was built, or null if without that option. */
  String config(String option);

  int termOut(int flag);

  int freeEnv();

  Object createProb();

  void eraseProb(Object problem);

  void deleteProb(Object problem);

  int addRows(Object problem, int count);

  int addCols(Object problem, int count);

  void setRowBnds(Object problem, int row, int type, double lower, double upper);

  void setColBnds(Object problem, int column, int type, double lower, double upper);

  void setObjCoef(Object problem, int column, double cost);

  void setMatCol(Object problem, int column, int entries, Object rows, Object values);

  void setRowStat(Object problem, int row, int status);

  void setColStat(Object problem, int column, int status);

  void scaleProb(Object problem, int flags);

  void unscaleProb(Object problem);

  void stdBasis(Object problem);

  void initSmcp(Object settings);

  int simplex(Object problem, Object settings);

  int exact(Object problem, Object settings);

  int getStatus(Object problem);

  double getColPrim(Object problem, int column);

  double getRowDual(Object problem, int row);
}
