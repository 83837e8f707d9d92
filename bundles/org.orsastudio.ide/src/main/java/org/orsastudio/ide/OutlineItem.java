package org.orsastudio.ide;

import java.util.List;

/**
 * A declaration, or a part of one.
 *
 * @param keyword the word that opens it, such as {@code book} or {@code equity}; empty for a setting
 * @param detail its title or its value; may be empty
 * @param span the whole of it
 * @param nameSpan what to select
 */
public record OutlineItem(
    String name, String keyword, String detail, Span span, Span nameSpan, List<OutlineItem> children) {
}
