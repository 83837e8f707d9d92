package org.orsastudio.api;

/** How a book's obligations behave, which decides the modules that assess it. */
public enum Business {
  LIFE,
  HEALTH_SIMILAR_TO_LIFE,
  /** Health cover that is written like non-life belongs here too; its segment tells it apart. */
  NON_LIFE;

  public boolean isLife() {
    return this != NON_LIFE;
  }
}
