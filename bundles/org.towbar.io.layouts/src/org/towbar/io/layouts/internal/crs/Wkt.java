package org.towbar.io.layouts.internal.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A node of well-known text, version 1, such as {@code UNIT["Meter",1.0]}. */
record Wkt(String word, List<Wkt> children) {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\[\\]()]|[^\\s,\\[\\]()\"]+");
  private static final int DEEPEST = 16;

  static Wkt parse(String text) {
    Deque<Wkt> open = new ArrayDeque<>(List.of(new Wkt("", new ArrayList<>())));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      List<Wkt> siblings = open.getFirst().children();
      if ("[(".contains(token.group()) && !siblings.isEmpty() && open.size() < DEEPEST) {
        open.push(siblings.get(siblings.size() - 1));
      } else if ("])".contains(token.group()) && open.size() > 1) {
        open.pop();
      } else {
        siblings.add(new Wkt(token.group().replace("\"", ""), new ArrayList<>()));
      }
    }
    return open.getLast();
  }

  /** The first node below this one with the word, at any depth. */
  Optional<Wkt> find(String wanted) {
    return all(wanted)
        .findFirst()
        .or(() -> children.stream().flatMap(child -> child.find(wanted).stream()).findFirst());
  }

  Wkt get(String wanted) {
    return find(wanted)
        .orElseThrow(() -> new IllegalArgumentException("its definition has no " + wanted));
  }

  Stream<Wkt> all(String wanted) {
    return children.stream()
        .filter(child -> child.word().equalsIgnoreCase(wanted) && !child.children().isEmpty());
  }

  String text(int index) {
    return index < children.size() ? children.get(index).word() : "";
  }

  double number(int index) {
    return Double.parseDouble(text(index));
  }
}
