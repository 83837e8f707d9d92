package org.orsastudio.ide;

/**
 * Something that can be written at the cursor.
 *
 * @param detail a few words, such as its unit
 * @param help a sentence or two; may be empty
 * @param edit replaces the word that is being typed
 */
public record Completion(String label, Sort sort, String detail, String help, Edit edit) {

  /** What is offered. */
  public enum Sort { KEYWORD, KIND, FUNCTION, PARAMETER, CHOICE, DRIVER, FIGURE, NAME, FILE, FOLDER }
}
